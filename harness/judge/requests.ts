import { displayName } from '../../sbi/headers/index.js';
import { pathAndQuery } from '../../sbi/message.js';
import type { Exchange } from '../lab/journal.js';
import { isComparison, type RequestMatch } from '../vectors/match-schema.js';
import { addressOf, isAddressedTo, observeSameness, observeServed } from './attempts.js';
import { observeForwarding } from './forwarding.js';
import { observeMessage } from './message.js';
import {
  describeHeader,
  forEvery,
  forSome,
  inRequest,
  inResponse,
  moot,
  type Observation,
  observe,
  observeCount,
  quoted,
} from './observation.js';
import { observeOtherScopes, observeUse } from './request-features.js';
import { describeOutcome, type StepView } from './step-view.js';
import { observeTokens } from './tokens.js';

/** The requests of the system that a match speaks of. */
export interface Requests {
  noun: string;
  receiver: string;
  in(view: StepView): Exchange[];
  /** Which of them must fit. */
  judged: 'every' | 'some' | 'first';
}

export const arrivalsAt = (peer: string): Requests => ({
  noun: 'request',
  receiver: peer === 'target' ? 'any NF' : peer,
  in: ({ delivered }) => delivered.filter(({ to }) => peer === 'target' || to === peer),
  judged: 'every',
});

export function nothingArrived({ noun, receiver }: Pick<Requests, 'noun' | 'receiver'>, view: StepView): string {
  return `no ${noun} reached ${receiver}${view.sent ? `; the answer is ${describeOutcome(view)}` : ''}`;
}

function observeCounts(match: RequestMatch, requests: Requests, view: StepView): Observation[] {
  const own = requests.in(view);
  // An SCP may try without a token first, and ask the NRF only when challenged (6.10.11.2.3).
  const answeredAt = view.tokenExchanges[0]?.exchange.answeredAt ?? 0;
  const counts = [
    [match.requests, own, ''],
    [match.requestsSoFar, [...view.earlier, view].flatMap(requests.in), ' since the case began'],
    [match.requestsAfterNrfAnswer, own.filter(({ sentAt }) => sentAt > answeredAt), " after the NRF's answer"],
  ] as const;
  return counts.flatMap(([wanted, exchanges, when]) =>
    wanted === undefined ? [] : observeCount(wanted, exchanges, requests.noun, `at ${requests.receiver}${when}`),
  );
}

function observeRequest(match: RequestMatch, exchange: Exchange, where: string, view: StepView): Observation[] {
  const { request } = exchange;
  const { path, query } = pathAndQuery(request);
  const evidence = inRequest(exchange);
  const parameters = new URLSearchParams(query);
  const look = (part: string, met: boolean, expected: string, observed: string): Observation =>
    observe(met, `the ${part} ${where} ${expected}`, `the ${part} ${where} is ${quoted(observed)}`, evidence);
  const subject = { where, message: request, original: view.sent?.request, evidence };
  return [
    ...(match.method ? [look('method', request.method === match.method, `is ${match.method}`, request.method)] : []),
    ...(match.path ? [look('path', path.endsWith(match.path), `ends with ${match.path}`, path)] : []),
    ...Object.entries(match.query ?? {}).map(([name, value]) =>
      look(
        'query',
        value === 'any' ? parameters.has(name) : parameters.get(name) === value,
        `has ${name}${value === 'any' ? '' : `=${value}`}`,
        query,
      ),
    ),
    ...(match.addresses
      ? [look('apiRoot', isAddressedTo(match.addresses, request), `is ${match.addresses}`, addressOf(request))]
      : []),
    ...(match.sameAsFirst ? [observeSameness(exchange, view)] : []),
    ...(match.served ? [observeServed(exchange, view)] : []),
    ...observeMessage(match, subject, view.recording.surroundings.nfSetId),
    ...(match.right ?? []).map((part) => observeForwarding(part, subject, view)),
    ...(match.uses ? [observeUse(match.uses, exchange, view)] : []),
    ...(match.otherScopes ? [observeOtherScopes(exchange)] : []),
  ];
}

/** A header that kept the whole request from arriving has not crossed. */
function observeRefusedHeaders(match: RequestMatch, requests: Requests, view: StepView): Observation[] {
  const { sent, controlWasDelivered } = view;
  if (!sent || !controlWasDelivered || requests.judged === 'some') return [];
  const observed = `${nothingArrived(requests, view)}; the same request without the header was delivered`;
  return Object.entries(match.headers ?? {})
    .filter(([, rule]) => isComparison(rule))
    .map(([name]) => `${displayName(name)} reaches ${requests.receiver}: ${describeHeader(sent.request, name)}`)
    .map((expected) => observe(false, expected, observed, inResponse(sent)));
}

const CONTENT = [
  'method',
  'path',
  'query',
  'addresses',
  'sameAsFirst',
  'served',
  'headers',
  'body',
  'routingBinding',
  'binding',
  'right',
  'token',
  'uses',
  'otherScopes',
] as const;

export function observeRequests(match: RequestMatch, requests: Requests, view: StepView): Observation[] {
  const { noun, receiver, judged } = requests;
  const counts = observeCounts(match, requests, view);
  const [first, ...rest] = requests.in(view).slice(0, judged === 'first' ? 1 : undefined);
  if (CONTENT.every((member) => match[member] === undefined)) return counts;
  const none = moot(`a ${noun} at ${receiver}`, nothingArrived(requests, view));
  if (!first) return [...counts, ...observeRefusedHeaders(match, requests, view), none];
  const each = [first, ...rest].map((exchange) =>
    observeRequest(match, exchange, judged === 'every' ? `at ${exchange.to}` : `on the ${noun}`, view),
  );
  const combine = judged === 'some' ? forSome : forEvery;
  return [
    ...counts,
    ...(each[0] ?? []).map((_, index) =>
      combine(
        each.flatMap((found) => found[index] ?? []),
        none,
      ),
    ),
    ...(match.token ? observeTokens(match.token, [first, ...rest], view) : []),
  ];
}

/** A peer's name means nothing to a vendor without the ids that its profile has. */
function identified(name: string, { recording }: StepView): string {
  const peer = recording.surroundings.nfs.find((candidate) => candidate.name === name);
  return peer
    ? `${name} (NF instance ${peer.nfInstanceId} at ${peer.apiRoot.authority})`
    : 'a port that no NF of this case has';
}

function describeArrivals(view: StepView): string {
  const names = [...new Set(view.delivered.map(({ to }) => to))];
  return names.length > 0
    ? `it reached ${names.map((name) => identified(name, view)).join(' and ')}`
    : nothingArrived(arrivalsAt('target'), view);
}

export function observeReached(allowed: string[], view: StepView): Observation {
  const astray = view.delivered.find(({ to }) => !allowed.includes(to));
  const expected = `the request reaches ${allowed.map((name) => identified(name, view)).join(' or ')}`;
  const evidence = astray ? inRequest(astray) : view.sent && inResponse(view.sent);
  return observe(view.delivered.length > 0 && !astray, expected, describeArrivals(view), evidence);
}

export function observeAvoided(forbidden: string[], view: StepView): Observation {
  const astray = view.delivered.find(({ to }) => forbidden.includes(to));
  return observe(
    !astray,
    `the request does not reach ${forbidden.join(' or ')}`,
    describeArrivals(view),
    astray && inRequest(astray),
  );
}
