import type { Http2Session, ServerHttp2Stream } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { WireError } from './wire.js';

/** What a server of ours usually allows on one connection. */
export const MAX_STREAMS = 128;

/** Time for a client to take in the limit, and to open a stream too many if it is going to. */
const HOLD_MS = 30;
/** The limit outlasts the hold, so that it is in force when the client's next requests come. */
const LIMIT_MS = 150;

const restorers = new WeakMap<Http2Session, NodeJS.Timeout>();

function allow(session: Http2Session, maxConcurrentStreams: number): void {
  if (!session.closed && !session.destroyed) session.settings({ maxConcurrentStreams });
}

/**
 * Limits the connection to one stream for a while, and keeps this one open. Node ends the connection of a client that
 * exceeds a limit which it has acknowledged (RFC 9113 5.1.2), and then this rejects with a WireError.
 */
export async function holdAsOnlyStream({ session }: ServerHttp2Stream): Promise<void> {
  if (!session) return;
  if (!restorers.has(session)) allow(session, 1);
  clearTimeout(restorers.get(session));
  const restore = (): void => {
    restorers.delete(session);
    allow(session, MAX_STREAMS);
  };
  restorers.set(session, setTimeout(restore, LIMIT_MS).unref());
  let isBroken = false;
  const onError = ({ code }: NodeJS.ErrnoException): void => {
    isBroken ||= code === 'ERR_HTTP2_ERROR';
  };
  session.on('error', onError);
  await sleep(HOLD_MS);
  session.off('error', onError);
  if (isBroken)
    throw new WireError('reset', 'the connection ended with a protocol error while the mock allowed one stream on it');
}
