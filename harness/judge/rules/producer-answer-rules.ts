import { jsonOf, rootOf } from '../../../sbi/body.js';
import { parseChallenges } from '../../../sbi/headers/index.js';
import { NOT_JSON, parseJson } from '../../../sbi/json.js';
import { createdPath } from '../../../sbi/location.js';
import { headerValue, isSuccess, mediaType, pathAndQuery } from '../../../sbi/message.js';
import { bearerToken, isExpired, readClaims, scopesOf } from '../../../sbi/tokens.js';
import { describeHeader, quoted } from '../observation.js';
import type { Answered } from '../step-view.js';
import { onAnswer, SKEW_SECONDS, subscribersIn, unless } from './nf-messages.js';
import type { RuleGroup } from './rule.js';

/** The causes to which NOTE 1 of table 5.2.7.2-1 applies. */
const NAMING_CAUSES =
  /^((MANDATORY|OPTIONAL)_(IE|QUERY_PARAM)_(MISSING|INCORRECT)|INVALID_QUERY_PARAM|MISSING_PARAMETER)$/;

/** The last name and version in a path, since a deployment's prefix may look like one. */
const apiIn = (path: string): string[] => [...path.matchAll(/\/([\w-]+)\/v\d+(?=\/)/g)].at(-1) ?? [];

/** What the request itself shows to be wrong with its token. A forgery, or another audience, only its case knows. */
function flawOfToken({ request, time }: Answered, token: string): string | undefined {
  const claims = readClaims(token);
  const [, service] = apiIn(request.path);
  if (!claims) return 'cannot be read, or lacks a mandatory claim';
  if (token.endsWith('.')) return 'has no signature';
  if (isExpired(claims, time - SKEW_SECONDS * 1000)) return 'had expired';
  return service && !scopesOf(claims.scope).includes(service) ? `lacks the scope ${service}` : undefined;
}

function isRightLocation({ request, response }: Answered): boolean {
  const [created, own] = [createdPath(request, response), pathAndQuery(request).path];
  const [api = '/'] = apiIn(own);
  // The producer may know itself by another prefix than the target does.
  const below = (path: string): string => path.slice(path.indexOf(api)).replace(/\/$/, '').toLowerCase();
  if (!created?.includes(api)) return false;
  return (below(created) === below(own)) === (request.method === 'PUT');
}

export const PRODUCER_ANSWER_RULES: RuleGroup = {
  name: 'answers',
  title: 'Every answer fits its request, and has the headers that its status calls for',
  ifUnseen: 'The producer answered nothing.',
  rules: [
    {
      requirement: 'served-token-fits',
      roles: ['producer'],
      expected: 'every token that is served is readable, signed, not expired and for that service',
      inspect: onAnswer((exchange) => {
        const token = bearerToken(exchange.request);
        if (!token || !isSuccess(exchange.response.status)) return undefined;
        const flaw = flawOfToken(exchange, token);
        return unless(!flaw, `it served a token that ${flaw}`);
      }),
    },
    {
      requirement: 'unauthorized-has-a-challenge',
      roles: ['producer'],
      expected: 'every 401 has a Bearer challenge',
      inspect: onAnswer(({ response }) => {
        if (response.status !== 401) return undefined;
        const parsed = parseChallenges(headerValue(response, 'www-authenticate') ?? '');
        const hasOne = parsed.ok && parsed.value.some(({ scheme }) => scheme === 'bearer');
        return unless(hasOne, `WWW-Authenticate is ${describeHeader(response, 'www-authenticate')}`);
      }),
    },
    {
      requirement: 'created-resource-has-its-uri',
      roles: ['producer'],
      expected: "every 201 has a Location with the new resource's HTTP URI in that API",
      inspect: onAnswer((exchange) =>
        exchange.response.status === 201
          ? unless(isRightLocation(exchange), `Location is ${describeHeader(exchange.response, 'location')}`)
          : undefined,
      ),
    },
    {
      requirement: 'answer-is-about-its-subscriber',
      roles: ['producer'],
      expected: "no answer names another request's subscriber in place of its own",
      inspect: onAnswer(({ request, response }, { fromLab }) => {
        const [own, named] = [subscribersIn(request), subscribersIn(response)];
        if (own.length === 0 || named.length === 0) return undefined;
        const others = fromLab.flatMap(({ exchange }) => subscribersIn(exchange.request));
        const stranger = [`${headerValue(response, 'location')}`, rootOf(response).toString()]
          .filter((text) => !own.some((supi) => text.includes(supi)))
          .flatMap((text) => others.filter((supi) => text.includes(supi)));
        return unless(stranger.length === 0, `it names ${stranger[0]}, and the request ${own[0]}`);
      }),
    },
    {
      requirement: 'body-is-labelled',
      roles: ['producer'],
      expected: 'every body has a Content-Type, and is JSON where that says so',
      inspect: onAnswer(({ response }) => {
        if (response.body.length === 0) return undefined;
        const type = mediaType(response);
        if (!type) return ['Content-Type is absent'];
        const body = rootOf(response);
        return unless(
          !type.endsWith('json') || parseJson(body) !== undefined,
          `the body ${NOT_JSON}: ${quoted(body.toString())}`,
        );
      }),
    },
    {
      requirement: 'problem-repeats-the-status',
      roles: ['producer'],
      expected: "the status in every ProblemDetails is the answer's",
      inspect: onAnswer(({ response }) => {
        const status = response.status >= 400 && jsonOf(response)?.status;
        return typeof status === 'number' ? unless(status === response.status, `it is ${status}`) : undefined;
      }),
    },
    {
      requirement: 'faulty-parameter-is-named',
      roles: ['producer'],
      expected: 'every cause about a parameter comes with invalidParams',
      inspect: onAnswer(({ response }) => {
        const { cause, invalidParams } = jsonOf(response) ?? {};
        if (response.status < 400 || !NAMING_CAUSES.test(String(cause))) return undefined;
        const isNamed = Array.isArray(invalidParams) && invalidParams.length > 0;
        return unless(isNamed, `with ${cause}, invalidParams is ${quoted(invalidParams)}`);
      }),
    },
    {
      requirement: 'refused-patch-names-its-types',
      roles: ['producer'],
      expected: 'every 415 to a PATCH of an unknown type has Accept-Patch with a patch type that the resource takes',
      inspect: onAnswer(({ request, response, usualType }) => {
        if (request.method !== 'PATCH' || response.status !== 415 || mediaType(request)?.includes('patch+json'))
          return undefined;
        const types = headerValue(response, 'accept-patch')?.toLowerCase() ?? '';
        const isNamed = usualType?.includes('patch+json')
          ? types.includes(usualType)
          : /application\/(merge|json)-patch\+json/.test(types);
        return unless(isNamed, `Accept-Patch is ${describeHeader(response, 'accept-patch')}`);
      }),
    },
  ],
};
