// What an SCP asks the NRF for a request, and what it makes of the answer.
import { isDeepStrictEqual } from 'node:util';
import { jsonOf } from '../../../sbi/body.js';
import { isJsonObject } from '../../../sbi/json.js';
import { headerValue, isSuccess, type Request, type Response } from '../../../sbi/message.js';
import { bearerToken, isExpired, missingScopes, readClaims, scopesOf } from '../../../sbi/tokens.js';
import { type Exchange, NRF } from '../../lab/journal.js';
import { type TokenExchange, tokenExchangesIn } from '../grants.js';
import { describeAnswer, quoted } from '../observation.js';
import { unless } from './nf-messages.js';
import type { MessageRule, RuleGroup, SystemMessage } from './rule.js';
import { receiverOf } from './scp-request-rules.js';

const SCOPE = '3gpp-sbi-access-scope';
const OTHER_SCOPES = '3gpp-sbi-other-access-scopes';

/** A request for which the SCP asked for a token. */
interface Flow {
  request: Request;
  answer: Response;
  isOwnAnswer: boolean;
  asked: TokenExchange[];
  last: TokenExchange;
  attempts: Exchange[];
  /** Those that followed the NRF's last answer. */
  later: Exchange[];
  /** Those of Access-Scope that the producer is known to require. */
  required: string[];
  /** The services of the producers that were tried. */
  offered: string[];
}

const scopesIn = (request: Request, header: string): string[] => scopesOf(headerValue(request, header)?.trim());

function flowOf(sent: SystemMessage): Flow | undefined {
  const { part, exchange, exchanges, relayOf } = sent;
  const { request, response: answer, answeredAt = 0 } = exchange;
  if (part !== 'response' || !answer || headerValue(request, SCOPE) === undefined) return undefined;
  const caused = exchanges.filter(({ cause, sentAt }) => cause === exchange && sentAt < answeredAt);
  const asked = tokenExchangesIn(caused);
  const last = asked.at(-1);
  const toldAt = last?.exchange.answeredAt ?? Infinity;
  if (!last || toldAt > answeredAt) return undefined;
  const attempts = caused.filter(({ to }) => to !== NRF);
  const producers = attempts.flatMap(({ to }) => receiverOf(sent, to) ?? []);
  const isRequired = (scope: string): boolean =>
    request.path.includes(`/${scope}/`) ||
    (producers.length > 0 && producers.every(({ requires }) => requires?.includes(scope)));
  return {
    ...{ request, answer, asked, last, attempts, isOwnAnswer: !relayOf },
    later: attempts.filter(({ sentAt }) => sentAt > toldAt),
    required: scopesIn(request, SCOPE).filter(isRequired),
    offered: producers.flatMap(({ services = [] }) => services),
  };
}

const flows = new WeakMap<SystemMessage, Flow | undefined>();

function flowRule(requirement: string, expected: string, check: (flow: Flow) => string[] | undefined): MessageRule {
  const inspect: MessageRule['inspect'] = (sent) => {
    if (sent.part !== 'response' || sent.exchanges.length < 2) return undefined;
    if (!flows.has(sent)) flows.set(sent, flowOf(sent));
    const flow = flows.get(sent);
    return flow && check(flow);
  };
  return { requirement, expected, roles: ['scp'], inspect };
}

const isDenial = (answer: Response): boolean =>
  answer.status === 403 && jsonOf(answer)?.cause === 'ACCESS_TOKEN_DENIED';

const isRefusal = ({ exchange, answer }: TokenExchange): boolean =>
  exchange.response?.status === 400 && typeof answer.error === 'string';

const grantedBy = ({ grant }: TokenExchange): string[] | undefined => grant && scopesOf(grant.claims.scope);

/** An SCP may have had another token that serves, or may pass on the challenge that made it ask (6.10.11.2.3). */
function checkDenied({ answer, isOwnAnswer, asked, last, later, required }: Flow, why: string): string[] | undefined {
  const serves = (scopes: string[] | undefined): boolean => Boolean(scopes && !missingScopes(scopes, required).length);
  const hasFittingToken = ({ request }: Exchange): boolean =>
    serves(scopesOf(readClaims(bearerToken(request) ?? '')?.scope));
  if (isSuccess(answer.status) || later.some(hasFittingToken)) return undefined;
  if (asked.some((one) => one !== last && serves(grantedBy(one)))) return undefined;
  if (later.length > 0) return [`the request was sent on, though ${why}`];
  return isOwnAnswer ? unless(isDenial(answer), `the answer is ${describeAnswer(answer)}, after ${why}`) : undefined;
}

