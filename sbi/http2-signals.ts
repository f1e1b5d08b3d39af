import { constants, type ServerHttp2Stream } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { holdAsOnlyStream } from './http2-stream-limit.js';
import { WireError } from './wire.js';

/** The first four come before an answer, and the others in its place. */
export const SIGNALS = ['ping', 'early-hints', 'goaway', 'one-stream', 'refused-stream', 'goaway-unprocessed'] as const;

export type Signal = (typeof SIGNALS)[number];

/** Does something on a request's connection. Rejects with a WireError when the request is left without an answer. */
export type Signaller = (signal: Signal, waitMs: number) => Promise<void>;

/** The connection that a request came on. */
export interface ServedConnection {
  signal: Signaller;
  /** The shortest time between two of the client's PINGs so far: Infinity after one, undefined before. */
  pingGapMs?: number;
}

/** Time for a client that gives its streams up at a GOAWAY to do so. */
const DRAIN_MS = 60;

export const PING_DATA: Buffer = Buffer.from('sbi-ping');

function isAcknowledged(stream: ServerHttp2Stream, waitMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    setTimeout(resolve, waitMs, false).unref();
    stream.session?.ping(PING_DATA, (error, _, data) => resolve(!error && PING_DATA.equals(data)));
  });
}

/** `retire` is called once the connection takes no more requests. */
export function signallerOf(stream: ServerHttp2Stream, retire: () => void): Signaller {
  return async (signal, waitMs) => {
    const { session, id = 1 } = stream;
    const goAway = (lastStream: number): void => {
      retire();
      session?.goaway(constants.NGHTTP2_NO_ERROR, lastStream);
    };
    if (signal === 'early-hints') return stream.additionalHeaders({ ':status': 103 });
    if (signal === 'one-stream') return holdAsOnlyStream(stream);
    if (signal === 'ping') {
      if (await isAcknowledged(stream, waitMs)) return;
      throw new WireError('reset', "the mock's PING was not acknowledged with its own data");
    }
    if (signal === 'goaway') {
      goAway(id);
      await sleep(DRAIN_MS);
      if (!stream.closed && !stream.destroyed) return;
      throw new WireError('reset', "the request was given up after the mock's GOAWAY, which had accepted it");
    }
    // Node cannot name stream 0 as the last.
    if (signal === 'goaway-unprocessed' && id > 1) {
      goAway(id - 2);
      await new Promise((closed) => stream.once('close', closed));
      throw new WireError('reset', 'the mock turned the request away with GOAWAY, unprocessed');
    }
    stream.close(constants.NGHTTP2_REFUSED_STREAM);
    throw new WireError('reset', 'the mock turned the request away with REFUSED_STREAM');
  };
}
