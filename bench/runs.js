import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtInSuite } from '../dist/harness/run/plan.js';

const { resolve } = createRequire(import.meta.url);
export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Wall time, and the sum of every process's peak resident memory. */
export function measured(folder, args, exitCode = 0) {
  const PEAK_MEMORY_FILE = join(folder, 'peaks');
  writeFileSync(PEAK_MEMORY_FILE, '');
  const env = {
    ...process.env,
    PEAK_MEMORY_FILE,
    NODE_OPTIONS: `--require ${JSON.stringify(inProject('bench/peak-memory.cjs'))}`,
  };
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== exitCode) throw new Error(`The measured run failed:\n${stdout.slice(-2000)}${stderr}`);
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  const peaks = readFileSync(PEAK_MEMORY_FILE, 'utf8').trim().split('\n');
  const findings = Number(/^(\d+) findings?:/m.exec(stdout)?.[1] ?? 0);
  return { seconds, findings, mebibytes: peaks.reduce((sum, peak) => sum + Number(peak), 0) / 1024 };
}

/**
 * A run of the SCP vectors, or of those with these ids, each `copies` times. It leaves out their variants and those that
 * wait for time to pass.
 */
export function suiteRun(folder, copies, ids) {
  mkdirSync(join(folder, 'vectors'), { recursive: true });
  const documents = readdirSync(inProject('vectors/scp'))
    .flatMap((name) => readFileSync(inProject(`vectors/scp/${name}`), 'utf8').split(/^---\n/m))
    .filter((text) => !/(after|until): \w+-expiry/.test(text))
    .filter((text) => ids?.includes(/^id: (.*)/m.exec(text)[1]) ?? true)
    .map((text) => text.replace(/^vary:.*\n/m, ''));
  for (let copy = 0; copy < copies; copy++) {
    const renamed = documents.map((text) => text.replace(/^id: .*/m, `$&-${copy}`));
    writeFileSync(join(folder, 'vectors', `${copy}.yaml`), renamed.join('---\n'));
  }
  const args = [
    inProject('dist/cli/main.js'),
    'run',
    '--role',
    'scp',
    '--vectors',
    'vectors',
    '--claim',
    'all',
    '--no-html',
    '--out',
    'out',
  ];
  return { count: documents.length * copies, args, measure: () => measured(folder, args) };
}

export function emptyTests(folder, count) {
  mkdirSync(folder);
  const config = {
    workers: 1,
    outputDir: 'out/playwright',
    reporter: [[resolve('allure-playwright'), { resultsDir: 'out/allure' }]],
  };
  writeFileSync(join(folder, 'playwright.config.js'), `module.exports = ${JSON.stringify(config)};`);
  const spec = `const { test } = require(${JSON.stringify(resolve('@playwright/test'))});
    for (let number = 0; number < ${count}; number++) test('empty ' + number, () => {});`;
  writeFileSync(join(folder, 'empty.spec.js'), spec);
  return () => measured(folder, [resolve('@playwright/test/cli'), 'test']);
}

/** The whole SCP suite, and the same without the cases that wait. */
export function waitingRuns(folder) {
  mkdirSync(folder);
  const waiting = builtInSuite().cases.filter(({ id, waits }) => id.startsWith('scp.') && waits <= 30);
  const run = (...flags) =>
    measured(folder, [
      inProject('dist/cli/main.js'),
      'run',
      '--role',
      'scp',
      '--claim',
      'all',
      '--no-html',
      '--out',
      'out',
      ...flags,
    ]);
  return {
    whole: () => run(),
    without: () => run(...waiting.flatMap(({ id }) => ['--exclude', id])),
    longestWait: Math.max(...waiting.map(({ waits }) => waits)),
  };
}
