import type { SecureClientSessionOptions } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { Http2Connection, Unprocessed } from './http2-connection.js';
import type { FrameEditor } from './http2-editor.js';
import type { Request, Response } from './message.js';
import { WireError, wireError } from './wire.js';

/** The pause before each try of a request that the peer leaves unprocessed (TS 29.500 5.2.8). */
const PAUSES_MS = [0, 0, 10, 50, 200];
/** Later tries get a connection to themselves, so that a crowd of requests cannot use up each other's tries. */
const SHARED_TRIES = 2;

export interface ClientHabits {
  editor?: FrameEditor;
  pausesMs?: number[];
}

/** An HTTP/2 client that keeps repeated header lines apart, with one connection for each origin and name. */
export class Http2Client {
  private readonly current = new Map<string, Http2Connection>();
  private readonly open = new Set<Http2Connection>();
  private closings = 0;

  constructor(
    private readonly tls: SecureClientSessionOptions = {},
    private readonly habits: ClientHabits = {},
  ) {}

  /** Rejects with a WireError only. The timeout covers all tries. Requests with one `connection` name share one. */
  async send(origin: string, request: Request, timeoutMs: number, connection = ''): Promise<Response> {
    const deadline = performance.now() + timeoutMs;
    const whenLate = `no whole answer came within ${timeoutMs / 1000} s`;
    const { closings } = this;
    const { pausesMs = PAUSES_MS } = this.habits;
    let refusal = '';
    for (const [tries, pauseMs] of pausesMs.entries()) {
      if (pauseMs > 0) await sleep(pauseMs);
      if (closings !== this.closings) throw new WireError('reset', 'the connection was closed');
      let own: Http2Connection | undefined;
      try {
        if (tries >= SHARED_TRIES) own = this.connect(origin);
        const leftMs = Math.max(1, Math.ceil(deadline - performance.now()));
        return await (own ?? this.shared(origin, connection)).exchange(request, leftMs, whenLate);
      } catch (error) {
        if (!(error instanceof Unprocessed)) throw wireError(error);
        refusal = error.message;
      } finally {
        own?.retire();
      }
    }
    throw new WireError('reset', `the stream was closed unprocessed on all ${pausesMs.length} tries (${refusal})`);
  }

  /** Ends every connection and request at once, whatever the peers do. */
  close(): void {
    this.closings += 1;
    for (const connection of this.open) connection.close();
  }

  private shared(origin: string, name: string): Http2Connection {
    const key = `${origin} ${name}`;
    const known = this.current.get(key);
    const connection = known?.isUsable ? known : this.connect(origin, key);
    this.current.set(key, connection);
    return connection;
  }

  private connect(origin: string, key = ''): Http2Connection {
    const forget = (): void => {
      this.open.delete(connection);
      if (this.current.get(key) === connection) this.current.delete(key);
    };
    const connection = new Http2Connection(origin, this.tls, forget, this.habits.editor);
    this.open.add(connection);
    return connection;
  }
}
