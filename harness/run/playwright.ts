import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../package.js';
import { openControlChannel } from './control-channel.js';
import { CONTROL_VARIABLE, type SuiteCalls } from './control-protocol.js';
import type { Selection } from './selection.js';

const KEPT_OUTPUT = 2000;

/** Playwright Test, as the lab's process sees it. */
export interface Playwright {
  /** Present where the user started Playwright, which then chose the cases and does its own reporting. */
  selection?: Selection;
  /** Answers the specs until their tests have ended. `played` is the end of the run's own work. */
  runTests(calls: SuiteCalls, played: Promise<void>): Promise<void>;
  stop(): Promise<void>;
}

/** Playwright takes a second to start, so it does that while the run is being planned, and then waits for its cases. */
export async function startPlaywright(): Promise<Playwright> {
  const channel = await openControlChannel();
  const scratch = await mkdtemp(join(tmpdir(), 'sbi-conform-'));
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const config = packagePath('dist/suites/run.config.js');
  const child = spawn(
    process.execPath,
    // A shard may get no case.
    [cli, 'test', '--config', config, '--output', join(scratch, 'out'), '--pass-with-no-tests'],
    {
      cwd: scratch,
      env: {
        ...process.env,
        [CONTROL_VARIABLE]: channel.url,
        PWTEST_CACHE_DIR: join(scratch, 'cache'),
        FORCE_COLOR: '0',
        // The suite ships compiled, and the loader costs each process a third of a second.
        PW_DISABLE_TS_ESM: '1',
      },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      output = (output + chunk).slice(-KEPT_OUTPUT);
    });
  }
  const exitCode = once(child, 'close').then(
    ([code]: unknown[]) => code,
    (error) => {
      output += error;
    },
  );
  let hasWorker = false;
  const end = async (): Promise<void> => {
    // SIGINT lets it end its worker, and a closed channel ends the test under way.
    child.kill(hasWorker ? 'SIGINT' : 'SIGKILL');
    channel.close();
    await exitCode;
    await rm(scratch, { recursive: true, force: true });
  };
  let ending: Promise<void> | undefined;
  return {
    runTests: async (calls) => {
      hasWorker = true;
      channel.answerWith(calls);
      if ((await exitCode) !== 0) throw new Error(`Playwright Test stopped early:\n${output}`);
    },
    stop: () => {
      ending ??= end();
      return ending;
    },
  };
}
