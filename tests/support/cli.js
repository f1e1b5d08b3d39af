import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectDir = fileURLToPath(new URL('../..', import.meta.url));
export const bin = join(projectDir, 'dist/cli/main.js');

/** A folder that goes away with the test, holding the given files. */
export function scratch(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sbi-test-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts the command. `said(pattern)` waits for output; `ended` gives the exit code and all output. */
export function start(args, { prefix = [], script = bin, ...options } = {}) {
  const [program, ...rest] = [...prefix, process.execPath, script, ...args.map(String)];
  const child = spawn(program, rest, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
      child.emit('output');
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, output }));
  async function said(pattern) {
    while (!pattern.test(output)) {
      const { code } = await Promise.race([once(child, 'output'), ended]);
      if (code !== undefined && !pattern.test(output))
        throw new Error(`It ended without saying ${pattern}:\n${output}`);
    }
    return pattern.exec(output);
  }
  return { child, ended, said };
}

export const cli = (args, options) => start(args, options).ended;

/** A command that serves until the test ends. */
export async function serve(t, args, ready = /listening on (\S+)/) {
  const server = start(args);
  t.after(() => server.child.kill() && server.ended);
  return { ...server, url: (await server.said(ready))[1] };
}

/** `run` without the page, into a scratch folder. */
export async function run(t, args, options) {
  const out = scratch(t);
  const outcome = await cli(['run', '--no-html', '--out', out, ...args], options);
  const file = join(out, 'results.json');
  return { ...outcome, out, results: existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined };
}

/** Below the range from which the kernel hands out ports, so that no connection takes it meanwhile. */
export async function freePort() {
  for (;;) {
    const port = 10000 + Math.floor(Math.random() * 9000);
    const server = createServer().listen(port, '127.0.0.1');
    if (await once(server, 'listening').catch(() => false))
      return new Promise((resolve) => server.close(() => resolve(port)));
  }
}
