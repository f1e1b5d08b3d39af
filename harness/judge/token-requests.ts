import { missingScopes, scopesOf } from '../../sbi/tokens.js';
import type { KnownNf } from '../lab/recording.js';
import type { Scopes, TokenRequestMatch } from '../vectors/match-schema.js';
import type { TokenExchange } from './grants.js';
import {
  type Evidence,
  forEvery,
  forSome,
  inRequest,
  inResponse,
  moot,
  type Observation,
  observe,
  quoted,
} from './observation.js';
import { nothingArrived, observeRequests, type Requests } from './requests.js';
import type { StepView } from './step-view.js';

const TOKEN_REQUESTS: Requests = {
  noun: 'token request',
  receiver: 'the NRF',
  in: ({ tokenExchanges }) => tokenExchanges.map(({ exchange }) => exchange),
  judged: 'some',
};

export function observeScopes(
  { includes = [], excludes = [] }: Scopes,
  scope: unknown,
  label: string,
  evidence: Evidence,
): Observation {
  const scopes = scopesOf(scope);
  const met = missingScopes(scopes, includes).length === 0 && !excludes.some((name) => scopes.includes(name));
  const parts = [
    includes.length > 0 && `includes ${includes.join(' and ')}`,
    excludes.length > 0 && `lacks ${excludes.join(' and ')}`,
  ];
  return observe(met, `${label} ${parts.filter(Boolean).join(', and ')}`, `${label} is ${quoted(scope)}`, evidence);
}

function membersOf({ form }: TokenExchange, names: string[]): string {
  return names.map((name) => `${name} is ${quoted(form[name])}`).join(', ');
}

function observeConsumerName(asked: TokenExchange, sender: KnownNf): Observation {
  const { nfInstanceId, nfType = sender.nfType } = asked.form;
  const met = String(nfInstanceId).toLowerCase() === sender.nfInstanceId && nfType === sender.nfType;
  const expected = `the token request names the consumer, ${sender.nfType} ${sender.nfInstanceId}`;
  return observe(met, expected, membersOf(asked, ['nfInstanceId', 'nfType']), inRequest(asked.exchange));
}

function observeProducerName(asked: TokenExchange, receiver: KnownNf): Observation {
  const { targetNfType, targetNfInstanceId, targetNfSetId } = asked.form;
  const isRightIfGiven = (given: unknown, right: string): boolean =>
    given === undefined || String(given).toLowerCase() === right.toLowerCase();
  const met =
    (targetNfType !== undefined || targetNfInstanceId !== undefined) &&
    isRightIfGiven(targetNfType, receiver.nfType) &&
    isRightIfGiven(targetNfInstanceId, receiver.nfInstanceId) &&
    isRightIfGiven(targetNfSetId, receiver.nfSetId);
  const expected = `the token request names the producer by its type, ${receiver.nfType}, or its instance, ${receiver.nfInstanceId}`;
  return observe(
    met,
    expected,
    membersOf(asked, ['targetNfType', 'targetNfInstanceId', 'targetNfSetId']),
    inRequest(asked.exchange),
  );
}

export function observeTokenRequests(match: TokenRequestMatch, view: StepView): Observation[] {
  const { tokenExchanges: asked, intent } = view;
  const none = moot('a token request at the NRF', nothingArrived(TOKEN_REQUESTS, view));
  const { scope, names, granted, refused } = match;
  const found = observeRequests(match, TOKEN_REQUESTS, view);
  if (scope)
    found.push(
      forSome(
        asked.map(({ form, exchange }) => observeScopes(scope, form.scope, 'the requested scope', inRequest(exchange))),
        none,
      ),
    );
  if (names) {
    const [party, look] =
      names === 'consumer' ? [intent.sender, observeConsumerName] : [intent.receiver, observeProducerName];
    found.push(
      party
        ? forEvery(
            asked.map((one) => look(one, party)),
            none,
          )
        : moot(`the ${names}'s identity`, 'the lab does not know it'),
    );
  }
  if (granted) {
    const grants = asked.flatMap(({ grant, exchange }) =>
      grant ? observeScopes(granted, grant.claims.scope, 'the granted scope', inResponse(exchange)) : [],
    );
    found.push(
      forSome(
        grants,
        asked.length > 0 ? moot('a token from the NRF', `the NRF refused: ${quoted(asked.at(-1)?.answer)}`) : none,
      ),
    );
  }
  if (refused !== undefined) {
    const outcome = (refusal: boolean): string => `the NRF ${refusal ? 'refuses' : 'grants'} the token`;
    found.push(
      forEvery(
        asked.map(({ grant, exchange }) =>
          observe(refused === !grant, outcome(refused), outcome(!grant), inResponse(exchange)),
        ),
        none,
      ),
    );
  }
  return found;
}
