import { displayName } from '../../../sbi/headers/index.js';
import { headerValue, headerValues, type Message } from '../../../sbi/message.js';
import { type Exchange, NRF, SYSTEM } from '../../lab/journal.js';
import { isEquivalent } from '../headers.js';
import { describeHeader, type Evidence } from '../observation.js';
import type { MessageRule, SystemMessage } from './rule.js';

/** The lab's message that this one passes on, if it is of that kind. */
export const originalOf = ({ relayOf, part }: SystemMessage, kind = part): Message | undefined =>
  part === kind ? relayOf?.[part] : undefined;

/** The same, unless the message may be the SCP's own error, which can have the status and the cause of a producer's. */
export function passedOn(sent: SystemMessage, kind = sent.part): Message | undefined {
  const isError = sent.part === 'response' && Number(sent.exchange.response?.status) >= 429;
  return isError && /^scp-/i.test(headerValue(sent.message, 'server') ?? '') ? undefined : originalOf(sent, kind);
}

/** The lab's messages that the SCP had at hand for this one. Undefined when that is not known. */
export function sourcesOf({ part, exchange, relayOf, exchanges }: SystemMessage): Message[] | undefined {
  if (part === 'request') return relayOf && [relayOf.request];
  const delivered = exchanges.filter(({ from, to }) => from === SYSTEM && to !== NRF);
  if (exchange.from === NRF || delivered.some(({ cause }) => !cause)) return undefined;
  return delivered.flatMap(({ cause, response }) => (cause === exchange && response) || []);
}

export const wasRedirected = (asked: Exchange, exchanges: Exchange[]): boolean =>
  exchanges.some(({ cause, response }) => cause === asked && [307, 308].includes(response?.status ?? 0));

export function changedHeaders(message: Message, original: Message, names: string[], isExact = false): string[] {
  const text = (one: Message, name: string): string =>
    headerValues(one, name)
      .map((line) => line.trim())
      .join('\n');
  const isKept = (name: string): boolean =>
    isExact
      ? text(message, name) === text(original, name)
      : isEquivalent(name, headerValue(message, name), headerValue(original, name));
  return names
    .filter((name) => headerValue(original, name) !== undefined && !isKept(name))
    .map((name) => `${displayName(name)} is ${describeHeader(message, name)}, not ${describeHeader(original, name)}`);
}

/** A header must cross an SCP on every attempt. `isExact`: as the same text, not only with the same meaning. */
export function headerCrosses(requirement: string, part: Evidence['part'], name: string, isExact = false): MessageRule {
  return {
    requirement,
    roles: ['scp'],
    expected: `every ${part} that is passed on keeps its ${displayName(name)}`,
    inspect: (sent) => {
      const original = originalOf(sent, part);
      if (!original || headerValue(original, name) === undefined) return undefined;
      return changedHeaders(sent.message, original, [name], isExact);
    },
  };
}

/** The named headers that are on the SCP's message, though nothing that it had at hand had them. */
export function inventedHeaders(sent: SystemMessage, names: string[]): string[] | undefined {
  const sources = sourcesOf(sent);
  const isInvented = (name: string): boolean =>
    headerValue(sent.message, name) !== undefined && !sources?.some((one) => headerValue(one, name) !== undefined);
  return (
    sources &&
    names
      .filter(isInvented)
      .map((name) => `${displayName(name)} is ${describeHeader(sent.message, name)}, but none came`)
  );
}
