import type { KeyObject } from 'node:crypto';
import { jsonOf } from '../sbi/body.js';
import { writeChallenge } from '../sbi/headers/index.js';
import { type HeaderLines, headerValue, pathAndQuery, type Request, type Response } from '../sbi/message.js';
import { emptyResponse, jsonResponse, problemResponse } from '../sbi/responses.js';
import { bearerToken, isExpired, isForAudience, missingScopes, scopesOf } from '../sbi/tokens.js';
import { percentDecode } from '../sbi/url-encoding.js';
import { demandedScopes, OPERATIONS, type Operation, operationPath } from './operations.js';
import { type Peer, serverName, serviceUri } from './peer.js';
import { verifiedClaims } from './token-signer.js';

/** How a peer treats tokens that are valid, or missing. */
export interface TokenScript {
  isRejected?: boolean;
  /** The status of that challenge or, where no token is rejected, of the challenge to a request with none. */
  challenge?: 401 | 403;
}

/** Matches on the path's end, so that a wrong prefix is judged where a case looks at it and nowhere else. */
export function operationAt(peer: Peer, request: Request, supi: string, more: Operation[] = []): Operation | undefined {
  const path = percentDecode(pathAndQuery(request).path);
  return [...more, ...Object.values(OPERATIONS)].find(
    (operation) =>
      operation.method === request.method &&
      path.endsWith(percentDecode(operationPath(operation, supi))) &&
      (operation.callback !== undefined || peer.services.includes(operation.service)),
  );
}

function problemAt(peer: Peer, status: number, detail: string, headers: HeaderLines = []): Response {
  return problemResponse(status, { detail }, [['server', serverName(peer)], ...headers]);
}

export const notFoundAt = (peer: Peer): Response => problemAt(peer, 404, 'This NF has no such resource.');

/** What a mock NF answers when all is well: the result of a producer's operation, or of a consumer's callback. */
export function resultAt(peer: Peer, request: Request, operation: Operation, supi: string): Response {
  const headers: HeaderLines = request.method === 'GET' ? [['cache-control', 'no-store']] : [];
  if (operation.creates !== undefined) {
    const resource = (operation.path + operation.creates).replaceAll('{supi}', supi);
    headers.push(['location', serviceUri(peer, operation.service) + resource]);
  }
  if (!operation.answer) return emptyResponse(operation.status, headers);
  return jsonResponse(operation.status, operation.answer(jsonOf(request) ?? {}), headers);
}

/** TS 29.500 6.7.3. A token that is present is verified even where none is demanded. */
export async function challengeAt(
  peer: Peer,
  request: Request,
  operation: Operation,
  nrfKey: KeyObject,
  { isRejected, challenge = 401 }: TokenScript = {},
): Promise<Response | undefined> {
  if (operation.callback) return undefined;
  const realm = serviceUri(peer, operation.service);
  const refuse = (status: number, detail: string, parameters: Record<string, string> = {}): Response =>
    problemAt(peer, status, detail, [['www-authenticate', writeChallenge('Bearer', { realm, ...parameters })]]);
  const needed = demandedScopes(operation, peer);
  const insufficient = (): Response =>
    refuse(403, 'A scope is lacking.', { error: 'insufficient_scope', scope: needed.join(' ') });
  if (headerValue(request, 'authorization') === undefined) {
    if (peer.oauth2 === 'off') return undefined;
    return challenge === 403 && isRejected === undefined
      ? insufficient()
      : refuse(401, 'The request has no access token.');
  }
  const claims = await verifiedClaims(bearerToken(request) ?? '', nrfKey);
  const invalid = (detail: string): Response => refuse(401, detail, { error: 'invalid_token' });
  if (!claims) return invalid('The NRF did not sign this token.');
  if (isExpired(claims, Date.now())) return invalid('The token has expired.');
  if (!isForAudience(claims, peer)) return invalid('The token is for another audience.');
  if (isRejected && challenge === 401) return invalid('The token was revoked.');
  return isRejected || missingScopes(scopesOf(claims.scope), needed).length > 0 ? insufficient() : undefined;
}
