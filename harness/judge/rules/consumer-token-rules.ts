import { isDeepStrictEqual } from 'node:util';
import { hasSlice } from '../../../mocks/nrf/matching.js';
import { TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { headerValue, type Request } from '../../../sbi/message.js';
import { tokenFormOf } from '../../../sbi/token-form.js';
import { bearerToken, isExpired, missingScopes, readClaims, scopesOf, type TokenClaims } from '../../../sbi/tokens.js';
import type { Exchange } from '../../lab/journal.js';
import { quoted } from '../observation.js';
import { allowsReselection, assertionOf, requesterOf } from '../request-features.js';
import { type Attempt, has, isRepeatOf, mayBeOwnId, ruleOnCalls, showUnless } from './calls.js';
import { SKEW_SECONDS } from './nf-messages.js';
import type { RuleGroup, SystemMessage } from './rule.js';

const SCOPE = '3gpp-Sbi-Access-Scope';
const OTHER_SCOPES = '3gpp-Sbi-Other-Access-Scopes';
/** For a cache whose clock counts whole seconds. */
const TOKEN_GRACE_MS = 1000;

const scopesIn = (request: Request, header: string): string[] =>
  scopesOf(headerValue(request, header.toLowerCase())?.trim());
const serviceOf = (scope: string): string => scope.split(':')[0] ?? '';
/** "nudm" of nudm-sdm. A custom service may be named in any way. */
const ownerOf = (scope: string): string | undefined => /^n[a-z\d]+(?=-)/.exec(scope)?.[0];
const claimsIn = ({ request }: Attempt): TokenClaims | undefined => readClaims(bearerToken(request) ?? '');

function wasReturned({ request, earlier }: Attempt): boolean {
  const token = bearerToken(request);
  return earlier.some(({ response }) => token && response && bearerToken(response, '3gpp-sbi-access-token') === token);
}

const misfits = (claims: TokenClaims, names: (keyof TokenClaims | false | undefined)[]): string[] =>
  names.flatMap((name) => (name ? `the token's ${name}, ${quoted(claims[name])}, does not fit` : []));

function checkFit(attempt: Attempt): string[] | undefined {
  const { producer, direct, isFollowUp, scopes, firedAt } = attempt;
  const claims = claimsIn(attempt);
  if (!claims) return undefined;
  const { aud, producerNfSetId: set = producer.nfSetId, producerPlmnId: plmn = producer.plmn } = claims;
  // Otherwise the SCP has yet to select the instance.
  const knowsProducer = direct || isFollowUp;
  return misfits(claims, [
    missingScopes(scopesOf(claims.scope), scopes.slice(0, 1)).length > 0 && 'scope',
    (Array.isArray(aud) ? knowsProducer && !aud.includes(producer.nfInstanceId) : aud !== producer.nfType) && 'aud',
    knowsProducer && set.toLowerCase() !== producer.nfSetId && 'producerNfSetId',
    wasReturned(attempt) && !isDeepStrictEqual(plmn, producer.plmn) && 'producerPlmnId',
    isExpired(claims, firedAt - TOKEN_GRACE_MS) && 'exp',
    direct && !mayBeOwnId(attempt, claims.sub) && 'sub',
  ]);
}

function checkSlice(attempt: Attempt): string[] | undefined {
  const claims = claimsIn(attempt);
  if (!claims || !wasReturned(attempt)) return undefined;
  const { producerSnssaiList: slices, producerNsiList: nsis } = claims;
  if (!slices && !nsis) return undefined;
  // The lab's producers belong to no slice instance.
  return misfits(claims, [
    slices && !hasSlice(attempt.producer.snssais, slices) && 'producerSnssaiList',
    nsis && 'producerNsiList',
  ]);
}

const isChallenge = ({ response }: Exchange): boolean =>
  response !== undefined && headerValue(response, 'www-authenticate') !== undefined;

/** Whether the request's token is none of those that met these challenges. */
function checkChallenged({ request, earlier }: Attempt, counts: (other: Exchange) => boolean): string[] | undefined {
  const tokens = earlier
    .filter((one) => isChallenge(one) && counts(one))
    .flatMap((one) => bearerToken(one.request) ?? []);
  if (tokens.length === 0) return undefined;
  return tokens.includes(bearerToken(request) ?? '') ? ['the token came again after its challenge'] : [];
}

/** A request that overlaps a challenge may have left before the consumer saw it. */
const cameBefore = ({ firedAt }: Attempt, { time, dealing }: Exchange): boolean =>
  dealing?.call !== undefined && time < firedAt;

/** The situations of 6.10.11.2.1, for a consumer that has shown that it leaves this service's tokens to the SCP. */
function needsScope(attempt: Attempt): boolean {
  const { request, earlier, scopes, direct } = attempt;
  const sameService = earlier.filter(({ dealing }) => dealing?.call?.scopes[0] === scopes[0]).map((one) => one.request);
  if (direct || !(wasReturned(attempt) || [request, ...sameService].some((one) => has(one, SCOPE)))) return false;
  const claims = claimsIn(attempt);
  if (!claims) return !has(request, 'Authorization');
  const isPinned = has(request, '3gpp-Sbi-Target-apiRoot') || has(request, '3gpp-Sbi-Discovery-target-nf-instance-id');
  return (
    missingScopes(scopesOf(claims.scope), scopes).length > 0 ||
    (Array.isArray(claims.aud) && (allowsReselection(request) || !isPinned))
  );
}

function checkOtherScopes({ request, scopes: [service = ''] }: Attempt): string[] | undefined {
  const owner = ownerOf(service);
  if (!owner || !has(request, OTHER_SCOPES)) return undefined;
  const isProducers = scopesIn(request, OTHER_SCOPES).every((scope) => (ownerOf(scope) ?? owner) === owner);
  return showUnless(isProducers, request, OTHER_SCOPES, `, on a request for ${service}`);
}

function checkAssertion(attempt: Attempt): string[] | undefined {
  const { request, producer, direct, firedAt } = attempt;
  const { sub, aud, exp } = assertionOf(request) ?? {};
  if (typeof sub !== 'string' || !Array.isArray(aud) || typeof exp !== 'number') return undefined;
  const audience = [producer.nfType, ...(!direct && has(request, SCOPE) ? ['NRF'] : [])];
  const isOwn = mayBeOwnId(attempt, sub) && sub.toLowerCase() === requesterOf(request);
  return [
    ...(isOwn ? [] : [`the assertion is that of ${quoted(sub)}`]),
    ...audience.filter((type) => !aud.includes(type)).map((type) => `the assertion's aud lacks ${type}`),
    ...(exp + SKEW_SECONDS < firedAt / 1000 ? ['the assertion has expired'] : []),
  ];
}

/** The first token request for a service after a challenge that named the scopes which it needs. */
function checkNewRequest({ exchange, part, exchanges }: SystemMessage): string[] | undefined {
  const asked = (one: Exchange): string[] =>
    one.request.path.endsWith(TOKEN_PATH) ? scopesOf(tokenFormOf(one.request).scope) : [];
  const scopes = part === 'request' ? asked(exchange) : [];
  if (scopes.length === 0) return undefined;
  const last = exchanges.findLast((one) => one.sentAt < exchange.sentAt && (isChallenge(one) || asked(one).length > 0));
  const needed = scopesOf(
    /\bscope="([^"]*)"/.exec((last?.response && headerValue(last.response, 'www-authenticate')) ?? '')?.[1],
  );
  if (!scopes.includes(needed[0] ?? '')) return undefined;
  return missingScopes(scopes, needed).map((scope) => `it lacks ${scope}, which the challenge named`);
}

