import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../reports/support.js';
import { projectDir, scratch, start } from '../support/cli.js';

const testsIn = ({ suites = [], specs = [] }) => [
  ...specs.map(({ title, file, tags, tests: [one] }) => ({ ...one, id: title.split(':')[0], file, tags })),
  ...suites.flatMap(testsIn),
];

/** Starts `npx playwright test` in the clone, with its output in `folder`. `settings` are SBI_CONFORM_ variables. */
export function startPlaywright(t, args, settings = {}, { folder = scratch(t), reporter = 'list,json' } = {}) {
  const variables = Object.entries({ OUT: join(folder, 'out'), HTML: 0, ...settings });
  const env = {
    ...process.env,
    ...Object.fromEntries(variables.map(([name, value]) => [`SBI_CONFORM_${name}`, String(value)])),
    FORCE_COLOR: '0',
    PLAYWRIGHT_JSON_OUTPUT_FILE: join(folder, 'tests.json'),
    PLAYWRIGHT_HTML_OUTPUT_DIR: join(folder, 'html'),
    PLAYWRIGHT_HTML_OPEN: 'never',
  };
  const words = ['test', '--output', join(folder, 'work'), ...(reporter ? ['--reporter', reporter] : []), ...args];
  const script = join(projectDir, 'node_modules/@playwright/test/cli.js');
  const started = start(words, { script, cwd: projectDir, env });
  const stored = (path) => (existsSync(join(folder, path)) ? readJson(folder, path) : undefined);
  const ended = started.ended.then((outcome) => ({
    ...outcome,
    folder,
    tests: testsIn(stored('tests.json') ?? {}),
    results: stored('out/results.json'),
  }));
  return { ...started, ended };
}

export const playwright = (...given) => startPlaywright(...given).ended;

export const ids = (items) => items.map(({ id }) => id);
