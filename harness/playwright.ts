import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CONTROL_VARIABLE } from './control-client.js';
import { packagePath } from './package.js';
import type { Run } from './run.js';

const KEPT_OUTPUT = 2000;

/** The lab stays in this process, because Playwright may replace its worker. Workers reach it here, on loopback only. */
async function openControlChannel(
  run: Run,
  onError: (error: unknown) => void,
): Promise<{ server: Server; url: string }> {
  const secretPath = `/${randomUUID()}/`;
  const answer = async (method: string | undefined, id: string): Promise<unknown> => {
    if (method === 'GET') return run.plan.cases.map(({ id, title }) => ({ id, title }));
    const { verdict, reason, checks } = await run.runCase(id);
    return { verdict, reason, checks };
  };
  const server = createServer(({ method, url = '' }, response) => {
    if (!url.startsWith(secretPath)) response.writeHead(404).end();
    else answer(method, url.slice(secretPath.length)).then((content) => response.end(JSON.stringify(content)), onError);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${secretPath.slice(0, -1)}` };
}

/** Has Playwright Test run the plan's cases. Rejects with the signal's reason when aborted. */
export async function runWithPlaywright(run: Run, signal: AbortSignal, extraArguments: string[] = []): Promise<void> {
  const failure = new AbortController();
  const stop = AbortSignal.any([signal, failure.signal]);
  const { server, url } = await openControlChannel(run, (error) => failure.abort(error));
  const scratch = await mkdtemp(join(tmpdir(), 'sbi-conform-'));
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const config = packagePath('dist/suites/playwright.config.js');
  const child = spawn(
    process.execPath,
    [cli, 'test', '--config', config, '--output', join(scratch, 'out'), ...extraArguments],
    {
      cwd: scratch,
      env: { ...process.env, [CONTROL_VARIABLE]: url, PWTEST_CACHE_DIR: join(scratch, 'cache'), FORCE_COLOR: '0' },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      output = (output + chunk).slice(-KEPT_OUTPUT);
    });
  }
  const interrupt = (): void => {
    child.kill('SIGINT');
    server.closeAllConnections();
  };
  stop.addEventListener('abort', interrupt);
  try {
    if (stop.aborted) interrupt();
    const [code] = await once(child, 'close');
    stop.throwIfAborted();
    if (code !== 0) throw new Error(`Playwright Test stopped early:\n${output}`);
  } finally {
    stop.removeEventListener('abort', interrupt);
    server.close();
    server.closeAllConnections();
    await rm(scratch, { recursive: true, force: true });
  }
}
