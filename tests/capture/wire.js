// Builds captures from a script of messages. They need no right to capture, and may have any flaw.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Analysis } from '../../dist/harness/capture/analysis.js';
import { resultsOf } from '../../dist/harness/capture/results.js';
import { Tshark } from '../../dist/harness/capture/tshark.js';
import { CLIENT_PREFACE, SERVER_PREFACE } from '../../dist/reports/pcap/http2.js';
import { TcpConnection } from '../../dist/reports/pcap/tcp.js';
import { scratch } from '../support/cli.js';

export const START = Date.UTC(2026, 0, 1);
export const [DATA, HEADERS, RESET, CONTINUATION] = [0, 1, 3, 9];
export const [END_STREAM, END_HEADERS, PADDED] = [1, 4, 8];
const LINKTYPE_RAW = 101;

export function frame(type, flags, stream, payload = '') {
  const head = Buffer.alloc(9);
  head.writeUIntBE(Buffer.byteLength(payload), 0, 3);
  head.set([type, flags], 3);
  head.writeUInt32BE(stream, 5);
  return Buffer.concat([head, Buffer.from(payload)]);
}

function literal(text) {
  const length = [Math.min(text.length, 127)];
  let rest = text.length - 127;
  for (; rest >= 128; rest >>= 7) length.push((rest & 127) | 128);
  return Buffer.from([...length, ...(rest >= 0 ? [rest] : []), ...Buffer.from(text, 'latin1')]);
}

/** With a `table`, a header that was sent before goes as its index, as in real traffic. */
export function block(headers, table) {
  const fields = Object.entries(headers).flatMap(([name, value]) => {
    const index = table?.indexOf(`${name} ${value}`) ?? -1;
    if (index >= 0) return [Buffer.from([0x80 + 62 + index])];
    const isKept = table && !name.startsWith(':');
    if (isKept) table.unshift(`${name} ${value}`);
    return [Buffer.from([isKept ? 0x40 : 0]), literal(name), literal(String(value))];
  });
  return Buffer.concat(fields);
}

function message(stream, headers, body, table) {
  const isJson = body !== undefined && typeof body !== 'string' && !Buffer.isBuffer(body);
  const all = isJson && !headers['content-type'] ? { ...headers, 'content-type': 'application/json' } : headers;
  const head = frame(HEADERS, END_HEADERS | (body === undefined ? END_STREAM : 0), stream, block(all, table));
  return body === undefined
    ? head
    : Buffer.concat([head, frame(DATA, END_STREAM, stream, isJson ? JSON.stringify(body) : body)]);
}

const endOf = (ip, port) => ({ address: Buffer.from(ip.split('.').map(Number)), port: Number(port) });

export class Wire {
  packets = [];
  time = START;
  #ports = 0;

  add(packets) {
    for (const bytes of packets) this.packets.push({ time: ++this.time, bytes });
  }

  /** `request` returns the function that answers it. */
  connect(clientIp, server, { indexed = false, bare = false } = {}) {
    const tcp = new TcpConnection({
      client: endOf(clientIp, 20000 + this.#ports++),
      server: endOf(...server.split(':')),
    });
    const send = (side, ...frames) => this.add(tcp.send(side, Buffer.concat(frames.map((one) => Buffer.from(one)))));
    const tables = indexed ? [[], []] : [];
    let streams = 0;
    const nextStream = () => 2 * streams++ + 1;
    this.add(tcp.handshake());
    if (!bare) {
      send('client', CLIENT_PREFACE);
      send('server', SERVER_PREFACE);
    }
    const request = (line, headers = {}, body = undefined) => {
      const [[method, path], stream] = [line.split(' '), nextStream()];
      const pseudo = { ':method': method, ':scheme': 'http', ':authority': server, ':path': path };
      send('client', message(stream, { ...pseudo, ...headers }, body, tables[0]));
      return (status, answerHeaders = {}, answerBody = undefined) =>
        send('server', message(stream, { ':status': status, ...answerHeaders }, answerBody, tables[1]));
    };
    return { send, request, nextStream };
  }
}

export function pcapHeader(linkType = LINKTYPE_RAW) {
  return Buffer.from(new Uint32Array([0xa1b2c3d4, 0x40002, 0, 0, 2 ** 18, linkType]).buffer);
}

/** `length` is that on the wire, for a packet that was cut. */
export function pcapRecords(packets) {
  return Buffer.concat(
    packets.flatMap(({ time, bytes, length = bytes.length }) => [
      Buffer.from(new Uint32Array([time / 1000, (time % 1000) * 1000, bytes.length, length]).buffer),
      bytes,
    ]),
  );
}

export const pcapOf = (packets, linkType) => Buffer.concat([pcapHeader(linkType), pcapRecords(packets)]);

export function judge(t, packets, { linkType, ...options } = {}) {
  const file = join(scratch(t), 'wire.pcap');
  writeFileSync(file, pcapOf(packets, linkType));
  return judgeFile(file, options);
}

/** In this process. */
export async function judgeFile(file, options = {}) {
  const files = [file];
  let analysis;
  const problem = await new Tshark({ files }).read(() => {
    analysis = new Analysis(options);
    return (packet) => analysis.take(packet);
  });
  analysis.end();
  return resultsOf(analysis, {
    files,
    problem,
    startedAt: new Date().toISOString(),
    arguments: [],
    failOn: 'shall',
    ...options,
  });
}

/** "NF requirement" for each miss. */
export const missesIn = ({ cases }) =>
  cases
    .flatMap(({ party, checks }) => checks.flatMap(({ met, requirement }) => (met ? [] : `${party} ${requirement}`)))
    .sort();

/** On how many messages a requirement was checked. */
export const timesChecked = ({ cases }, wanted) =>
  cases
    .flatMap(({ checks }) => checks)
    .reduce((sum, { requirement, count }) => sum + (requirement === wanted ? count.checked : 0), 0);
