import type { OutgoingHttpHeaders } from 'node:http2';
import type { Readable } from 'node:stream';
import type { HeaderLines } from './message.js';

const MAX_BODY_BYTES = 2 ** 20;

const MAX_UNFINISHED_BYTES = 64 * 2 ** 20;

/** `malformed`: the peer greeted in HTTP/2, and then sent something that breaks it. */
export type WireFailure =
  'refused' | 'unresolved' | 'tls' | 'not-http2' | 'malformed' | 'reset' | 'timeout' | 'too-large';

/** An exchange that ended without a whole HTTP message. */
export class WireError extends Error {
  constructor(
    readonly kind: WireFailure,
    message: string,
  ) {
    super(message);
  }
}

export function wireError(error: unknown): WireError {
  if (error instanceof WireError) return error;
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const { code = '', message } = cause as NodeJS.ErrnoException;
  if (['ECONNREFUSED', 'EHOSTUNREACH', 'ENETUNREACH'].includes(code)) {
    return new WireError('refused', 'the connection was refused');
  }
  if (['ENOTFOUND', 'EAI_AGAIN'].includes(code)) return new WireError('unresolved', 'the host name does not resolve');
  if (/CERT|SSL|TLS|UNABLE_TO|EPROTO/.test(code))
    return new WireError('tls', `TLS failed: ${Object(cause).reason ?? message.trim()}`);
  if (code === 'ERR_HTTP2_ERROR') return new WireError('not-http2', 'the answer is not HTTP/2');
  return new WireError('reset', `the stream or connection was reset (${message})`);
}

export function linesFromRaw(raw: readonly string[]): HeaderLines {
  const lines: HeaderLines = [];
  for (let index = 0; index + 1 < raw.length; index += 2) {
    const name = raw[index] ?? '';
    if (!name.startsWith(':')) lines.push([name, raw[index + 1] ?? '']);
  }
  return lines;
}

/** Node sends an array as separate lines. */
export function outgoingHeaders(lines: HeaderLines): OutgoingHttpHeaders {
  const fields: Record<string, string | string[]> = Object.create(null);
  for (const [name, value] of lines) {
    const earlier = fields[name];
    fields[name] = earlier === undefined ? value : [earlier, value].flat();
  }
  return fields;
}

/** Bytes of all the bodies that are still arriving. Many streams together must not do what one may not. */
let unfinishedBytes = 0;

export function readBody(stream: Readable): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  return new Promise<Buffer>((resolve, reject) => {
    const collect = (chunk: Buffer): void => {
      size += chunk.length;
      unfinishedBytes += chunk.length;
      chunks.push(chunk);
      if (size <= MAX_BODY_BYTES && unfinishedBytes <= MAX_UNFINISHED_BYTES) return;
      stream.off('data', collect);
      reject(new WireError('too-large', `the body is larger than ${MAX_BODY_BYTES} bytes, or one of too many`));
    };
    stream.on('data', collect);
    stream.on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('close', () => {
      if (!stream.readableEnded) reject(new WireError('reset', 'the stream was reset before the body ended'));
    });
  }).finally(() => {
    unfinishedBytes -= size;
    chunks.length = 0;
  });
}
