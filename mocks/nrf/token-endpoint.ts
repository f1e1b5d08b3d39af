import type { JsonObject } from '../../sbi/json.js';
import type { HeaderLines, Request, Response } from '../../sbi/message.js';
import { instanceOfServiceSet } from '../../sbi/profile.js';
import { jsonResponse, problemResponse } from '../../sbi/responses.js';
import { isValidMember } from '../../sbi/schemas/index.js';
import { parseTokenForm } from '../../sbi/token-form.js';
import { scopesOf, type TokenClaims } from '../../sbi/tokens.js';
import type { TokenSigner } from '../token-signer.js';

/** What the token endpoint does with a request. By default it grants everything. */
export interface TokenPolicy {
  /** Grants these scopes only. */
  grants?: string[];
  /** Grants all but these. */
  withholds?: string[];
  /** Refuses with this OAuth 2.0 error. */
  refuses?: string;
  /** Refuses with a ProblemDetails of this status. */
  tokenStatus?: 401 | 403;
  /** Leaves `scope` out of a response that grants everything. */
  omitsScope?: boolean;
  /** The order of scopes means nothing (RFC 6749 3.3). */
  reversesScope?: boolean;
  lifetimeSeconds?: number;
}

export const TOKEN_PATH = '/oauth2/token';
export const TOKEN_LIFETIME_SECONDS = 3600;

const NOT_CACHEABLE: HeaderLines = [
  ['cache-control', 'no-store'],
  ['pragma', 'no-cache'],
];

/** An NF may fetch a token for the NRF's own services at any time. No case is about those. */
export function isForNrfServices(form: JsonObject): boolean {
  const scopes = scopesOf(form.scope);
  return scopes.length > 0 && scopes.every((scope) => scope.startsWith('nnrf-'));
}

function refusal(error: string, description: string): Response {
  return jsonResponse(400, { error, error_description: description }, NOT_CACHEABLE);
}

/** The members of a token request that narrow the token, and the claims that they become (TS 29.510 6.3.5.2.4). */
const NARROWING_CLAIMS = {
  requesterPlmn: 'consumerPlmnId',
  targetPlmn: 'producerPlmnId',
  targetSnssaiList: 'producerSnssaiList',
  targetNsiList: 'producerNsiList',
  targetNfSetId: 'producerNfSetId',
  targetNfServiceSetId: 'producerNfServiceSetId',
} satisfies Record<string, keyof TokenClaims>;

/** A malformed member is left out, so that the token stays valid. The judge reports the request. */
export function narrowingClaims(form: JsonObject): Partial<TokenClaims> {
  const members = Object.entries(NARROWING_CLAIMS).filter(
    ([member]) => member in form && isValidMember('AccessTokenReq', member, form[member]),
  );
  return Object.fromEntries(members.map(([member, claim]) => [claim, form[member]]));
}

function audience({
  targetNfInstanceId,
  targetNfType,
  targetNfServiceSetId,
}: JsonObject): TokenClaims['aud'] | undefined {
  if (typeof targetNfInstanceId === 'string') return [targetNfInstanceId.toLowerCase()];
  if (typeof targetNfType === 'string') return targetNfType;
  const instance = instanceOfServiceSet(String(targetNfServiceSetId));
  return instance ? [instance] : undefined;
}

/** Whose token it is goes unchecked here, so that the judge reports a wrong name under its own requirement. */
export async function answerTokenRequest(
  request: Request,
  scripted: TokenPolicy,
  issuer: { nfInstanceId: string; signer: TokenSigner },
  extraMembers?: JsonObject,
): Promise<Response> {
  const form = parseTokenForm(request.body.toString());
  const requested = scopesOf(form.scope);
  const aud = audience(form);
  if (form.grant_type !== 'client_credentials') return refusal('unsupported_grant_type', 'Use client_credentials.');
  if (typeof form.nfInstanceId !== 'string' || requested.length === 0 || !aud) {
    return refusal('invalid_request', 'The consumer, the scope or the producer is missing.');
  }
  const policy = isForNrfServices(form) ? {} : scripted;
  if (policy.tokenStatus) return problemResponse(policy.tokenStatus, { detail: 'The consumer gets no token.' });
  if (policy.refuses) return refusal(policy.refuses, 'The consumer may not use this service.');
  const granted = requested.filter(
    (scope) => (policy.grants?.includes(scope) ?? true) && !policy.withholds?.includes(scope),
  );
  if (granted.length === 0) return refusal('invalid_scope', 'None of the scopes is allowed.');
  const lifetime = policy.lifetimeSeconds ?? TOKEN_LIFETIME_SECONDS;
  const scope = (policy.reversesScope ? granted.toReversed() : granted).join(' ');
  // Rounding up keeps the token valid for all of `expires_in`.
  const exp = Math.ceil(Date.now() / 1000) + lifetime;
  const token = await issuer.signer.sign({
    iss: issuer.nfInstanceId,
    sub: form.nfInstanceId.toLowerCase(),
    aud,
    ...narrowingClaims(form),
    scope,
    exp,
  });
  const omitsScope = policy.omitsScope && granted.length === requested.length;
  const content = { access_token: token, token_type: 'Bearer', expires_in: lifetime, ...(!omitsScope && { scope }) };
  return jsonResponse(200, { ...content, ...extraMembers }, NOT_CACHEABLE);
}
