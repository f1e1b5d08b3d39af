import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { test } from 'node:test';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { examine, explained } from '../support/examine.js';

const [DATA, HEADERS, RST_STREAM, SETTINGS, PING, GOAWAY] = [0, 1, 3, 4, 6, 7];
const [END_STREAM, END_HEADERS] = [1, 4];
const PREFACE = 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n';
const LONG_MS = 20_000;

const words = (...numbers) => Buffer.from(numbers.map((one) => one.toString(16).padStart(8, '0')).join(''), 'hex');
const frame = (type, flags, stream, payload = Buffer.alloc(0)) =>
  Buffer.concat([words(payload.length).subarray(1), Buffer.of(type, flags), words(stream), Buffer.from(payload)]);
const literal = (name, value) => [0, name.length, ...Buffer.from(name), value.length, ...Buffer.from(value)];
const ok = (stream, flags = END_STREAM, ...fields) => frame(HEADERS, END_HEADERS | flags, stream, [0x88, ...fields]);
const post = (path = '/') => ({ method: 'POST', authority: 'peer', path, headers: [], body: Buffer.from('{}') });

/** A peer that answers each request with the frames that `reply` gives, and never hangs up. */
async function scripted(t, reply) {
  const peer = { requests: 0, sockets: [], client: new Http2Client() };
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    peer.sockets.push(socket.on('error', () => {}));
    socket.write(frame(SETTINGS, 0, 0));
    let [bytes, at] = [Buffer.alloc(0), PREFACE.length];
    socket.on('data', (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      for (; at + 9 <= bytes.length; at += 9 + bytes.readUIntBE(at, 3)) {
        if (bytes[at + 3] === HEADERS) socket.write(Buffer.concat(reply(bytes.readUInt32BE(at + 5), ++peer.requests)));
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    peer.client.close();
    server.close();
    for (const socket of peer.sockets) socket.destroy();
  });
  peer.send = (ms = LONG_MS, name) => peer.client.send(`http://127.0.0.1:${server.address().port}`, post(), ms, name);
  return peer;
}

for (const [name, refuse] of [
  ['REFUSED_STREAM', (id) => frame(RST_STREAM, 0, id, words(7))],
  ['GOAWAY', () => frame(GOAWAY, 0, 0, words(0, 0))],
  ['GOAWAY with an error', () => frame(GOAWAY, 0, 0, words(0, 11))],
]) {
  test(`a request that ${name} leaves unprocessed is tried again, but not for ever`, async (t) => {
    const relenting = await scripted(t, (id, count) => [count < 3 ? refuse(id) : ok(id)]);
    assert.deepEqual([(await relenting.send()).status, relenting.requests], [200, 3]);
    const stubborn = await scripted(t, (id) => [refuse(id)]);
    await assert.rejects(stubborn.send(), { kind: 'reset', message: /unprocessed on all 5 tries/ });
    assert.equal(stubborn.requests, 5);
  });
}

for (const [name, kind, reply] of [
  ['a GOAWAY that covers the request', 'reset', (id) => [frame(GOAWAY, 0, 0, words(id, 1))]],
  ["the peer's own PROTOCOL_ERROR", 'reset', (id) => [frame(RST_STREAM, 0, id, words(1))]],
  ['half an answer', 'reset', (id) => [ok(id, 0), frame(DATA, 0, id, '{'), frame(RST_STREAM, 0, id, words(0))]],
  ['an answer without a status', 'malformed', (id) => [frame(HEADERS, 5, id, literal('server', 'x'))]],
  ['a field of HTTP/1.1', 'malformed', (id) => [ok(id, END_STREAM, ...literal('connection', 'close'))]],
  ['a field name in capitals', 'malformed', (id) => [ok(id, END_STREAM, ...literal('Server', 'x'))]],
  ['too little content', 'malformed', (id) => [ok(id, 0, ...literal('content-length', '9')), frame(DATA, 1, id, '{}')]],
  ['too much content', 'malformed', (id) => [ok(id, 0, ...literal('content-length', '1')), frame(DATA, 1, id, '{}')]],
  ['content on stream 0', 'malformed', () => [frame(DATA, 0, 0, '{}')]],
  ['a frame of the wrong size', 'malformed', () => [frame(PING, 0, 0, 'abc')]],
]) {
  test(`${name} is "${kind}", and is not tried again`, async (t) => {
    const peer = await scripted(t, reply);
    await assert.rejects(peer.send(), { kind });
    assert.equal(peer.requests, 1);
  });
}

test('an answer that follows GOAWAY is whole, and the connection is let go though the peer keeps it', async (t) => {
  const peer = await scripted(t, (id) => [frame(GOAWAY, 0, 0, words(id, 0)), ok(id, 0), frame(DATA, 1, id, 'all')]);
  assert.equal(String((await peer.send()).body), 'all');
  peer.client.close();
  // Only a socket that is closed in both directions refuses more bytes.
  const [socket] = peer.sockets;
  const pings = setInterval(() => socket.write(frame(PING, 0, 0, words(0, 0))), 5);
  t.after(() => clearInterval(pings));
  await once(socket, 'error', { signal: AbortSignal.timeout(LONG_MS) });
});

test('a listener closes though its peer sent GOAWAY and keeps the socket', { timeout: LONG_MS }, async (t) => {
  const listener = await listen({ host: '127.0.0.1', port: 0 }, () => {});
  const socket = connect({ host: '127.0.0.1', port: listener.port, allowHalfOpen: true }).resume();
  t.after(() => socket.destroy());
  socket.write(Buffer.concat([Buffer.from(PREFACE), frame(SETTINGS, 0, 0), frame(GOAWAY, 0, 0, words(0, 0))]));
  await once(socket, 'end');
  await listener.close();
  await assert.rejects(once(connect(listener.port, '127.0.0.1'), 'connect'), { code: 'ECONNREFUSED' });
});

test("one request's timeout spares the others in flight, and the next gets a new connection", async (t) => {
  const peer = await scripted(t, (id, count) => (count === 1 || count > 3 ? [ok(id)] : []));
  await peer.send();
  const patient = peer.send();
  await assert.rejects(peer.send(200), { kind: 'timeout' });
  peer.sockets[0].write(ok(3));
  assert.equal((await patient).status, 200);
  await peer.send();
  assert.equal(peer.sockets.length, 2);
});

test('each name has its own connection', async (t) => {
  const peer = await scripted(t, (id) => [ok(id)]);
  await Promise.all([undefined, 'a', 'b', 'a', undefined].map((name) => peer.send(LONG_MS, name)));
  assert.equal(peer.sockets.length, 3);
});

test('a crowd of requests gets through a server that takes one on each connection, each exactly once', async (t) => {
  const [served, client] = [[], new Http2Client()];
  const listener = await listen({ host: '127.0.0.1', port: 0, requestsPerConnection: 1 }, ({ path }) => {
    served.push(path);
    return { status: 200, headers: [], body: Buffer.from(path) };
  });
  t.after(() => listener.close().then(() => client.close()));
  const paths = Array.from({ length: 20 }, (_, index) => `/${index + 10}`);
  const answers = await Promise.all(
    paths.map((path) => client.send(`http://127.0.0.1:${listener.port}`, post(path), LONG_MS)),
  );
  assert.deepEqual([answers.map(({ body }) => String(body)), served.sort()], [paths, paths]);
});

test('an SCP that recycles its connections gets a clean run', async () => {
  const { cases, verdict } = await examine({ style: 'recycling', grep: 'scp.correlation' });
  assert.equal(verdict, 'conformant', explained(cases).join('\n'));
});
