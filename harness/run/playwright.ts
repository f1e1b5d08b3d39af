import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../package.js';
import { CaseFeed, openControlChannel } from './control-channel.js';
import { CONTROL_VARIABLE } from './control-client.js';
import type { Run } from './run.js';
import type { Shard } from './shards.js';

const KEPT_OUTPUT = 2000;

export interface Playwright {
  /** Has Playwright Test run the plan's cases. Rejects with the signal's reason when aborted. */
  runCases(run: Run, signal: AbortSignal): Promise<void>;
  stop(): Promise<void>;
}

/** Playwright takes a second to start, so it does that while the run is being planned, and then waits for its cases. */
export async function startPlaywright(shard: Shard | undefined): Promise<Playwright> {
  const failure = new AbortController();
  let supply: (feed: CaseFeed) => void;
  const supplied = new Promise<CaseFeed>((resolve) => {
    supply = resolve;
  });
  const { server, url } = await openControlChannel(supplied, (error) => failure.abort(error));
  const scratch = await mkdtemp(join(tmpdir(), 'sbi-conform-'));
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const config = packagePath('dist/suites/playwright.config.js');
  const sharding = shard ? [`--shard=${shard.index}/${shard.total}`, '--pass-with-no-tests'] : [];
  const child = spawn(
    process.execPath,
    [cli, 'test', '--config', config, '--output', join(scratch, 'out'), ...sharding],
    {
      cwd: scratch,
      env: {
        ...process.env,
        [CONTROL_VARIABLE]: url,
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
    (error) => failure.abort(error),
  );
  const interrupt = (): void => {
    child.kill('SIGINT');
    server.closeAllConnections();
  };
  const end = async (): Promise<void> => {
    // It has either ended, or is still waiting for its cases and has no worker.
    child.kill('SIGKILL');
    server.close();
    server.closeAllConnections();
    await exitCode;
    await rm(scratch, { recursive: true, force: true });
  };
  let ending: Promise<void> | undefined;
  return {
    runCases: async (run, signal) => {
      const stop = AbortSignal.any([signal, failure.signal]);
      stop.throwIfAborted();
      stop.addEventListener('abort', interrupt);
      const feed = new CaseFeed(run, !shard);
      supply(feed);
      feed.beginAfter();
      const code = await exitCode;
      stop.removeEventListener('abort', interrupt);
      stop.throwIfAborted();
      if (code !== 0) throw new Error(`Playwright Test stopped early:\n${output}`);
    },
    stop: () => {
      ending ??= end();
      return ending;
    },
  };
}
