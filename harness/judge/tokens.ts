import { headerValue } from '../../sbi/message.js';
import { bearerToken, readClaims } from '../../sbi/tokens.js';
import { tokenGivenIn } from '../lab/expiry.js';
import type { Exchange } from '../lab/journal.js';
import type { RequestMatch } from '../vectors/match-schema.js';
import { grantsIn } from './grants.js';
import { forEvery, inRequest, moot, type Observation, observe, quoted } from './observation.js';
import type { StepView } from './step-view.js';
import { type Aspect, tokenFit } from './token-fit.js';
import { isChallenged, slicesOf, wasReplaced } from './token-use.js';

type TokenMatch = NonNullable<RequestMatch['token']>;

const ORIGINS = {
  none: 'no token',
  any: 'a token',
  presented: 'the token that the consumer presented',
  granted: 'a token that the NRF granted to the system',
  unknown: 'an Authorization header that is no "Bearer" token of this case',
};

function originOf({ request }: Exchange, { sent, recording }: StepView): keyof typeof ORIGINS {
  if (headerValue(request, 'authorization') === undefined) return 'none';
  const token = bearerToken(request);
  if (sent && token !== undefined && token === bearerToken(sent.request)) return 'presented';
  return grantsIn(recording.exchanges).some((grant) => grant.token === token) ? 'granted' : 'unknown';
}

function observeOrigin(wanted: keyof typeof ORIGINS, which: string, exchange: Exchange, view: StepView): Observation {
  const origin = originOf(exchange, view);
  const label = `the ${which} request at ${exchange.to} carries`;
  return observe(
    wanted === 'any' ? origin !== 'none' : origin === wanted,
    `${label} ${ORIGINS[wanted]}`,
    `${label} ${ORIGINS[origin]}`,
    inRequest(exchange),
  );
}

/** Whether a request carries a token that the lab gave out in that step. */
function observeStepOfToken(step: number, isWanted: boolean, exchange: Exchange, { recording }: StepView): Observation {
  const given = recording.exchanges.flatMap((one) =>
    tokenGivenIn(one) ? [{ step: one.step, token: String(tokenGivenIn(one)) }] : [],
  );
  const describe = (one: (typeof given)[number]): string => {
    const { iss: _issuer, sub: _consumer, exp = 0, ...limits } = readClaims(one.token) ?? {};
    return `the token of step ${one.step} (${quoted(limits)}${exp * 1000 < exchange.time ? ', expired' : ''})`;
  };
  const named = given.find((one) => one.step === step);
  if (!named) return moot(`a token from step ${step}`, 'the lab gave out none there');
  const presented = bearerToken(exchange.request);
  const origin = given.find(({ token }) => token === presented);
  return observe(
    (origin?.step === step) === isWanted,
    `the request ${isWanted ? 'carries' : 'does not carry'} ${describe(named)}`,
    `the request carries ${origin ? describe(origin) : presented ? 'a token from elsewhere' : 'no Bearer token'}`,
    inRequest(exchange),
  );
}

function observeFit(aspect: Aspect, exchange: Exchange, { recording, intent, sent }: StepView): Observation[] {
  const claims = readClaims(bearerToken(exchange.request) ?? '');
  const producer =
    recording.surroundings.nfs.find(({ name }) => name === exchange.to) ??
    (exchange.label ? intent.receiver : undefined);
  const isRelayed = recording.surroundings.role === 'scp' && sent;
  const fit =
    claims &&
    producer &&
    tokenFit(aspect, claims, {
      ...slicesOf(isRelayed ? sent.request : exchange.request),
      consumerId: intent.sender?.nfInstanceId,
      producer,
      scopes: intent.operation?.scopes ?? [],
      askedAt: isRelayed ? sent.time : exchange.time,
    });
  if (!fit) return [];
  const [met, expected, observed] = fit;
  const isExcused = !met && aspect === 'scope' && isRelayed && wasReplaced(exchange, recording.exchanges);
  const label = `the token at ${producer.name}`;
  const sequel = isExcused ? ', and was given up when it was challenged' : '';
  return [
    observe(met || Boolean(isExcused), `${label} ${expected}`, `${label} ${observed}${sequel}`, inRequest(exchange)),
  ];
}

const challengesBefore = ({ sentAt }: Exchange, all: Exchange[]): Exchange[] =>
  all.filter((one) => isChallenged(one) && (one.answeredAt ?? Infinity) < sentAt);

function observeRepeat(isWanted: boolean, judged: Exchange[], all: Exchange[]): Observation {
  const repeat = judged.find((one) =>
    challengesBefore(one, all).some(({ request }) => bearerToken(request) === bearerToken(one.request)),
  );
  const observed = repeat ? `${repeat.to} got the same token again after its challenge` : 'it was not sent again';
  const shown = repeat ?? judged.at(-1);
  return observe(
    isWanted === (repeat !== undefined),
    `a challenged token is ${isWanted ? '' : 'not '}sent again`,
    observed,
    shown && inRequest(shown),
  );
}

/** Says nothing until a challenge has been followed by another request. */
export function observeChallengedToken(view: StepView): Observation[] {
  const all = [...view.earlier, view].flatMap(({ delivered }) => delivered);
  const later = view.delivered.filter((one) => challengesBefore(one, all).length > 0);
  return later.length > 0 ? [observeRepeat(false, later, all)] : [];
}

/** Judges the tokens on the requests that reached a peer. */
export function observeTokens(match: TokenMatch, arrivals: [Exchange, ...Exchange[]], view: StepView): Observation[] {
  const [first, last = first] = [arrivals[0], arrivals.at(-1)];
  const found: Observation[] = [];
  if (match.first) found.push(observeOrigin(match.first, 'first', first, view));
  if (match.last) found.push(observeOrigin(match.last, 'last', last, view));
  if (match.from) found.push(observeStepOfToken(match.from, true, last, view));
  if (match.notFrom) found.push(observeStepOfToken(match.notFrom, false, last, view));
  for (const aspect of match.fits ?? []) {
    const none = moot(`the token fits the request's ${aspect}`, `no token reached ${first.to}`);
    found.push(
      forEvery(
        arrivals.flatMap((exchange) => observeFit(aspect, exchange, view)),
        none,
      ),
    );
  }
  if (match.repeated === undefined) return found;
  const unchallenged = moot('a challenge to a token', 'no token was challenged');
  return [...found, arrivals.some(isChallenged) ? observeRepeat(match.repeated, arrivals, arrivals) : unchallenged];
}
