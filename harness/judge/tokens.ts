import { demandedScopes } from '../../mocks/operations.js';
import { headerValue } from '../../sbi/message.js';
import { bearerToken, isExpired, isForAudience, missingScopes, readClaims, scopesOf } from '../../sbi/tokens.js';
import type { Exchange } from '../lab/journal.js';
import type { PeerMatch } from '../vectors/match-schema.js';
import { grantsIn } from './grants.js';
import { forEvery, inRequest, moot, type Observation, observe, quoted } from './observation.js';
import type { StepView } from './recording.js';

type TokenMatch = NonNullable<PeerMatch['token']>;
type Aspect = NonNullable<TokenMatch['fits']>[number];

const ORIGINS = {
  none: 'no token',
  presented: 'the token that the consumer presented',
  granted: 'a token that the NRF granted to the SCP',
  unknown: 'an Authorization header that is no "Bearer" token of this case',
};

function originOf({ request }: Exchange, view: StepView): keyof typeof ORIGINS {
  if (headerValue(request, 'authorization') === undefined) return 'none';
  const token = bearerToken(request);
  if (token !== undefined && token === bearerToken(view.sent.request)) return 'presented';
  return grantsIn(view.recording.exchanges).some((grant) => grant.token === token) ? 'granted' : 'unknown';
}

function observeOrigin(wanted: keyof typeof ORIGINS, which: string, exchange: Exchange, view: StepView): Observation {
  const origin = originOf(exchange, view);
  const label = `the ${which} request at ${exchange.to}`;
  return observe(
    origin === wanted,
    `${label} carries ${ORIGINS[wanted]}`,
    `${label} carries ${ORIGINS[origin]}`,
    inRequest(exchange),
  );
}

function observeFit(aspect: Aspect, exchange: Exchange, { recording, parties, operation }: StepView): Observation[] {
  const claims = readClaims(bearerToken(exchange.request) ?? '');
  const peer = recording.cast.peers.find(({ name }) => name === exchange.to);
  if (!claims || !peer) return [];
  const { nfInstanceId: consumerId } = parties.sender;
  const needed = demandedScopes(operation, peer);
  const set = claims.producerNfSetId ? ` in ${claims.producerNfSetId}` : '';
  const left = ((claims.exp * 1000 - exchange.time) / 1000).toFixed(1);
  const judged: Record<Aspect, [met: boolean, expected: string, observed: string]> = {
    consumer: [claims.sub === consumerId, `was issued to the sender, ${consumerId}`, `was issued to ${claims.sub}`],
    audience: [
      isForAudience(claims, peer),
      `is for ${peer.nfType} ${peer.nfInstanceId} in ${peer.nfSetId}`,
      `is for ${[claims.aud].flat().join(', ')}${set}`,
    ],
    time: [
      !isExpired(claims, exchange.time),
      'has not expired',
      left.startsWith('-') ? `expired ${left.slice(1)} s before` : `has ${left} s left`,
    ],
    scope: [
      missingScopes(scopesOf(claims.scope), needed).length === 0,
      `covers ${needed.join(' and ')}`,
      `has the scope ${quoted(claims.scope)}`,
    ],
  };
  const [met, expected, observed] = judged[aspect];
  return [
    observe(met, `the token at ${peer.name} ${expected}`, `the token at ${peer.name} ${observed}`, inRequest(exchange)),
  ];
}

function observeRepeat(wanted: boolean, arrivals: Exchange[]): Observation {
  const expected = `a challenged token is ${wanted ? '' : 'not '}sent again`;
  const challenged = arrivals.filter(
    ({ request, response }) => bearerToken(request) && response && headerValue(response, 'www-authenticate'),
  );
  if (challenged.length === 0) return moot(expected, 'no token was challenged');
  const repeat = arrivals.find(({ request, sentAt }) =>
    challenged.some(
      (earlier) => (earlier.answeredAt ?? Infinity) < sentAt && bearerToken(earlier.request) === bearerToken(request),
    ),
  );
  const observed = repeat ? `${repeat.to} got the same token again after its challenge` : 'it was not sent again';
  return observe(wanted === (repeat !== undefined), expected, observed, repeat && inRequest(repeat));
}

/** Judges the tokens on the requests that reached a peer. */
export function observeTokens(match: TokenMatch, arrivals: [Exchange, ...Exchange[]], view: StepView): Observation[] {
  const found: Observation[] = [];
  if (match.first) found.push(observeOrigin(match.first, 'first', arrivals[0], view));
  if (match.last) found.push(observeOrigin(match.last, 'last', arrivals.at(-1) ?? arrivals[0], view));
  for (const aspect of match.fits ?? []) {
    const none = moot(`the token fits the request's ${aspect}`, `no token reached ${arrivals[0].to}`);
    found.push(
      forEvery(
        arrivals.flatMap((exchange) => observeFit(aspect, exchange, view)),
        none,
      ),
    );
  }
  if (match.repeated !== undefined) found.push(observeRepeat(match.repeated, arrivals));
  return found;
}
