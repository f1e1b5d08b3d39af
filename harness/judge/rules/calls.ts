import { displayName } from '../../../sbi/headers/index.js';
import { headerValue, type Request } from '../../../sbi/message.js';
import type { Dealing, KnownCall } from '../../lab/dealing.js';
import type { Exchange } from '../../lab/journal.js';
import { describeHeader } from '../observation.js';
import type { MessageRule, SystemMessage } from './rule.js';

/** One attempt at a request that the lab made a consumer send. */
export interface Attempt extends KnownCall, Omit<Dealing, 'call'> {
  request: Request;
  exchange: Exchange;
  scpPrefix: string;
  /** The exchanges of the case that the lab had finished when it came. */
  earlier: Exchange[];
}

function attemptOf({ exchange, fromLab, surroundings }: SystemMessage): Attempt | undefined {
  if (!exchange.dealing?.call) return undefined;
  const { call, producer, resource } = exchange.dealing;
  const earlier = fromLab
    .map((one) => one.exchange)
    .filter(({ answeredAt = Infinity }) => answeredAt < exchange.sentAt);
  const scpPrefix = surroundings?.scp?.prefix ?? '';
  return Object.assign({ producer, resource, scpPrefix, request: exchange.request, exchange, earlier }, call);
}

/** The rules look at one message in turn. */
let latest: { sent: SystemMessage; attempt?: Attempt } | undefined;

export function ruleOnCalls(
  requirement: string,
  expected: string,
  check: (attempt: Attempt) => string[] | undefined,
): MessageRule {
  return {
    requirement,
    expected,
    roles: ['consumer'],
    inspect: (sent) => {
      if (latest?.sent !== sent) latest = { sent, attempt: attemptOf(sent) };
      return latest.attempt && check(latest.attempt);
    },
  };
}

export const has = (request: Request, header: string): boolean =>
  headerValue(request, header.toLowerCase()) !== undefined;

/** No problem, or what the header is. */
export function showUnless(isRight: unknown, request: Request, header: string, more = ''): string[] {
  return isRight ? [] : [`${displayName(header)} is ${describeHeader(request, header.toLowerCase())}${more}`];
}

export const isRepeatOf = ({ exchange }: Attempt, other: Exchange): boolean =>
  other.dealing?.call === exchange.dealing?.call;

/** Nothing is known against an id while the consumer has registered none. */
export const mayBeOwnId = ({ consumer: { instanceIds } }: Attempt, id: unknown): boolean =>
  instanceIds.length === 0 || instanceIds.includes(String(id).toLowerCase());
