import { type HeaderValues, OCI, parseHeader } from '../../sbi/headers/index.js';
import { headerValue, type Request, type Response } from '../../sbi/message.js';
import type { WireFailure } from '../../sbi/wire.js';
import { causeOf } from '../errors.js';
import type { Dealing } from './dealing.js';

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
  /** The request to the system that made it send this one. Left out where that is unsure. */
  cause?: Exchange;
  /** What it is about: "request", or "notification 2" and "subscription 2" for the second subscription's. */
  label?: string;
  /** In a capture, the packets that hold its messages. */
  frames?: { request: number[]; response?: number[] };
  dealing?: Dealing;
  /** The media type in which the system takes this operation. */
  usualType?: string;
  /** The shortest time between two of the system's PINGs on this request's connection. */
  pingGapMs?: number;
}

/** The overload reports with which the lab's side of an exchange asks for less traffic. */
export function reductionsAskedIn({ from, request, response }: Exchange): HeaderValues[typeof OCI] {
  const message = from === SYSTEM ? response : request;
  const value = message && headerValue(message, OCI);
  const reports = value === undefined ? undefined : parseHeader(OCI, value);
  return reports?.ok ? reports.value.filter(({ metric }) => metric > 0) : [];
}

/** Whether a system may take this for a sign that the peer is unwell, and avoid it for a while. */
export const isSetback = (exchange: Exchange): boolean =>
  exchange.failure !== undefined ||
  exchange.response?.status === 429 ||
  Number(exchange.response?.status) >= 500 ||
  reductionsAskedIn(exchange).length > 0;

function bytesOf({ headers, body }: Request): number {
  return headers.reduce((sum, [name, value]) => sum + name.length + value.length, body.length);
}

/** The messages of one case, in order and bounded. */
export class Journal {
  readonly exchanges: Exchange[] = [];
  /** Set when the system sent more than a journal keeps. */
  overflowed = false;
  /** Set when a request came only after its trigger had returned. */
  hasSeenLateRequest = false;
  private events = 0;
  private bytes = 0;

  /** What the system sends once the journal is full is not kept. The lab's own requests always fit. */
  begin(from: string, to: string, request: Request): Exchange {
    this.bytes += bytesOf(request);
    const exchange: Exchange = { step: 0, from, to, time: Date.now(), sentAt: ++this.events, request };
    if (from === SYSTEM && (this.exchanges.length >= MAX_JOURNAL_EXCHANGES || this.bytes > MAX_JOURNAL_BYTES))
      this.overflowed = true;
    else this.exchanges.push(exchange);
    return exchange;
  }

  /** Records what comes of an exchange: its answer, or the failure on the wire. */
  async end(exchange: Exchange, answer: () => Response | Promise<Response>): Promise<Exchange> {
    try {
      exchange.response = await answer();
    } catch (error) {
      exchange.failure = { kind: Object(error).kind ?? 'reset', message: causeOf(error) };
    }
    exchange.answeredAt = ++this.events;
    return exchange;
  }
}
