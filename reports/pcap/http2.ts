import { gzipSync } from 'node:zlib';
import type { RecordedMessage } from '../../harness/results/model.js';
import { FRAME } from '../../sbi/http2-frames.js';
import type { HeaderLines } from '../../sbi/message.js';

const [SETTINGS, CONTINUATION] = [4, 9];
const FLAG = { endStream: 1, ack: 1, endHeaders: 4 };
const MAX_FRAME_BYTES = 16384;
const NOTHING = Buffer.alloc(0);

function frame(type: number, flags: number, stream: number, payload: Buffer = NOTHING): Buffer[] {
  const header = Buffer.allocUnsafe(9);
  header.writeUIntBE(payload.length, 0, 3);
  header.set([type, flags], 3);
  header.writeUInt32BE(stream, 5);
  return [header, payload];
}

export const CLIENT_PREFACE = Buffer.concat([
  Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n'),
  ...frame(SETTINGS, 0, 0),
]);
export const SERVER_PREFACE = Buffer.concat([...frame(SETTINGS, 0, 0), ...frame(SETTINGS, FLAG.ack, 0)]);

/** A string literal of HPACK (RFC 7541, 5.2), a character for each byte, which is how Node reads a header. */
function literal(text: string): string {
  const bytes = /[^\0-\xff]/.test(text) ? Buffer.from(text).toString('latin1') : text;
  if (bytes.length < 127) return String.fromCharCode(bytes.length) + bytes;
  const length = [127];
  let rest = bytes.length - 127;
  for (; rest >= 128; rest >>= 7) length.push((rest & 127) | 128);
  return String.fromCharCode(...length, rest) + bytes;
}

function pieces(bytes: Buffer): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / MAX_FRAME_BYTES) }, (_, index) =>
    bytes.subarray(index * MAX_FRAME_BYTES, (index + 1) * MAX_FRAME_BYTES),
  );
}

function pseudoHeaders({ kind, line }: RecordedMessage): HeaderLines {
  if (kind === 'response') return [[':status', line]];
  const [method = '', ...path] = line.split(' ');
  return [
    [':method', method],
    [':scheme', 'http'],
    [':path', path.join(' ')],
  ];
}

/** Results keep a body to the NRF unpacked, while its header still says gzip. */
function bodyOf({ body = '', bodyEncoding, headers }: RecordedMessage): Buffer {
  const isGzip = headers.some(([name, value]) => name === 'content-encoding' && value.toLowerCase() === 'gzip');
  return isGzip && body && !bodyEncoding ? gzipSync(body) : Buffer.from(body, bodyEncoding);
}

/** A message as frames. No header is indexed, so each message can be decoded on its own. */
export function framesOf(message: RecordedMessage, stream: number): Buffer {
  const fields = [...pseudoHeaders(message), ...message.headers].map(
    ([name, value]) => `\0${literal(name)}${literal(value)}`,
  );
  const [headers, data] = [pieces(Buffer.from(fields.join(''), 'latin1')), pieces(bodyOf(message))];
  return Buffer.concat([
    ...headers.flatMap((piece, index) => {
      const last = index === headers.length - 1 ? FLAG.endHeaders : 0;
      if (index > 0) return frame(CONTINUATION, last, stream, piece);
      return frame(FRAME.headers, last | (data.length === 0 ? FLAG.endStream : 0), stream, piece);
    }),
    ...data.flatMap((piece, index) => frame(FRAME.data, index === data.length - 1 ? FLAG.endStream : 0, stream, piece)),
  ]);
}
