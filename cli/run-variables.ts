import { delimiter } from 'node:path';
import { requireKnown } from '../harness/errors.js';

/** Each kind turns a setting's text into the words of `run`. */
const value = (flag: string) => ({ flag, words: (text: string) => [`${flag}=${text}`] });
const paths = (flag: string) => ({
  flag,
  words: (text: string) => text.split(delimiter).flatMap((path) => (path ? `${flag}=${path}` : [])),
});
/** `when` is the setting that the flag stands for. */
const toggle = (flag: string, when: boolean) => ({
  flag,
  words: (text: string) => {
    const isOn = ['1', 'true'].includes(requireKnown(`value of ${flag}`, text, ['0', '1', 'false', 'true']));
    return isOn === when ? [flag] : [];
  },
});

/** The flags of `run` that Playwright's users have: `nrfPort` is an option of that name, and SBI_CONFORM_NRF_PORT. */
const SETTINGS = {
  target: value('--target'),
  scp: value('--scp'),
  nrfPort: value('--nrf-port'),
  claims: value('--claim'),
  role: value('--role'),
  profile: value('--profile'),
  vectors: paths('--vectors'),
  seed: value('--seed'),
  runs: value('--runs'),
  out: value('--out'),
  html: toggle('--no-html', false),
  failOn: value('--fail-on'),
  baseline: value('--baseline'),
  retries: value('--retries'),
};

export type Settings = { [Name in keyof typeof SETTINGS]?: string | number | boolean | string[] };

/** Passes the words from the config to Playwright's other processes. */
export const WORDS_VARIABLE = 'SBI_CONFORM_WORDS';

const variableOf = (name: string): string => `SBI_CONFORM_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;

/** The words of `run` for these settings. A variable outranks a setting. */
export function wordsOf(settings: Settings): string[] {
  for (const name of Object.keys(settings)) requireKnown('setting', name, Object.keys(SETTINGS));
  return Object.entries(SETTINGS).flatMap(([name, { words }]) => {
    const given = process.env[variableOf(name)] || (settings[name as keyof Settings] ?? []);
    return [given].flat().map(String).flatMap(words);
  });
}

export function configuredWords(): string[] {
  return JSON.parse(process.env[WORDS_VARIABLE] ?? '[]');
}

/** Someone who started Playwright has variables where a message of `run` names flags. */
export function withVariables(message: string): string {
  return message.replace(/(?<![\w/-])--[a-z-]+/g, (word) => {
    const [name] = Object.entries(SETTINGS).find(([, { flag }]) => flag === word) ?? [];
    return name ? variableOf(name) : word;
  });
}
