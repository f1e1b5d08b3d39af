import { parseChallenges } from '../../sbi/headers/index.js';
import { headerValue } from '../../sbi/message.js';
import { scopesOf } from '../../sbi/tokens.js';
import type { Intent } from '../lab/recording.js';
import type { ResponseMatch } from '../vectors/match-schema.js';
import { describeHeader, inResponse, type Observation, observe } from './observation.js';
import type { Answered } from './step-view.js';

export function observeChallenge(
  { error, realm, scope }: NonNullable<ResponseMatch['challenge']>,
  sent: Answered,
  { operation }: Intent,
): Observation[] {
  const { api = '', scopes = [] } = operation ?? {};
  const parsed = parseChallenges(headerValue(sent.response, 'www-authenticate') ?? '');
  const bearer = parsed.ok ? parsed.value.find(({ scheme }) => scheme === 'bearer')?.parameters : undefined;
  const observed = `WWW-Authenticate is ${describeHeader(sent.response, 'www-authenticate')}`;
  const look = (met: unknown, expected: string): Observation =>
    observe(Boolean(bearer && met), `the Bearer challenge ${expected}`, observed, inResponse(sent));
  // The producer may know itself by another host name than the target does.
  const isApiUri = (uri = ''): boolean => /^https?:\/\//i.test(uri) && uri.replace(/\/$/, '').endsWith(api);
  const needed = scopes.at(scope === 'operation' ? -1 : 0) ?? '';
  return [
    ...(error === 'none' ? [look(bearer?.error === undefined, 'has no error')] : []),
    ...(error && error !== 'none' ? [look(bearer?.error === error, `has error="${error}"`)] : []),
    ...(realm ? [look(isApiUri(bearer?.realm), `has the API URI, {apiRoot}${api}, as its realm`)] : []),
    ...(scope ? [look(scopesOf(bearer?.scope).includes(needed), `names ${needed} in its scope`)] : []),
  ];
}