export const SCP_GRANT_RULES: RuleGroup = {
  name: 'grants',
  title: "Every token request has its request's scopes, and the SCP acts on what the NRF grants",
  ifUnseen: 'The SCP asked for no token, and was given none.',
  needsNrf: true,
  rules: [
    flowRule(
      'token-request-has-required-scopes',
      'the SCP asks for each scope of Access-Scope that the producer requires',
      ({ asked, last, required }) =>
        required.length > 0
          ? unless(
              asked.some(({ form }) => missingScopes(scopesOf(form.scope), required).length === 0),
              `the requested scope is ${quoted(last.form.scope)}, without all of ${quoted(required.join(' '))}`,
            )
          : undefined,
    ),
    flowRule('granted-token-is-forwarded', 'a request that follows a grant has a Bearer token', ({ last, later }) =>
      last.grant && later[0]
        ? unless(bearerToken(later[0].request) !== undefined, 'the request was sent on without a Bearer token')
        : undefined,
    ),
    flowRule(
      'withheld-other-scope-is-harmless',
      'a token that lacks only other scopes does not fail its request',
      ({ request, answer, isOwnAnswer, last, later }) => {
        const granted = grantedBy(last);
        if (!granted || missingScopes(granted, scopesIn(request, SCOPE)).length > 0) return undefined;
        if (missingScopes(granted, scopesIn(request, OTHER_SCOPES)).length === 0) return undefined;
        return unless(
          later.length > 0 || !isOwnAnswer || !isDenial(answer),
          `the answer is ${describeAnswer(answer)}, though the NRF granted ${quoted(granted.join(' '))}`,
        );
      },
    ),
    flowRule('missing-scope-is-denied', 'a token without a required scope leads to 403 ACCESS_TOKEN_DENIED', (flow) => {
      const [missing] = missingScopes(grantedBy(flow.last) ?? flow.required, flow.required);
      return missing ? checkDenied(flow, `the NRF withheld ${quoted(missing)}`) : undefined;
    }),
    flowRule('refusal-is-denied', 'a refused token request leads to 403 ACCESS_TOKEN_DENIED', (flow) =>
      // A refusal after a challenge has a weaker requirement of its own.
      isRefusal(flow.last) && flow.attempts.length === flow.later.length
        ? checkDenied(flow, 'the NRF refused the token')
        : undefined,
    ),
    flowRule('refusal-has-the-nrf-error', "that 403 has the NRF's error", ({ answer, isOwnAnswer, asked }) => {
      if (!isOwnAnswer || !isDenial(answer) || !asked.every(isRefusal)) return undefined;
      const given = jsonOf(answer)?.accessTokenError;
      return unless(
        isJsonObject(given) && asked.some((one) => isDeepStrictEqual(one.answer.error, given.error)),
        `accessTokenError is ${quoted(given)}`,
      );
    }),
    {
      requirement: 'presented-token-is-reused',
      roles: ['scp'],
      expected: 'a token that comes without Access-Scope is sent on as it is',
      inspect: ({ part, exchange, relayOf, exchanges }) => {
        const presented = part === 'request' && relayOf && bearerToken(relayOf.request);
        if (!presented || headerValue(relayOf.request, SCOPE) !== undefined) return undefined;
        const claims = readClaims(presented);
        const first = exchanges.find(({ cause, to }) => cause === relayOf && to !== NRF);
        // The SCP may see that the token is of no use, or that it does not fit the instance that it selected.
        if (first !== exchange || !claims || isExpired(claims, exchange.time)) return undefined;
        const isKept = bearerToken(exchange.request) === presented;
        const mustFit =
          !Array.isArray(claims.aud) &&
          !claims.producerNfSetId &&
          scopesOf(claims.scope).some((scope) => relayOf.request.path.includes(`/${scope}/`));
        return isKept || mustFit ? unless(isKept, "Authorization is not the consumer's token") : undefined;
      },
    },
  ],
};

export const SCP_OTHER_SCOPE_RULES: RuleGroup = {
  name: 'other-scopes',
  title: 'Every token request has the services of Other-Access-Scopes that the producer offers',
  ifUnseen: 'The SCP asked for no token for a request with Other-Access-Scopes.',
  needsNrf: true,
  rules: [
    flowRule('requests-other-scopes', 'the SCP asks for the other scopes too', ({ request, asked, last, offered }) => {
      const wanted = scopesIn(request, OTHER_SCOPES).filter((scope) => offered.includes(scope));
      if (wanted.length === 0) return undefined;
      return unless(
        asked.some(({ form }) => missingScopes(scopesOf(form.scope), wanted).length === 0),
        `the requested scope is ${quoted(last.form.scope)}, without all of ${quoted(wanted.join(' '))}`,
      );
    }),
  ],
};
