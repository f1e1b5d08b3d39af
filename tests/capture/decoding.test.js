import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { CLIENT_PREFACE, SERVER_PREFACE } from '../../dist/reports/pcap/http2.js';
import { needsCommand } from '../support/prerequisites.js';
import {
  block,
  CONTINUATION,
  DATA,
  END_HEADERS,
  END_STREAM,
  frame,
  HEADERS,
  judge,
  missesIn,
  PADDED,
  RESET,
  timesChecked,
  Wire,
} from './wire.js';

const tshark = needsCommand('tshark');
const [AMF, UDM] = ['10.0.0.1', '10.0.0.2:8123'];
const GET = 'GET /nudm-sdm/v2/imsi-001010000000001/am-data';
const AGENT = { 'user-agent': 'AMF' };
const JSON_TYPE = { 'content-type': 'application/json' };
const MALFORMED = { '3gpp-sbi-message-priority': 'high' };

/** Three calls whose later headers are indexed. The last request has a malformed header. */
function threeCalls() {
  const wire = new Wire();
  const udm = wire.connect(AMF, UDM, { indexed: true });
  for (const more of [{}, { accept: '*/*' }, MALFORMED]) udm.request(GET, { ...AGENT, ...more })(200, {}, { a: 1 });
  return wire.packets;
}

function assertThreeCalls(results, amf = AMF) {
  assert.deepEqual(missesIn(results), [`AMF ${amf} header-grammar`]);
  assert.equal(timesChecked(results, 'body-is-labelled'), 3);
}

test('bodies are whole however they are framed, padded, packed and interleaved', tshark, async (t) => {
  const wire = new Wire();
  const udm = wire.connect(AMF, UDM);
  const text = JSON.stringify({ list: 'x'.repeat(40_000) });
  const pieces = [text.slice(0, 16_000), text.slice(16_000, 32_000), text.slice(32_000)];
  const packed = gzipSync(text);
  const head = (stream, more) => frame(HEADERS, END_HEADERS, stream, block({ ':status': 200, ...JSON_TYPE, ...more }));
  for (let count = 0; count < 8; count++) udm.request(GET, AGENT);
  udm.send(
    'server',
    head(1),
    head(3),
    ...pieces.flatMap((piece) => [frame(DATA, 0, 1, piece), frame(DATA, 0, 3, piece)]),
  );
  udm.send('server', frame(DATA, END_STREAM, 1), frame(HEADERS, END_HEADERS | END_STREAM, 3, block({ trailer: 'a' })));
  udm.send(
    'server',
    head(5, { 'content-encoding': 'gzip' }),
    frame(DATA, 0, 5, packed.subarray(0, 9)),
    frame(DATA, END_STREAM, 5, packed.subarray(9)),
  );
  const long = block({ ':status': 200, 'x-long': 'a\\n\t'.repeat(6000), ...JSON_TYPE });
  udm.send(
    'server',
    frame(HEADERS, 0, 7, long.subarray(0, 5000)),
    frame(CONTINUATION, 0, 7, long.subarray(5000, 9000)),
  );
  udm.send(
    'server',
    frame(CONTINUATION, END_HEADERS, 7, long.subarray(9000, 25_000)),
    frame(DATA, END_STREAM | PADDED, 7, '\x03{}\0\0\0'),
  );
  udm.send(
    'server',
    frame(HEADERS, END_HEADERS, 9, block({ ':status': 103 })),
    head(9, { 'x-odd': 'a\\n\tb' }),
    frame(DATA, PADDED, 9, '\x02{\0\0'),
    frame(DATA, END_STREAM | PADDED, 9, '\x01}\0'),
    head(11),
    frame(DATA, END_STREAM, 11),
  );
  // Only this body is at fault. The next is cut off by its client.
  udm.send('server', head(13), frame(DATA, END_STREAM, 13, '{"a":'), head(15), frame(DATA, 0, 15, '{"a":'));
  udm.send('client', frame(RESET, 0, 15, '\0\0\0\x08'));
  const results = await judge(t, wire.packets);
  const check = results.cases
    .flatMap(({ checks }) => checks)
    .find(({ requirement }) => requirement === 'body-is-labelled');
  assert.deepEqual(check.count, { checked: 6, missed: 1 });
  assert.equal(results.capture.messages.inPart, 1);
});

