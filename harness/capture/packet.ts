// One line of tshark's output. It lists each field's values for the whole packet, so they are dealt back to their frames.
import { FRAME } from '../../sbi/http2-frames.js';
import type { HeaderLines } from '../../sbi/message.js';

export const LIST_SEPARATOR = '\u001f';
export const FIELDS = [
  ...['frame.number', 'frame.time_epoch', 'frame.len', 'frame.cap_len', 'frame.protocols'],
  ...['ip.src', 'ip.dst', 'ipv6.src', 'ipv6.dst'],
  ...['tcp.stream', 'tcp.srcport', 'tcp.dstport', 'tcp.flags', 'tcp.seq_raw', 'tcp.ack_raw', 'tcp.len'],
  ...['http2.magic', 'http2.type', 'http2.flags', 'http2.streamid', 'http2.length', 'http2.padding'],
  ...['http2.header.length', 'http2.header.name', 'http2.header.value', 'http2.header.value.length', 'http2.data.data'],
  'tcp.segment_data',
];

export const [PUSH_PROMISE, CONTINUATION] = [5, 9];
export const FLAG = { endStream: 1, endHeaders: 4, padded: 8 };
/** tshark's sum for a frame's headers counts this much more for each. */
const HEADER_OVERHEAD = 8;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', a: '\x07', '\\': '\\' };

export interface Host {
  ip: string;
  /** With the port. */
  address: string;
}

export interface Http2Frame {
  type: number;
  flags: number;
  stream: number;
  /** Without `padding`. */
  length: number;
  padding: number;
  /** Undefined where tshark gave none, or it is unclear which are this frame's. */
  headers?: HeaderLines;
}

export interface Packet {
  number: number;
  time: number;
  isCut: boolean;
  connection: number;
  from: Host;
  to: Host;
  sequence: number;
  acknowledged: number;
  bytes: number;
  ending?: 'fin' | 'reset';
  /** The size of tshark's line. */
  size: number;
  isTls: boolean;
  /** What its bytes begin with, where tshark could not read them as HTTP/2. */
  opening?: 'tls-hello' | 'tls' | 'upgrade' | 'http1';
  hasPreface: boolean;
  frames: Http2Frame[];
  /** In hex. For a frame that ends a message, tshark gives the whole body, unpacked. */
  data: string[];
}

const listIn = (column = ''): string[] => (column === '' ? [] : column.split(LIST_SEPARATOR));
/** In a tunnel, the innermost layer comes last. */
const lastIn = (column = ''): string => column.slice(column.lastIndexOf(LIST_SEPARATOR) + 1);

export const hasHeaders = ({ type }: Http2Frame): boolean =>
  type === FRAME.headers || type === CONTINUATION || type === PUSH_PROMISE;

/** Releases differ in whether they escape a backslash, so the value's length decides. */
function unescaped(value: string, length: number): string {
  return value.length === length ? value : value.replace(/\\([bfnrtva\\])/g, (_, letter) => ESCAPES[letter] ?? letter);
}

function dealHeaders(frames: Http2Frame[], columns: string[]): void {
  const [sums, names, lengths] = [listIn(columns[22]), listIn(columns[23]), listIn(columns[25])];
  const values = (columns[24] ?? '').split(LIST_SEPARATOR);
  if (names.length !== values.length || names.length !== lengths.length) return;
  const lines = names.map((name, at): HeaderLines[number] => [name, unescaped(values[at] ?? '', Number(lengths[at]))]);
  // A piece of a block may complete no header, and then has no sum.
  if (frames.every(({ stream, type }, at) => stream === frames[0]?.stream && (at === 0 || type === CONTINUATION))) {
    for (const [at, frame] of frames.entries()) frame.headers = at === 0 ? lines : [];
    return;
  }
  if (sums.length !== frames.length) return;
  let next = 0;
  const shares = sums.map((sum) => {
    const first = next;
    let left = Number(sum);
    for (; left > 0 && next < lines.length; next++)
      left -= HEADER_OVERHEAD + (names[next]?.length ?? 0) + Number(lengths[next]);
    return left === 0 ? lines.slice(first, next) : undefined;
  });
  if (!shares.includes(undefined)) for (const [at, frame] of frames.entries()) frame.headers = shares[at];
}

function framesIn(columns: string[]): Http2Frame[] {
  const [flags, streams, lengths] = [listIn(columns[18]), listIn(columns[19]), listIn(columns[20])];
  const frames = listIn(columns[17]).map((type, at) => ({
    type: Number(type),
    flags: Number(flags[at]),
    stream: Number(streams[at]),
    length: Number(lengths[at]),
    padding: 0,
  }));
  const padded = columns[21]
    ? frames.filter((one) => one.flags & FLAG.padded && (one.type === FRAME.data || hasHeaders(one)))
    : [];
  for (const [at, frame] of padded.entries()) {
    frame.padding = Number(listIn(columns[21])[at]);
    frame.length -= 1 + frame.padding;
  }
  if (columns[23]) dealHeaders(frames.filter(hasHeaders), columns);
  return frames;
}

function openingOf(hex: string): Packet['opening'] {
  if (/^1[4-7]030[0-4]/.test(hex)) return /^16.{8}01/.test(hex) ? 'tls-hello' : 'tls';
  if (!/^(47|50|44|48|4f)/.test(hex)) return undefined;
  const text = Buffer.from(hex.slice(0, 8192), 'hex').toString('latin1');
  if (!/^([A-Z]+ \S+ )?HTTP\/1\./.test(text)) return undefined;
  return /^[A-Z]+ [\s\S]*^upgrade: *h2c/im.test(text) ? 'upgrade' : 'http1';
}

export function packetIn(line: string): Packet {
  const columns = (line.endsWith('\r') ? line.slice(0, -1) : line).split('\t');
  const protocols = columns[4] ?? '';
  const isV6 = protocols.lastIndexOf('ipv6') > protocols.lastIndexOf(':ip:');
  const hostAt = (side: number): Host => {
    const [ip, port] = [lastIn(columns[(isV6 ? 7 : 5) + side]), lastIn(columns[10 + side])];
    return { ip, address: isV6 ? `[${ip}]:${port}` : `${ip}:${port}` };
  };
  const flags = Number(lastIn(columns[12]));
  return {
    number: Number(columns[0]),
    time: Number(columns[1]) * 1000,
    isCut: Number(columns[3]) < Number(columns[2]),
    connection: Number(lastIn(columns[9])),
    from: hostAt(0),
    to: hostAt(1),
    sequence: Number(lastIn(columns[13])),
    acknowledged: Number(lastIn(columns[14])),
    bytes: Number(lastIn(columns[15])),
    ending: flags & 4 ? 'reset' : flags & 1 ? 'fin' : undefined,
    size: line.length,
    isTls: protocols.includes(':tls'),
    opening: columns[27] ? openingOf(columns[27]) : undefined,
    hasPreface: Boolean(columns[16]),
    frames: columns[17] ? framesIn(columns) : [],
    data: listIn(columns[26]).filter((entry) => entry !== '' && entry !== '<MISSING>'),
  };
}
