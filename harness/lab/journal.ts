import type { Request, Response } from '../../sbi/message.js';
import type { WireFailure } from '../../sbi/wire.js';

/** The name of the system under test in a journal. Every other party is the lab. */
export const SYSTEM = 'system';
export const NRF = 'nrf';

export const MAX_JOURNAL_EXCHANGES = 1000;
export const MAX_JOURNAL_BYTES = 8 * 2 ** 20;

/** A request and what came of it. */
export interface Exchange {
  /** Counts from 1; 0 is traffic outside any step. */
  step: number;
  from: string;
  to: string;
  time: number;
  /** Positions of the request and its answer in the order of all events. */
  sentAt: number;
  answeredAt?: number;
  request: Request;
  response?: Response;
  failure?: { kind: WireFailure; message: string };
  /** Part of a repeat without the header under test, which tells a refusal of that header from a broken rig. */
  control?: boolean;
}

function bytesOf({ headers, body }: Request | Response): number {
  return headers.reduce((sum, [name, value]) => sum + name.length + value.length, body.length);
}

/** The messages of one case, in order and bounded. */
export class Journal {
  readonly exchanges: Exchange[] = [];
  /** Set when the system sent more than a journal keeps. */
  overflowed = false;
  step = 0;
  control = false;
  private events = 0;
  private bytes = 0;

  /** Undefined when the journal is full. The lab's own requests always fit. */
  begin(from: string, to: string, request: Request): Exchange | undefined {
    this.bytes += bytesOf(request);
    if (from === SYSTEM && (this.exchanges.length >= MAX_JOURNAL_EXCHANGES || this.bytes > MAX_JOURNAL_BYTES)) {
      this.overflowed = true;
      return undefined;
    }
    const exchange: Exchange = { step: this.step, from, to, time: Date.now(), sentAt: ++this.events, request };
    if (this.control) exchange.control = true;
    this.exchanges.push(exchange);
    return exchange;
  }

  end(exchange: Exchange, outcome: Pick<Exchange, 'response' | 'failure'>): void {
    Object.assign(exchange, outcome, { answeredAt: ++this.events });
  }
}