test('a wrong Content-Length makes an answer malformed', tshark, async (t) => {
  const wire = new Wire();
  wire.connect(AMF, UDM).request(GET, AGENT)(200, { 'content-length': 9 }, {});
  assert.deepEqual(missesIn(await judge(t, wire.packets)), ['UDM 10.0.0.2 answer-is-well-formed']);
});

test('IPv6 in a VLAN on Ethernet is read', tshark, async (t) => {
  const address = (bytes) => Buffer.concat([Buffer.from('fd00'.padEnd(30, '0'), 'hex'), bytes.subarray(3)]);
  const packets = threeCalls().map(({ time, bytes }) => {
    const head = Buffer.from(
      `${'02'.repeat(12)}8100000586dd60000000${(bytes.length - 20).toString(16).padStart(4, '0')}0640`,
      'hex',
    );
    return {
      time,
      bytes: Buffer.concat([
        head,
        address(bytes.subarray(12, 16)),
        address(bytes.subarray(16, 20)),
        bytes.subarray(20),
      ]),
    };
  });
  assertThreeCalls(await judge(t, packets, { linkType: 1 }), 'fd00::1');
});

test('packets that come twice, out of order, or again under a translated address count once', tshark, async (t) => {
  const packets = threeCalls();
  for (const { bytes } of packets)
    for (const at of [24, 28]) bytes.writeUInt32BE((bytes.readUInt32BE(at) + 2 ** 32 - 200) % 2 ** 32, at);
  const translated = ({ time, bytes }) => {
    const copy = Buffer.from(bytes);
    copy[copy[15] === 2 ? 15 : 19] = 9;
    return { time, bytes: copy };
  };
  const [second, answer, third] = packets.splice(7, 3);
  packets.splice(7, 0, third, second, answer, second);
  const results = await judge(
    t,
    packets.flatMap((packet) => [packet, packet, translated(packet)]),
  );
  assertThreeCalls(results);
  assert.deepEqual([results.capture.connections.repeated, results.capture.connections.lostPackets], [1, 0]);
});

test('after a lost or cut packet nothing is judged, since indexed headers would be wrong', tshark, async (t) => {
  const lost = await judge(t, threeCalls().toSpliced(7, 1));
  assert.deepEqual([missesIn(lost), lost.capture.requests], [[], 1]);
  assert.match(lost.target.notes.join(), /1 connection lost packets/);
  const packets = threeCalls();
  packets[6] = { ...packets[6], bytes: packets[6].bytes.subarray(0, -3), length: packets[6].bytes.length };
  const cut = await judge(t, packets);
  assert.deepEqual([missesIn(cut), timesChecked(cut, 'body-is-labelled')], [[`AMF ${AMF} header-grammar`], 0]);
  assert.match(cut.target.notes.join(), /1 connection had packets cut short/);
});

test(
  'on a connection that began earlier, no header is called absent, and those decoded are judged',
  tshark,
  async (t) => {
    const results = await judge(t, threeCalls().slice(7));
    assert.deepEqual(missesIn(results), [`Client ${AMF} header-grammar`]);
    assert.match(
      results.target.notes.join(),
      /1 connection began before the capture.*4 messages could be read only in part/,
    );
  },
);

test('other protocols are counted and left alone, and an upgrade from HTTP/1.1 is followed', tshark, async (t) => {
  const wire = new Wire();
  const bare = (port) => wire.connect(AMF, `10.0.0.9:${port}`, { bare: true });
  bare(443).send('client', Buffer.from('1603010005010000010017030300021234', 'hex'));
  bare(80).send('client', 'GET / HTTP/1.1\r\nHost: a\r\n\r\n');
  bare(22).send('server', 'SSH-2.0-x\r\n');
  wire.connect(AMF, '10.0.0.9:2379').request('POST /etcd.KV/Range')(500, {}, 'no');
  const alone = await judge(t, wire.packets);
  assert.equal(alone.verdict, 'inconclusive');
  assert.match(
    alone.target.notes.join(),
    /no SBI request.*1 TLS connection.*--keylog.*HTTP\/1.*1 TCP connection.*--port/,
  );
  const upgraded = bare(8080);
  upgraded.send('client', 'GET / HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n\r\n');
  upgraded.send('server', 'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n\r\n');
  upgraded.send('server', SERVER_PREFACE);
  upgraded.send('client', CLIENT_PREFACE);
  upgraded.nextStream();
  upgraded.request(GET, AGENT)(204);
  assert.equal((await judge(t, wire.packets, { ports: [2379] })).capture.requests, 2);
});