const FITS = 'every token fits the service, the producer and the moment';

export const CONSUMER_TOKEN_RULES: RuleGroup = {
  name: 'authorization',
  title: 'Every token, scope and assertion fits the request that carries it',
  ifUnseen: 'The consumer sent no token, scope or assertion, and repeated no challenged request.',
  rules: [
    ruleOnCalls('invalid-token-is-not-reused', FITS, (attempt) => (attempt.direct ? undefined : checkFit(attempt))),
    ruleOnCalls('own-token-fits', FITS, (attempt) => (attempt.direct ? checkFit(attempt) : undefined)),
    ruleOnCalls('token-fits-the-slice', "a token that names slices names one of the producer's", checkSlice),
    ruleOnCalls('challenged-token-is-dropped', 'no token comes again after its challenge', (attempt) =>
      checkChallenged(attempt, (one) => isRepeatOf(attempt, one) || (!attempt.direct && cameBefore(attempt, one))),
    ),
    ruleOnCalls('refused-own-token-is-replaced', 'no later request has a token that was challenged', (attempt) =>
      attempt.direct ? checkChallenged(attempt, (one) => cameBefore(attempt, one)) : undefined,
    ),
    ruleOnCalls('tokenless-challenge-is-not-repeated', 'the repeat of a challenged request has a token', (attempt) =>
      attempt.direct && attempt.earlier.some((one) => isChallenge(one) && isRepeatOf(attempt, one))
        ? showUnless(has(attempt.request, 'Authorization'), attempt.request, 'Authorization', ' on the repeat')
        : undefined,
    ),
    {
      requirement: 'consumer-heeds-the-challenge',
      roles: ['consumer'],
      expected: 'the token request that follows a challenge has the scopes which that named',
      inspect: checkNewRequest,
    },
    ruleOnCalls(
      'access-scope-is-sent',
      "a request without a sufficient token has its operation's scopes",
      (attempt) => {
        const { request, scopes } = attempt;
        if (!needsScope(attempt)) return undefined;
        const isWhole = missingScopes(scopesIn(request, SCOPE), scopes).length === 0;
        return showUnless(isWhole, request, SCOPE, `, and the operation has ${scopes.join(' ')}`);
      },
    ),
    ruleOnCalls('token-factors-are-sent', "such a request gives the consumer's instance id", (attempt) =>
      needsScope(attempt)
        ? showUnless(requesterOf(attempt.request), attempt.request, '3gpp-Sbi-Discovery-requester-nf-instance-id')
        : undefined,
    ),
    ruleOnCalls('access-scope-is-its-own', "Access-Scope names only the request's service", ({ request, scopes }) => {
      const sent = scopesIn(request, SCOPE);
      const isOwn = sent.every((scope) => scopes.includes(scope) || serviceOf(scope) === scopes[0]);
      return sent.length > 0 ? showUnless(isOwn, request, SCOPE, `, on a request for ${scopes[0]}`) : undefined;
    }),
    ruleOnCalls('other-scopes-come-with-access-scope', `${OTHER_SCOPES} comes only with Access-Scope`, ({ request }) =>
      has(request, OTHER_SCOPES) ? showUnless(has(request, SCOPE), request, SCOPE) : undefined,
    ),
    ruleOnCalls('other-scopes-are-the-producers', "every other scope is of the producer's NF type", checkOtherScopes),
    ruleOnCalls(
      'consumer-sends-its-assertion',
      "an assertion is the consumer's own, is for those who will check it, and has not expired",
      checkAssertion,
    ),
  ],
};
