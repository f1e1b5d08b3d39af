import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { fire } from '../../dist/harness/lab/trigger.js';
import { scratch } from '../support/cli.js';

const program = new URL('../../dist/harness/target/launch/program.js', import.meta.url);

/** A script whose child holds a connection for as long as it lives. */
async function scriptWithChild(t) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close());
  const child = `net.connect(${server.address().port}, '127.0.0.1').resume()`;
  const script = `child_process.spawn(process.execPath, ['-e', process.argv[1]], { stdio: 'inherit' })`;
  const connected = once(server, 'connection').then(([socket]) => socket.on('error', () => undefined).resume());
  t.after(async () => (await connected).destroy());
  return { command: [process.execPath, '-e', script, child], connected };
}

test('a trigger that is cut short takes its children with it', { timeout: 60_000 }, async (t) => {
  const { command, connected } = await scriptWithChild(t);
  const stop = new AbortController();
  const fired = fire('x', { command, timeoutSeconds: 60 }, { supi: 'imsi-1', folder: '.', signal: stop.signal });
  const socket = await connected;
  stop.abort();
  await Promise.all([fired, once(socket, 'close')]);
  assert.ok(socket.destroyed);
});

// No Windows runs here: the process only believes so, and cmd.exe and taskkill are scripts that note their arguments.
test('on Windows, a .cmd file goes through cmd.exe, and its whole tree is ended when the suite exits', (t) => {
  const folder = scratch(t, {
    'scp.cmd': '',
    cmd: '#!/bin/sh\nprintf "%s\\n" "$*" > started; echo up; exec /bin/sleep 60\n',
    taskkill: '#!/bin/sh\necho "$*" > ended\n',
  });
  for (const name of ['cmd', 'taskkill']) chmodSync(join(folder, name), 0o755);
  const suite = `Object.defineProperty(process, 'platform', { value: 'win32' });
    const { startProgram } = await import('${program}');
    const { child } = startProgram(['./scp.cmd', 'a&b'], { stdio: 'pipe' });
    child.stdout.on('data', () => process.stdout.write(String(child.pid), () => process.exit()));`;
  const pid = execFileSync(process.execPath, ['--input-type=module', '-e', suite], {
    cwd: folder,
    env: { PATH: folder, comspec: join(folder, 'cmd') },
  });
  assert.match(readFileSync(join(folder, 'started'), 'utf8'), /\/c ".*scp\.cmd"? \^?"a\^?&b\^?"/);
  assert.equal(readFileSync(join(folder, 'ended'), 'utf8'), `/pid ${pid} /t /f\n`);
});
