import { writeChallenge } from '../../../sbi/headers/index.js';
import type { Request, Response } from '../../../sbi/message.js';
import { bearerToken, isExpired, isForAudience, missingScopes, readClaims, scopesOf } from '../../../sbi/tokens.js';
import type { ProducerSetup } from './setup.js';
import { trustedClaims } from './trusted-key.js';

/** The challenge of TS 29.500 6.7.3, or undefined when the request may go on. */
export async function challenge(
  { nf, style, faults }: ProducerSetup,
  request: Request,
  { api, service, scope }: { api: string; service: string; scope: string },
): Promise<Response | undefined> {
  if (style.tokens === 'off' || faults.has('no-oauth2')) return undefined;
  const refuse = (status: number, parameters: Record<string, string> = {}): Response =>
    nf.problem(status, undefined, [
      ['www-authenticate', writeChallenge('Bearer', { realm: nf.apiRoot.origin + api, ...parameters })],
    ]);
  const token = bearerToken(request);
  if (!token) return style.tokens === 'required' ? refuse(401) : undefined;
  if (faults.has('unreadable-token-is-accepted') && !readClaims(token)) return undefined;
  const claims = faults.has('ignores-signature') ? readClaims(token) : await trustedClaims(token, nf);
  const isValid =
    claims &&
    (!isExpired(claims, Date.now()) || faults.has('ignores-expiry')) &&
    (isForAudience(claims, { nfType: 'UDM', nfInstanceId: nf.nfInstanceId, nfSetId: nf.nfSetId }) ||
      faults.has('ignores-audience'));
  if (!isValid) return refuse(401, { error: 'invalid_token' });
  const needed = [
    ...(faults.has('ignores-scope') ? [] : [service]),
    ...(style.operationScopes && !faults.has('ignores-operation-scope') ? [scope] : []),
  ];
  const granted = scopesOf(claims.scope);
  const isEnough =
    missingScopes(granted, needed).length === 0 && !(faults.has('wants-exact-scope') && granted.length > needed.length);
  return isEnough ? undefined : refuse(403, { error: 'insufficient_scope', scope: needed.join(' ') });
}
