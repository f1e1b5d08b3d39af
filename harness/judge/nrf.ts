import { pathAndQuery } from '../../sbi/message.js';
import { missingScopes, scopesOf } from '../../sbi/tokens.js';
import type { DiscoveryMatch, Scopes, TokenRequestMatch } from '../vectors/match-schema.js';
import type { TokenExchange } from './grants.js';
import { observeHeader } from './headers.js';
import {
  type Evidence,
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
import type { StepView } from './recording.js';
import { describeOutcome } from './response.js';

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

function observeConsumerName(asked: TokenExchange, { parties: { sender } }: StepView): Observation {
  const { nfInstanceId, nfType = sender.nfType } = asked.form;
  const met = String(nfInstanceId).toLowerCase() === sender.nfInstanceId && nfType === sender.nfType;
  const expected = `the token request names the consumer, ${sender.nfType} ${sender.nfInstanceId}`;
  return observe(met, expected, membersOf(asked, ['nfInstanceId', 'nfType']), inRequest(asked.exchange));
}

function observeProducerName(asked: TokenExchange, { parties: { receiver } }: StepView): Observation {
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
  const asked = view.tokenExchanges;
  const none = moot('a token request at the NRF', `the SCP made none; the answer is ${describeOutcome(view)}`);
  const { requests, scope, names, granted, refused } = match;
  const found: Observation[] = [];
  if (requests !== undefined) {
    found.push(
      observeCount(
        requests,
        asked.map(({ exchange }) => exchange),
        'token request',
        'at the NRF',
      ),
    );
  }
  if (scope) {
    found.push(
      forSome(
        asked.map(({ form, exchange }) => observeScopes(scope, form.scope, 'the requested scope', inRequest(exchange))),
        none,
      ),
    );
  }
  if (names) {
    found.push(
      forEvery(
        asked.map((one) => (names === 'consumer' ? observeConsumerName : observeProducerName)(one, view)),
        none,
      ),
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

export function observeDiscoveries(match: DiscoveryMatch, view: StepView): Observation[] {
  const found: Observation[] = [];
  if (match.requests !== undefined)
    found.push(observeCount(match.requests, view.discoveries, 'discovery request', 'at the NRF'));
  for (const [name, value] of Object.entries(match.query ?? {})) {
    const each = view.discoveries.map((exchange) => {
      const { query } = pathAndQuery(exchange.request);
      const met = new URLSearchParams(query).get(name) === value;
      return observe(
        met,
        `the discovery query has ${name}=${value}`,
        `the discovery query is ${quoted(query)}`,
        inRequest(exchange),
      );
    });
    found.push(forSome(each, moot('a discovery request at the NRF', 'the SCP made none')));
  }
  for (const [name, rule] of Object.entries(match.headers ?? {})) {
    // One will do: the SCP may also be refreshing its cache, which no request caused.
    const each = view.discoveries.map((exchange) =>
      observeHeader(name, rule, {
        where: 'on the discovery request',
        message: exchange.request,
        original: view.sent.request,
        evidence: inRequest(exchange),
      }),
    );
    found.push(forSome(each, moot('a discovery request at the NRF', 'the SCP made none')));
  }
  return found;
}
