import { once } from 'node:events';
import {
  constants,
  createSecureServer,
  createServer,
  type Http2Session,
  type IncomingHttpHeaders,
  type SecureServerOptions,
  type ServerHttp2Stream,
} from 'node:http2';
import type { AddressInfo, Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { type ServedConnection, signallerOf } from './http2-signals.js';
import { MAX_STREAMS } from './http2-stream-limit.js';
import { withKeyLog } from './key-log.js';
import { NO_BODY, type Request, type Response } from './message.js';
import { linesFromRaw, outgoingHeaders, readBody } from './wire.js';

export type Handler = (request: Request) => Response | Promise<Response>;
/** A handler that also acts on the request's connection. */
export type SignallingHandler = (request: Request, connection: ServedConnection) => Response | Promise<Response>;

export interface ListenOptions {
  host: string;
  port: number;
  tls?: SecureServerOptions;
  /** Turns the next request of a connection away with GOAWAY, unprocessed. */
  requestsPerConnection?: number;
  /** Told of a connection that never got as far as a request. */
  onRefusal?: (reason: string) => void;
}

export interface Listener {
  port: number;
  close(): Promise<void>;
}

const MAX_CONNECTIONS = 512;
/** Time for a client to read the last answers of a connection that is being ended. */
const LINGER_MS = 1000;

async function serve(
  stream: ServerHttp2Stream,
  headers: IncomingHttpHeaders,
  raw: readonly string[],
  handler: Handler,
): Promise<void> {
  if (!stream.endAfterHeaders && /^100-continue$/i.test(headers.expect ?? ''))
    stream.additionalHeaders({ ':status': 100 });
  const response = await handler({
    method: headers[':method'] ?? '',
    authority: headers[':authority'] ?? headers.host ?? '',
    path: headers[':path'] ?? '',
    headers: linesFromRaw(raw),
    // A tunnel's stream stays open until it is answered.
    body: stream.endAfterHeaders || headers[':method'] === 'CONNECT' ? NO_BODY : await readBody(stream),
  });
  if (stream.destroyed) return;
  const endStream = response.body.length === 0;
  stream.respond({ ':status': response.status, ...outgoingHeaders(response.headers) }, { endStream });
  if (!endStream) stream.end(response.body);
}

/** After its GOAWAY, Node stops reading a socket and never sees the client hang up. */
function hangUpWhenDone(session: Http2Session, streams: Promise<unknown>[] | undefined, sockets: Set<Socket>): void {
  const socket = [...sockets].find(({ remotePort }) => remotePort === session.socket.remotePort);
  void Promise.all(streams ?? []).then(() => setTimeout(() => socket?.destroy(), LINGER_MS).unref());
}

/** Serves HTTP/2, in clear text with prior knowledge unless TLS is given. A handler that throws resets its stream. */
export async function listen(options: ListenOptions, handler: SignallingHandler): Promise<Listener> {
  const { host, port, tls, onRefusal, requestsPerConnection = Infinity } = options;
  const settings = { maxConcurrentStreams: MAX_STREAMS };
  const server = tls ? withKeyLog(createSecureServer({ ...tls, settings })) : createServer({ settings });
  server.maxConnections = MAX_CONNECTIONS;
  const sockets = new Set<Socket>();
  const serving = new WeakMap<Http2Session, Promise<unknown>[]>();
  server.on('connection', (socket: Socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  const pingGaps = new WeakMap<Http2Session, number>();
  server.on('session', (session: Http2Session) => {
    let latest = -Infinity;
    session.on('ping', () => {
      pingGaps.set(session, Math.min(Date.now() - latest, pingGaps.get(session) ?? Infinity));
      latest = Date.now();
    });
  });
  server.on('stream', (stream: ServerHttp2Stream, headers: IncomingHttpHeaders, _flags: number, raw: string[] = []) => {
    // A peer may reset a stream at any time.
    stream.on('error', () => undefined);
    // A client numbers its streams 1, 3, 5 and so on.
    const lastServed = 2 * requestsPerConnection - 1;
    const { session, id = 0 } = stream;
    const closing = (): Promise<unknown> => new Promise((done) => stream.on('close', done));
    if (session && id === lastServed + 2) hangUpWhenDone(session, serving.get(session), sockets);
    if (id > lastServed) return session?.goaway(constants.NGHTTP2_NO_ERROR, lastServed);
    if (session && Number.isFinite(lastServed)) serving.set(session, [...(serving.get(session) ?? []), closing()]);
    const signal = signallerOf(stream, () => session && hangUpWhenDone(session, [closing()], sockets));
    serve(stream, headers, raw, (request) =>
      handler(request, { signal, pingGapMs: session && pingGaps.get(session) }),
    ).catch(() => stream.close(constants.NGHTTP2_INTERNAL_ERROR));
  });
  server.on('tlsClientError', (error: NodeJS.ErrnoException, socket: TLSSocket) => {
    onRefusal?.(`TLS failed (${socket.authorizationError ?? error.code})`);
  });
  server.on('sessionError', (error: NodeJS.ErrnoException) => {
    if (error.code === 'ERR_HTTP2_ERROR') onRefusal?.(`it did not speak ${tls ? '' : 'cleartext '}HTTP/2`);
  });
  server.listen(port, host);
  await once(server, 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}
