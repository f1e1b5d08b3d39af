import { parseChallenges } from '../../../sbi/headers/index.js';
import { headerValue } from '../../../sbi/message.js';
import { scopesOf } from '../../../sbi/tokens.js';
import { describeHeader, inResponse, type Observation, observe } from '../../judge/observation.js';
import type { Operation } from '../../target/nf-schema.js';
import { apiOf, serviceOf } from '../calls.js';
import type { Answered } from '../observe.js';
import type { ProducerMatch } from './schema.js';

export type ResponseMatch = NonNullable<ProducerMatch['response']>;

export function observeChallenge(
  { error, realm, scope }: NonNullable<ResponseMatch['challenge']>,
  sent: Answered,
  operation: Operation,
): Observation[] {
  const parsed = parseChallenges(headerValue(sent.response, 'www-authenticate') ?? '');
  const bearer = parsed.ok ? parsed.value.find(({ scheme }) => scheme === 'bearer')?.parameters : undefined;
  const observed = `WWW-Authenticate is ${describeHeader(sent.response, 'www-authenticate')}`;
  const look = (met: unknown, expected: string): Observation =>
    observe(Boolean(bearer && met), `the Bearer challenge ${expected}`, observed, inResponse(sent));
  // The producer may know itself by another host name than the target does.
  const isApiUri = (uri = ''): boolean =>
    /^https?:\/\//i.test(uri) && uri.replace(/\/$/, '').endsWith(apiOf(operation));
  const needed = (scope === 'operation' && operation.scope) || serviceOf(operation);
  return [
    ...(error === 'none' ? [look(bearer?.error === undefined, 'has no error')] : []),
    ...(error && error !== 'none' ? [look(bearer?.error === error, `has error="${error}"`)] : []),
    ...(realm ? [look(isApiUri(bearer?.realm), `has the API URI, {apiRoot}${apiOf(operation)}, as its realm`)] : []),
    ...(scope ? [look(scopesOf(bearer?.scope).includes(needed), `names ${needed} in its scope`)] : []),
  ];
}

export function observeAllow(sent: Answered, { method }: Operation): Observation {
  const allowed = (headerValue(sent.response, 'allow') ?? '').split(/[\s,]+/);
  const met = allowed.includes(method) && !allowed.includes(sent.request.method);
  return observe(
    met,
    `Allow lists ${method}, and not ${sent.request.method}`,
    `Allow is ${describeHeader(sent.response, 'allow')}`,
    inResponse(sent),
  );
}
