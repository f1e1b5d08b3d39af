import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { test } from 'node:test';
import { cli, freePort, run, scratch, serve } from '../support/cli.js';

const PATIENCE = { timeout: 180_000 };
const EMPTY_SETTINGS = '000000040000000000';
const GOAWAY = '0000080700000000000000000000000000';

/** A TCP server that never closes a connection, even after its client has. */
async function neverHangingUp(t, onSocket) {
  const sockets = [];
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    sockets.push(socket.on('error', () => {}));
    onSocket(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { sockets, url: `http://127.0.0.1:${server.address().port}` };
}

test('a run against an SCP that sends GOAWAY and keeps its sockets is clean, and ends', PATIENCE, async (t) => {
  const nrfPort = await freePort();
  const scp = await serve(t, [
    'reference',
    'scp',
    '--port',
    0,
    '--style',
    'recycling',
    '--nrf',
    `http://127.0.0.1:${nrfPort}`,
  ]);
  const front = await neverHangingUp(t, (socket) => {
    const back = connect(new URL(scp.url).port, '127.0.0.1').on('error', () => {});
    socket.pipe(back).pipe(socket, { end: false });
  });
  const flags = ['--scp', front.url, '--nrf-port', nrfPort, '--grep', 'scp.correlation.i'];
  const { code, output } = await run(t, flags, { signal: t.signal });
  assert.equal(code, 0, output);
  assert.ok(front.sockets.length > 1, 'no connection was recycled');
});

for (const [command, ...flags] of [['doctor'], ['run', '--no-html', '--grep', 'scp.correlation.imsi']]) {
  test(`${command} ends although every connection is greeted with GOAWAY and kept`, PATIENCE, async (t) => {
    const { url } = await neverHangingUp(t, (socket) => socket.resume().write(EMPTY_SETTINGS + GOAWAY, 'hex'));
    const args = [command, '--scp', url, '--nrf-port', await freePort(), ...flags];
    const { code, output } = await cli(args, { cwd: scratch(t), signal: t.signal });
    assert.equal(code, 3, output);
  });
}
