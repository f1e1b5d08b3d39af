import { type ClientHttp2Session, connect, constants, type SecureClientSessionOptions } from 'node:http2';
import type { Request, Response } from './message.js';
import { linesFromRaw, outgoingHeaders, readBody, WireError } from './wire.js';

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

/** An HTTP/2 client that keeps repeated header lines apart, with one connection for each origin. */
export class Http2Client {
  private readonly sessions = new Map<string, ClientHttp2Session>();

  constructor(private readonly tls: SecureClientSessionOptions = {}) {}

  /** Rejects with a WireError only. */
  async send(origin: string, request: Request, timeoutMs: number): Promise<Response> {
    try {
      return await this.exchange(origin, request, timeoutMs);
    } catch (error) {
      throw wireError(error);
    }
  }

  close(): void {
    for (const session of this.sessions.values()) session.destroy();
    this.sessions.clear();
  }

  private session(origin: string): ClientHttp2Session {
    const known = this.sessions.get(origin);
    if (known && !known.closed && !known.destroyed) return known;
    const session = connect(origin, { ...this.tls, settings: { enablePush: false } });
    // Each stream reports the failure to its own caller.
    session.on('error', () => undefined);
    session.on('close', () => {
      if (this.sessions.get(origin) === session) this.sessions.delete(origin);
    });
    this.sessions.set(origin, session);
    return session;
  }

  private exchange(origin: string, request: Request, timeoutMs: number): Promise<Response> {
    return new Promise((resolve, reject) => {
      const session = this.session(origin);
      const pseudo = { ':method': request.method, ':path': request.path, ':authority': request.authority };
      const endStream = request.body.length === 0;
      const stream = session.request({ ...pseudo, ...outgoingHeaders(request.headers) }, { endStream });
      const fail = (error: unknown): void => {
        clearTimeout(deadline);
        reject(error);
        if (!stream.destroyed) stream.close(constants.NGHTTP2_CANCEL);
      };
      const deadline = setTimeout(() => {
        fail(new WireError('timeout', `no whole answer came within ${timeoutMs / 1000} s`));
        // A silent connection must not take the next request too.
        session.destroy();
      }, timeoutMs);
      let answered = false;
      stream.on('error', fail);
      stream.on('close', () => {
        if (!answered) fail(new WireError('reset', 'the stream was closed without an answer'));
      });
      stream.on('response', (headers, _flags: number, raw: string[] = []) => {
        answered = true;
        readBody(stream).then((body) => {
          if (stream.rstCode || session.destroyed) return fail(new WireError('reset', 'the answer was cut short'));
          clearTimeout(deadline);
          resolve({ status: Number(headers[':status']), headers: linesFromRaw(raw), body });
        }, fail);
      });
      if (!endStream) stream.end(request.body);
    });
  }
}
