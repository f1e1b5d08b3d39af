import { parseJsonObject } from '../../sbi/json.js';
import { headerValues, type Message, type Response } from '../../sbi/message.js';
import type { Exchange } from '../lab/journal.js';
import type { Count } from '../vectors/match-schema.js';

export interface Evidence {
  exchange: Exchange;
  part: 'request' | 'response';
}

/** A message that the judge looks at. */
export interface Subject {
  /** Such as "at udm". */
  where: string;
  message: Message;
  /** The lab's message that this one passes on or answers. */
  original?: Message;
  evidence: Evidence;
}

/** One thing that the judge looked at. `moot`: the message to look at never came. */
export interface Observation {
  outcome: 'met' | 'unmet' | 'moot';
  expected: string;
  observed: string;
  /** It holds only because neither message has what is compared. */
  isEmpty?: boolean;
  evidence?: Evidence;
}

const MAX_QUOTED = 600;

export function observe(met: boolean, expected: string, observed: string, evidence?: Evidence): Observation {
  return { outcome: met ? 'met' : 'unmet', expected, observed, evidence };
}

export function moot(expected: string, observed: string): Observation {
  return { outcome: 'moot', expected, observed };
}

export const inRequest = (exchange: Exchange): Evidence => ({ exchange, part: 'request' });
export const inResponse = (exchange: Exchange): Evidence => ({ exchange, part: 'response' });

/** Holds when it holds for each; otherwise the first miss speaks. */
export function forEvery(observations: Observation[], ifNone: Observation): Observation {
  return observations.find(({ outcome }) => outcome === 'unmet') ?? observations.at(-1) ?? ifNone;
}

export function forSome(observations: Observation[], ifNone: Observation): Observation {
  return observations.find(({ outcome }) => outcome === 'met') ?? observations.at(-1) ?? ifNone;
}

export function quoted(value: unknown): string {
  const text = typeof value === 'string' ? `"${value}"` : (JSON.stringify(value) ?? 'absent');
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count > 1 ? 's' : ''}`;
}

export function describeHeader(message: Message, name: string): string {
  const values = headerValues(message, name);
  return values.length > 0 ? values.map(quoted).join(' and ') : 'absent';
}

export function describeAnswer({ status, body }: Response): string {
  const cause = parseJsonObject(body)?.cause;
  return typeof cause === 'string' ? `${status} with cause ${quoted(cause)}` : String(status);
}

export function observeCount(wanted: Count, exchanges: Exchange[], noun: string, where: string): Observation {
  const { atLeast = 0, atMost = Infinity } = typeof wanted === 'number' ? { atLeast: wanted, atMost: wanted } : wanted;
  const bounds = [
    atLeast > 0 && `at least ${counted(atLeast, noun)}`,
    atMost < Infinity && `at most ${counted(atMost, noun)}`,
  ];
  const expected = atLeast === atMost ? counted(atMost, noun) : bounds.filter(Boolean).join(' and ');
  const surplus = exchanges[atMost];
  const met = exchanges.length >= atLeast && !surplus;
  return observe(
    met,
    `${expected} ${where}`,
    `${counted(exchanges.length, noun)} ${where}`,
    surplus && inRequest(surplus),
  );
}
