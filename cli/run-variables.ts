import { delimiter } from 'node:path';
import { requireKnown } from '../harness/errors.js';

interface Setting {
  flag: string;
  /** What divides the items of a list in its variable. */
  separator?: string;
  /** For a flag without a value: the setting that it stands for. */
  means?: boolean;
}

/** The flags of `run` that Playwright's users have: `nrfPort` is an option of that name, and SBI_CONFORM_NRF_PORT. */
const SETTINGS = {
  target: { flag: '--target' },
  scp: { flag: '--scp' },
  nrfPort: { flag: '--nrf-port' },
  claims: { flag: '--claim', separator: ',' },
  role: { flag: '--role' },
  exclude: { flag: '--exclude', separator: ',' },
  long: { flag: '--long', means: true },
  profile: { flag: '--profile' },
  vectors: { flag: '--vectors', separator: delimiter },
  seed: { flag: '--seed' },
  runs: { flag: '--runs' },
  out: { flag: '--out' },
  html: { flag: '--no-html', means: false },
  failOn: { flag: '--fail-on' },
  baseline: { flag: '--baseline' },
  retries: { flag: '--retries' },
} satisfies Record<string, Setting>;

export type Settings = { [Name in keyof typeof SETTINGS]?: string | number | boolean | string[] };

/** Passes the words from the config to Playwright's other processes. */
export const WORDS_VARIABLE = 'SBI_CONFORM_WORDS';

const variableOf = (name: string): string => `SBI_CONFORM_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;

function wordsFor({ flag, means }: Setting, text: string): string[] {
  if (means === undefined) return [`${flag}=${text}`];
  const isOn = ['1', 'true'].includes(requireKnown(`value of ${flag}`, text, ['0', '1', 'false', 'true']));
  return isOn === means ? [flag] : [];
}

/** The words of `run` for these settings. A variable outranks a setting. */
export function wordsOf(settings: Settings): string[] {
  for (const name of Object.keys(settings)) requireKnown('setting', name, Object.keys(SETTINGS));
  return Object.entries<Setting>(SETTINGS).flatMap(([name, setting]) => {
    const text = process.env[variableOf(name)];
    const items = setting.separator ? text?.split(setting.separator).filter(Boolean) : text;
    const given = (text ? items : settings[name as keyof Settings]) ?? [];
    return [given].flat().flatMap((item) => wordsFor(setting, String(item)));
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
