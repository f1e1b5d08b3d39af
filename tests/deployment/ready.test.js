import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer as createHttp2Server } from 'node:http2';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { Log } from '../../dist/harness/target/launch/launch.js';
import { whenReady } from '../../dist/harness/target/launch/ready.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';

/** A system whose port is open from the start, as behind an engine's port proxy. */
async function behindProxy(t, onConnection, scheme = 'http') {
  const server = createServer((socket) => onConnection(socket.on('error', () => undefined))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close());
  return { apiRoot: apiRootAt(scheme, '127.0.0.1', server.address().port), log: new Log(), stop: t.mock.fn() };
}

const BEFORE_IT_LISTENS = {
  closes: (socket) => socket.resume().end(),
  resets: (socket) => socket.resetAndDestroy(),
  'stays silent': (socket) => socket.resume(),
  'answers in HTTP/1.1': (socket) => socket.resume().end('HTTP/1.1 503 Service Unavailable\r\n\r\n'),
};

for (const [name, early] of Object.entries(BEFORE_IT_LISTENS)) {
  test(`a port that ${name} is ready only once it speaks HTTP/2`, async (t) => {
    const program = createHttp2Server().on('sessionError', () => undefined);
    let connections = 0;
    const slow = await behindProxy(t, (socket) =>
      ++connections < 2 ? early(socket) : program.emit('connection', socket),
    );
    assert.equal(await whenReady(slow, 'It'), slow);
    assert.ok(connections >= 2);
    assert.equal(slow.stop.mock.callCount(), 0);

    const never = await behindProxy(t, early);
    await assert.rejects(whenReady(never, 'It', { seconds: 0.2 }), /not ready after 0\.2 s: .* does not speak HTTP\/2/);
    assert.equal(never.stop.mock.callCount(), 1);
  });
}

test('with TLS, a closed connection is waited out, and a refused handshake is left to the first check', async (t) => {
  const closing = await behindProxy(t, BEFORE_IT_LISTENS.closes, 'https');
  await assert.rejects(whenReady(closing, 'It', { seconds: 0.2 }), /does not speak HTTP\/2.*offers h2/);
  const handshakeFailure = Buffer.from([21, 3, 3, 0, 2, 2, 40]);
  const refusing = await behindProxy(t, (socket) => socket.resume().end(handshakeFailure), 'https');
  assert.equal(await whenReady(refusing, 'It'), refusing);
});

test("the suite's own notes are not the sign in the log", async (t) => {
  const system = await behindProxy(t, BEFORE_IT_LISTENS.closes);
  system.log.note('The image "scp" is 1.');
  await assert.rejects(whenReady(system, 'It', { log: 'scp', seconds: 0.2 }), /its log does not say "scp"/);
});
