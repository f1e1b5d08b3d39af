import { isDeepStrictEqual } from 'node:util';
import { INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { narrowingClaims, TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { jsonOf } from '../../../sbi/body.js';
import type { JsonObject } from '../../../sbi/json.js';
import { headerValue, isSuccess, pathAndQuery } from '../../../sbi/message.js';
import { scopesOf } from '../../../sbi/tokens.js';
import { type IssuedToken, issuedIn, problemsOfForm, problemsOfNames, problemsOfScope } from '../issued-token.js';
import { describeHeader, quoted } from '../observation.js';
import type { Answered } from '../step-view.js';
import { onAnswer, SKEW_SECONDS, unless } from './nf-messages.js';
import type { MessageRule, RuleGroup, SystemMessage } from './rule.js';

const isTokenRequest = ({ request }: Answered): boolean => pathAndQuery(request).path.endsWith(TOKEN_PATH);

function onToken(check: (token: IssuedToken, sent: SystemMessage) => string[] | undefined): MessageRule['inspect'] {
  return onAnswer((exchange, sent) => {
    const token = isTokenRequest(exchange) && issuedIn(exchange);
    return token ? check(token, sent) : undefined;
  });
}

/** The profile that the lab had last registered under this id. */
function registered(id: unknown, { fromLab, exchange: { sentAt } }: SystemMessage): JsonObject | undefined {
  const latest = fromLab.findLast(
    ({ exchange: { request, response, answeredAt = Infinity } }) =>
      request.method === 'PUT' &&
      request.path.endsWith(`${INSTANCES_PATH}/${String(id).toLowerCase()}`) &&
      isSuccess(response?.status ?? 0) &&
      answeredAt < sentAt,
  );
  return latest && jsonOf(latest.message);
}

/** A narrowing claim may leave out what was asked, but may not name something else. */
function problemsOfNarrowing({ claims, form }: IssuedToken): string[] {
  const plain = (value: unknown): unknown[] => [JSON.parse(JSON.stringify(value).toLowerCase())].flat();
  return Object.entries(narrowingClaims(form))
    .filter(([name]) => claims[name] !== undefined)
    .filter(
      ([name, asked]) =>
        !plain(claims[name]).some((one) => plain(asked).some((other) => isDeepStrictEqual(one, other))),
    )
    .map(([name, asked]) => `${name} is ${quoted(claims[name])}, but the request has ${quoted(asked)}`);
}

export const NRF_TOKEN_RULES: RuleGroup = {
  name: 'tokens',
  title: 'Every token that the NRF issues is valid, and fits its own request',
  ifUnseen: 'The NRF issued no token.',
  rules: [
    {
      requirement: 'token-response-is-valid',
      roles: ['nrf'],
      expected: 'every grant is a valid AccessTokenRsp, whose token is a JWS of valid AccessTokenClaims',
      inspect: onToken(problemsOfForm),
    },
    {
      requirement: 'token-is-for-those-named',
      roles: ['nrf'],
      expected: "every token has its request's consumer as sub and its producer as aud, and has not expired",
      inspect: onToken((token, sent) => {
        const { targetNfType, targetNfInstanceId } = token.form;
        const nfType = targetNfType ?? registered(targetNfInstanceId, sent)?.nfType;
        // For a type, the NRF may name the instances that it knows.
        const asked = sent.fromLab.map(({ message }) => jsonOf(message)).filter((one) => one && one.nfType === nfType);
        const ids = targetNfInstanceId ? [targetNfInstanceId] : asked.map((one) => one?.nfInstanceId);
        // The lab does not know the NRF's own id.
        return (nfType || targetNfInstanceId) && nfType !== 'NRF'
          ? problemsOfNames(token, [nfType, ...ids])
          : undefined;
      }),
    },
    {
      requirement: 'stated-scope-is-the-token-scope',
      roles: ['nrf'],
      expected: "every token has the response's scope, or the requested one if the response gives none",
      inspect: onToken(problemsOfScope),
    },
    {
      requirement: 'token-names-its-issuer',
      roles: ['nrf'],
      expected: 'the issuer of every token is neither its consumer nor its producer',
      inspect: onToken(({ claims: { iss } }, sent) =>
        unless(!registered(iss, sent), `iss is ${quoted(iss)}, an NF that the lab registered`),
      ),
    },
    {
      requirement: 'token-is-narrowed-as-asked',
      roles: ['nrf'],
      expected: 'the sets, slices and PLMNs in every token are those of its request',
      inspect: onToken(problemsOfNarrowing),
    },
    {
      requirement: 'stated-lifetime-is-the-token-lifetime',
      roles: ['nrf'],
      expected: 'every expires_in agrees with the exp of its token',
      inspect: onToken(({ content: { expires_in: stated }, claims: { exp }, time }) => {
        if (typeof stated !== 'number' || typeof exp !== 'number') return undefined;
        const left = Math.round(exp - time / 1000);
        return unless(
          stated > 0 && Math.abs(stated - left) <= SKEW_SECONDS,
          `expires_in is ${stated}, and exp lies ${left} s ahead`,
        );
      }),
    },
    {
      requirement: 'token-has-no-foreign-scope',
      roles: ['nrf'],
      expected: 'no token has a scope that was not asked for and that is of no service of its producer',
      inspect: onToken(({ claims, form }, sent) => {
        const profile = registered(form.targetNfInstanceId, sent);
        if (!profile) return undefined;
        const isOffered = (scope: string): boolean => JSON.stringify(profile).includes(`"${scope}"`);
        const foreign = scopesOf(claims.scope).find((one) => !scopesOf(form.scope).includes(one) && !isOffered(one));
        return unless(!foreign, `it has ${quoted(foreign)}, and the request ${quoted(form.scope)}`);
      }),
    },
    {
      requirement: 'token-answer-is-not-cacheable',
      roles: ['nrf'],
      expected: 'every grant and every AccessTokenErr with 400 has Cache-Control: no-store and Pragma: no-cache',
      inspect: onAnswer((exchange) => {
        const { response } = exchange;
        const isRefusal = response.status === 400 && typeof jsonOf(response)?.error === 'string';
        if (!isTokenRequest(exchange) || !(isRefusal || issuedIn(exchange))) return undefined;
        return Object.entries({ 'Cache-Control': 'no-store', Pragma: 'no-cache' })
          .filter(([name, wanted]) => !headerValue(response, name.toLowerCase())?.toLowerCase().includes(wanted))
          .map(([name]) => `${name} is ${describeHeader(response, name.toLowerCase())}`);
      }),
    },
  ],
};
