import { displayName } from '../../sbi/headers/index.js';
import type { Exchange } from '../lab/journal.js';
import type { HeaderMatch, PeerMatch } from '../vectors/match-schema.js';
import { observeForwarding } from './forwarding.js';
import { isPassedOn, observeHeader } from './headers.js';
import {
  describeHeader,
  forEvery,
  inRequest,
  inResponse,
  moot,
  type Observation,
  observe,
  observeCount,
} from './observation.js';
import type { StepView } from './recording.js';
import { describeOutcome } from './response.js';
import { observeTokens } from './tokens.js';

const nothingArrived = (name: string, view: StepView): string =>
  `no request reached ${name}; the answer is ${describeOutcome(view)}`;

function observeArrivedHeader(
  header: string,
  rule: HeaderMatch,
  name: string,
  arrivals: Exchange[],
  view: StepView,
): Observation {
  const expected = `${displayName(header)} reaches ${name}: ${describeHeader(view.sent.request, header)}`;
  if (view.controlWasDelivered && isPassedOn(rule)) {
    const observed = `${nothingArrived(name, view)}; the same request without the header was delivered`;
    return observe(false, expected, observed, inResponse(view.sent));
  }
  const each = arrivals.map((exchange) =>
    observeHeader(header, rule, {
      where: `at ${exchange.to}`,
      message: exchange.request,
      original: view.sent.request,
      evidence: inRequest(exchange),
    }),
  );
  return forEvery(
    each,
    moot(`a request at ${name}, to look at its ${displayName(header)}`, nothingArrived(name, view)),
  );
}

export function observePeer(peer: string, match: PeerMatch, view: StepView): Observation[] {
  const name = peer === 'target' ? 'any NF' : peer;
  const arrivals = view.delivered.filter(({ to }) => peer === 'target' || to === peer);
  const found: Observation[] = [];
  if (match.requests !== undefined) found.push(observeCount(match.requests, arrivals, 'request', `at ${name}`));
  if (match.requestsAfterNrfAnswer !== undefined) {
    // An SCP may try without a token first, and ask the NRF only when challenged (6.10.11.2.3).
    const answeredAt = view.tokenExchanges[0]?.exchange.answeredAt ?? 0;
    const later = arrivals.filter(({ sentAt }) => sentAt > answeredAt);
    found.push(observeCount(match.requestsAfterNrfAnswer, later, 'request', `at ${name} after the NRF's answer`));
  }
  for (const [header, rule] of Object.entries(match.headers ?? {})) {
    found.push(observeArrivedHeader(header, rule, name, arrivals, view));
  }
  for (const part of match.right ?? []) {
    const none = moot(`a request at ${name}, to look at its ${part}`, nothingArrived(name, view));
    found.push(
      forEvery(
        arrivals.flatMap((exchange) => observeForwarding(part, exchange, view)),
        none,
      ),
    );
  }
  const [first, ...rest] = arrivals;
  if (match.token && first) found.push(...observeTokens(match.token, [first, ...rest], view));
  else if (match.token) found.push(moot(`a request at ${name}, to look at its token`, nothingArrived(name, view)));
  return found;
}

/** A peer's name means nothing to a vendor without the ids that its profile has. */
function identified(name: string, { recording }: StepView): string {
  const peer = recording.cast.peers.find((candidate) => candidate.name === name);
  return peer
    ? `${name} (NF instance ${peer.nfInstanceId} at ${peer.apiRoot.authority})`
    : 'a port that no NF of this case has';
}

function describeArrivals(view: StepView): string {
  const names = [...new Set(view.delivered.map(({ to }) => to))];
  return names.length > 0
    ? `it reached ${names.map((name) => identified(name, view)).join(' and ')}`
    : nothingArrived('any NF', view);
}

export function observeReached(allowed: string[], view: StepView): Observation {
  const astray = view.delivered.find(({ to }) => !allowed.includes(to));
  const expected = `the request reaches ${allowed.map((name) => identified(name, view)).join(' or ')}`;
  const met = view.delivered.length > 0 && !astray;
  return observe(met, expected, describeArrivals(view), astray ? inRequest(astray) : inResponse(view.sent));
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
