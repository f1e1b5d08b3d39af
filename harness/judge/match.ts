import type { Exchange } from '../lab/journal.js';
import { type Match, peerMatches, type RequestMatch } from '../vectors/match-schema.js';
import { observeIssuedToken } from './issued-token.js';
import { observeNrf } from './nrf-match.js';
import { forSome, moot, type Observation } from './observation.js';
import { observeOwnProfile } from './own-profile.js';
import { arrivalsAt, observeAvoided, observeReached, observeRequests, type Requests } from './requests.js';
import { observeResponse } from './response.js';
import { observeRetryAfter } from './retry-after.js';
import { isAnswered, type StepView } from './step-view.js';
import { observeTokenRequests } from './token-requests.js';
import { observeChallengedToken } from './tokens.js';

/** One will do: the system may also be refreshing its cache, which no request caused. */
const DISCOVERIES: Requests = {
  noun: 'discovery request',
  receiver: 'the NRF',
  in: ({ discoveries }) => discoveries,
  judged: 'some',
};

const REPEATS: Requests = {
  noun: 'repeated request',
  receiver: 'the lab',
  in: ({ delivered }) =>
    delivered.filter(({ label }) => label && label === delivered.find((one) => one.label)?.label).slice(1),
  judged: 'every',
};

function labelled(noun: string, label: string, judged: Requests['judged'] = 'first'): Requests {
  const pick = ({ delivered }: StepView): Exchange[] => delivered.filter((exchange) => exchange.label === label);
  return { noun, receiver: 'the lab', in: pick, judged };
}

function observeSomeResponse(match: NonNullable<Match['someResponse']>, view: StepView): Observation[] {
  const each = [...view.earlier, view].filter(({ sent }) => isAnswered(sent)).map((one) => observeResponse(match, one));
  const none = moot('an answer', 'no step sent a request');
  return (each.at(-1) ?? [none]).map((_, index) =>
    forSome(
      each.flatMap((found) => found[index] ?? []),
      none,
    ),
  );
}

/** Looks at all that a match speaks of, in any role. */
export function observeMatch(match: Match, view: StepView): Observation[] {
  const about = (wanted: RequestMatch | undefined, requests: Requests): Observation[] =>
    wanted ? observeRequests(wanted, requests, view) : [];
  const subscription = match.notification?.of ?? 1;
  const notification = `notification${match.notification?.of ? ` of subscription ${subscription}` : ''}`;
  return [
    ...about(match['nrf.discovery'], DISCOVERIES),
    ...(match['nrf.token'] ? observeTokenRequests(match['nrf.token'], view) : []),
    ...(match.reached ? [observeReached(match.reached, view)] : []),
    ...(match.avoided ? [observeAvoided(match.avoided, view)] : []),
    ...peerMatches(match).flatMap(([name, peer]) => about(peer, arrivalsAt(name))),
    ...about(match.request, labelled('request', 'request')),
    ...about(match.notification, labelled(notification, `notification ${subscription}`)),
    ...about(match.repeat, REPEATS),
    ...about(match.upstream, labelled('upstream request', 'upstream', 'some')),
    ...(match.profile ? observeOwnProfile(match.profile, view) : []),
    ...(match.response ? observeResponse(match.response, view) : []),
    ...(match.someResponse ? observeSomeResponse(match.someResponse, view) : []),
    ...observeNrf(match, view, view.recording.surroundings.nfs),
    ...(match.token ? observeIssuedToken(match.token, view) : []),
    ...(match.challengedToken ? observeChallengedToken(view) : []),
    ...(match.retryAfter ? [observeRetryAfter(view)] : []),
  ];
}
