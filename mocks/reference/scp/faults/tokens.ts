import { dropHeader, editHeader, editJson, type Fault, hasCause, hasHeader, only, restate } from '../../fault-kit.js';

const RETURNED = '3gpp-sbi-access-token';
const isDenial = hasCause('ACCESS_TOKEN_DENIED');
const isChallenge = hasHeader('www-authenticate');
const onEveryAnswer = (alteration: NonNullable<Fault['toSender']>): Omit<Fault, 'summary'> => ({
  toSender: alteration,
  ownError: alteration,
});
const withoutScheme = (credentials: string): string => credentials.replace('Bearer ', '');

export const TOKEN_FAULTS = {
  'no-tokens': { summary: 'Never requests a token.' },
  'token-names-scp': { summary: 'The token request names the SCP in place of the consumer.' },
  'token-for-wrong-type': { summary: "The token request gives the consumer's NF type as the producer's." },
  'token-for-callback': { summary: 'Requests a token for a notification.' },
  'requests-service-scope-only': { summary: 'Leaves operation-level scopes out of the token request.' },
  'other-scopes-replace-required': { summary: 'Requests the other scopes in place of the required ones.' },
  'ignores-other-scopes': { summary: 'Never requests the other scopes.' },
  'first-other-scope-only': { summary: 'Requests only the first of the other scopes.' },
  'token-not-forwarded': { summary: 'Forwards without the token.', toTarget: dropHeader('authorization') },
  'token-without-scheme': {
    summary: 'Authorization lacks "Bearer".',
    toTarget: editHeader('authorization', withoutScheme),
  },
  'token-not-returned': { summary: 'Never returns the token.', ...onEveryAnswer(dropHeader(RETURNED)) },
  'returned-token-without-scheme': {
    summary: 'The returned token lacks "Bearer".',
    ...onEveryAnswer(editHeader(RETURNED, withoutScheme)),
  },
  'returned-token-truncated': {
    summary: 'The returned token is cut short.',
    ...onEveryAnswer(editHeader(RETURNED, (line) => line.slice(0, 255))),
  },
  'always-new-token': { summary: "Requests a new token although the consumer's suffices." },
  'keeps-insufficient-token': { summary: "Forwards the consumer's token although it lacks a required scope." },
  'cache-ignores-expiry': { summary: 'Serves a cached token after it has expired.' },
  'cache-ignores-audience': { summary: 'Asks for tokens by instance, and serves them to other producers.' },
  'cache-ignores-consumer': { summary: 'Serves one token to all consumers.' },
  'cache-ignores-scope': { summary: 'Serves a cached token whatever its scope, and passes the 403 on.' },
  'cache-trusts-requested-scope': {
    summary: 'Caches a token under the requested scopes, not the granted ones, and passes the 403 on.',
  },
  'requires-other-scopes': { summary: 'Denies a request when another scope is withheld.' },
  'requires-every-access-scope': { summary: 'Insists on an operation-level scope that the producer does not require.' },
  'requires-service-scope-only': { summary: 'Does not notice that a required operation-level scope is withheld.' },
  'absent-scope-means-none': { summary: 'Takes a token response without "scope" as granting nothing.' },
  'forwards-despite-missing-scope': { summary: 'Forwards with a token that lacks a required scope.' },
  'forwards-without-token': { summary: 'Forwards without a token when it cannot get one.' },
  'missing-consumer-becomes-scp': { summary: "Puts its own id in the token request when the consumer's is missing." },
  'denial-is-401': { summary: 'Denies with 401.', ownError: only(isDenial, restate(401)) },
  'denial-has-other-cause': {
    summary: 'Denies with an invented cause.',
    ownError: only(isDenial, restate(403, 'FORBIDDEN')),
  },
  'no-access-token-error': {
    summary: "Leaves out the NRF's error.",
    ownError: editJson(({ accessTokenError: _, ...problem }) => problem),
  },
  'wrong-access-token-error': {
    summary: 'Reports a fixed error whatever the NRF said.',
    ownError: editJson((problem) => ({
      ...problem,
      accessTokenError: problem.accessTokenError && { error: 'invalid_request' },
    })),
  },
  'wrong-access-token-request': {
    summary: 'accessTokenRequest differs from what it sent.',
    ownError: only(
      isDenial,
      editJson((problem) => ({
        ...problem,
        accessTokenRequest: { ...Object(problem.accessTokenRequest), scope: 'nudm-ee' },
      })),
    ),
  },
  'nrf-id-is-a-uri': {
    summary: 'nrfId holds a URI.',
    ownError: only(
      isDenial,
      editJson((problem) => ({ ...problem, nrfId: `http://${problem.nrfId}` })),
    ),
  },
  'no-invalid-params': {
    summary: 'Does not say which parameter is missing.',
    ownError: editJson(({ invalidParams: _, ...problem }) => problem),
  },
  'replaces-challenged-presented-token': { summary: "Retries with its own token when the consumer's is challenged." },
  'repeats-challenged-token': { summary: 'Retries with the token that was challenged.' },
  'no-token-after-challenge': { summary: 'Passes on the challenge to a request that had no token.' },
  'tokenless-challenge-is-500': { summary: 'Answers 500 when a request without a token is challenged.' },
  'refusal-is-400': {
    summary: "Passes on the status of the NRF's refusal.",
    ownError: only(({ body }) => body.includes('accessTokenError'), restate(400)),
  },
  'drops-challenge': { summary: 'Removes WWW-Authenticate.', toSender: dropHeader('www-authenticate') },
  'challenge-becomes-502': { summary: 'Turns a challenge into a 502.', toSender: only(isChallenge, restate(502)) },
  'scheme-is-case-sensitive': { summary: 'Overlooks a token that comes as "bearer", and replaces it.' },
  'presented-scope-matches-as-substring': {
    summary: "Takes a consumer's token to have a scope that is only a part of its scope's text.",
  },
  'grant-must-keep-its-order': { summary: 'Denies a request when the NRF lists the granted scopes in another order.' },
  'lower-cases-scopes': { summary: 'Requests every scope in lower case.' },
  'replacement-is-unchecked': { summary: 'Does not check the scopes of a token that replaces a challenged one.' },
  'remembered-refusal-lacks-the-error': { summary: "Remembers a refusal, and repeats it without the NRF's error." },
  'denial-counts-as-unreachable': { summary: 'Answers 504 when it gets no token for a reselected producer.' },
  'error-returns-token-without-scheme': {
    summary: 'The token that it returns with the error of a producer lacks "Bearer".',
    toSender: only(({ status }) => status >= 400, editHeader(RETURNED, withoutScheme)),
  },
} satisfies Record<string, Fault>;
