import {
  type ClientHttp2Session,
  type ClientHttp2Stream,
  connect,
  constants,
  type SecureClientSessionOptions,
} from 'node:http2';
import { connect as connectTcp, isIP, type Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { connect as connectTls } from 'node:tls';
import { editing, type FrameEditor } from './http2-editor.js';
import { FRAME, frameReader, PREFACE_BYTES } from './http2-frames.js';
import { withKeyLog } from './key-log.js';
import type { Request, Response } from './message.js';
import { linesFromRaw, outgoingHeaders, readBody, WireError, wireError } from './wire.js';

/** The peer has shown that it did nothing with the request (RFC 9113 8.7). */
export class Unprocessed extends Error {}

const NGHTTP2_ERR_PROTO = -505;

/** The codes with which our side says that the peer broke the protocol, and not one of our own limits. */
const BREACHES: Record<number, string> = {
  [constants.NGHTTP2_PROTOCOL_ERROR]: 'PROTOCOL_ERROR',
  [constants.NGHTTP2_FLOW_CONTROL_ERROR]: 'FLOW_CONTROL_ERROR',
  [constants.NGHTTP2_FRAME_SIZE_ERROR]: 'FRAME_SIZE_ERROR',
};

/** A request in flight, and what the peer has sent on its stream. */
interface Flight {
  stream: ClientHttp2Stream;
  fail(error: unknown): void;
  ended?: boolean;
  reset?: boolean;
}

function socketTo(origin: string, tls: SecureClientSessionOptions): Socket {
  const url = new URL(origin);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (url.protocol !== 'https:') return connectTcp({ host, port: Number(url.port || 80) });
  const servername = isIP(host) ? undefined : host;
  return withKeyLog(connectTls({ servername, ...tls, host, port: Number(url.port || 443), ALPNProtocols: ['h2'] }));
}

/**
 * One connection of the client. It holds the socket itself and watches the frames, since Node waits for ever for a
 * peer that sent GOAWAY to hang up, and reports a reset by the peer just like its own reset of a malformed answer.
 */
export class Http2Connection {
  private readonly socket: Socket;
  private readonly session: ClientHttp2Session;
  private readonly flights = new Set<Flight>();
  private greeted = false;
  private retired = false;
  private lastProcessed = Infinity;

  constructor(origin: string, tls: SecureClientSessionOptions, onClose: () => void, editor?: FrameEditor) {
    this.socket = socketTo(origin, tls).setNoDelay();
    this.socket.on('error', (error) => this.close(error)).on('close', onClose);
    this.session = connect(origin, {
      settings: { enablePush: false },
      createConnection: () => this.watched(editor?.(() => this.close(), origin)),
    });
    this.session.on('error', (error) => this.close(error));
    this.session.on('close', () => this.retire());
    this.session.on('remoteSettings', () => {
      this.greeted = true;
    });
    this.session.on('goaway', (_code: number, lastStream: number) => {
      this.lastProcessed = Math.min(this.lastProcessed, lastStream);
      this.retire();
    });
  }

  get isUsable(): boolean {
    return !this.retired && !this.session.closed && !this.session.destroyed;
  }

  /** Rejects with a WireError, or with Unprocessed. */
  exchange(request: Request, timeoutMs: number, whenLate: string): Promise<Response> {
    return new Promise((resolve, reject) => {
      const path = request.method === 'CONNECT' ? {} : { ':path': request.path };
      const pseudo = { ':method': request.method, ...path, ':authority': request.authority };
      const endStream = request.body.length === 0;
      const stream = this.session.request({ ...pseudo, ...outgoingHeaders(request.headers) }, { endStream });
      let answered = false;
      const land = (): void => {
        clearTimeout(deadline);
        this.flights.delete(flight);
        if (!stream.closed && !stream.destroyed) stream.close(constants.NGHTTP2_CANCEL);
        if (this.retired) this.retire();
      };
      const fail = (error: unknown): void => {
        if (!this.flights.has(flight)) return;
        reject((!answered && this.refusal(flight)) || this.breach(flight, error) || wireError(error));
        land();
      };
      const flight: Flight = { stream, fail };
      this.flights.add(flight);
      const deadline = setTimeout(() => {
        // A silent connection must not take the next request too.
        this.retired = true;
        fail(new WireError('timeout', whenLate));
      }, timeoutMs);
      stream.on('error', fail);
      stream.on('close', () => {
        if (!answered) fail(new WireError('reset', 'the stream was closed without an answer'));
      });
      stream.on('response', (headers, _flags: number, raw: string[] = []) => {
        answered = true;
        readBody(stream).then((body) => {
          if (!flight.ended || this.breach(flight)) return fail(new WireError('reset', 'the answer was cut short'));
          resolve({ status: Number(headers[':status']), headers: linesFromRaw(raw), body });
          land();
        }, fail);
      });
      if (!endStream) stream.end(request.body);
    });
  }

  /** Takes no more requests, and closes when those in flight have ended. */
  retire(): void {
    this.retired = true;
    // Not from within a callback of the session.
    if (this.flights.size === 0) setImmediate(() => this.close());
  }

  close(cause: unknown = new WireError('reset', 'the connection was closed')): void {
    this.retired = true;
    for (const flight of this.flights) flight.fail(cause);
    this.session.destroy();
    this.socket.destroy();
  }

  private refusal({ stream, reset }: Flight): Unprocessed | undefined {
    if ((stream.id ?? Infinity) > this.lastProcessed) return new Unprocessed('GOAWAY');
    return reset && stream.rstCode === constants.NGHTTP2_REFUSED_STREAM ? new Unprocessed('REFUSED_STREAM') : undefined;
  }

  private breach({ stream, reset }: Flight, error?: unknown): WireError | undefined {
    if (!this.greeted) return undefined;
    const { code, errno, message } = Object(error) as NodeJS.ErrnoException;
    if (code === 'ERR_HTTP2_ERROR') {
      return errno === NGHTTP2_ERR_PROTO
        ? new WireError('malformed', 'a frame breaks HTTP/2 (PROTOCOL_ERROR)')
        : new WireError('reset', `the connection was reset (${message})`);
    }
    if (reset || code === 'ERR_HTTP2_SESSION_ERROR' || stream.rstCode !== constants.NGHTTP2_PROTOCOL_ERROR)
      return undefined;
    return new WireError(
      'malformed',
      'the answer breaks HTTP/2, as a forbidden field or a wrong content-length does (RFC 9113 8.1.1)',
    );
  }

  private watched(edits?: ReturnType<FrameEditor>): Duplex {
    const { socket } = this;
    const [editSent, editReceived] = [editing(edits?.sent, PREFACE_BYTES), editing(edits?.received)];
    const received = frameReader(({ type, stream, endsStream }) => {
      if (!endsStream && type !== FRAME.reset) return;
      for (const flight of this.flights) {
        if (flight.stream.id === stream) flight[endsStream ? 'ended' : 'reset'] = true;
      }
    });
    const sent = frameReader(({ errorCode = 0 }) => {
      const breach = BREACHES[errorCode];
      if (!breach) return;
      const error = this.greeted
        ? new WireError('malformed', `a frame breaks HTTP/2 (${breach})`)
        : new WireError('not-http2', 'the answer is not HTTP/2');
      for (const flight of this.flights) flight.fail(error);
      this.retire();
    }, PREFACE_BYTES);
    const pipe = new Duplex({
      read: () => socket.resume(),
      writev: (writes, done) => {
        const bytes = Buffer.concat(writes.map(({ chunk }) => chunk));
        // The socket reports its own errors.
        socket.write(editSent(bytes), () => done());
        sent(bytes);
      },
    });
    socket.on('data', (bytes: Buffer) => {
      const chunk = editReceived(bytes);
      received(chunk);
      if (!pipe.push(chunk)) socket.pause();
    });
    // Answers that came whole are read first.
    socket.on('end', () => {
      this.retired = true;
      setImmediate(() => this.close());
    });
    return pipe;
  }
}
