import { isDeepStrictEqual } from 'node:util';
import { writeChallenge } from '../../../sbi/headers/index.js';
import { parseJsonObject } from '../../../sbi/json.js';
import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import {
  bearerToken,
  isExpired,
  isForAudience,
  missingScopes,
  readClaims,
  scopesOf,
  type TokenClaims,
} from '../../../sbi/tokens.js';
import { PLMN } from '../nf-kit.js';
import type { ProducerSetup } from './setup.js';
import { trustedClaims } from './trusted-key.js';

const SKEW_MS = 60_000;
const USUAL_CLAIMS = 5;
const FEW_SCOPES = 8;

interface Needs {
  api: string;
  service: string;
  scope: string;
}

function withFirstItems(claims: TokenClaims): TokenClaims {
  const { aud, producerSnssaiList: slices } = claims;
  return { ...claims, aud: Array.isArray(aud) ? aud.slice(0, 1) : aud, producerSnssaiList: slices?.slice(0, 1) };
}

/** The reference producer's token checks (TS 29.500 6.7.3). */
export class Authorization {
  /** Only faults look at these. */
  private readonly accepted = new Set<string>();
  private latest: Request | undefined;

  constructor(private readonly setup: ProducerSetup) {}

  /** The challenge, or undefined when the request may go on. */
  async challenge(own: Request, { api, service, scope }: Needs): Promise<Response | undefined> {
    const { nf, style, faults } = this.setup;
    this.latest = own;
    if (faults.has('shares-request-state')) await nf.discover({ 'target-nf-type': 'UDR' });
    const request = faults.has('shares-request-state') ? this.latest : own;
    if (faults.has('no-oauth2') || (faults.has('delete-is-open') && request.method === 'DELETE')) return undefined;
    const refuse = (status: number, parameters: Record<string, string> = {}): Response =>
      nf.problem(status, undefined, [
        ['www-authenticate', writeChallenge('Bearer', { realm: nf.apiRoot.origin + api, ...parameters })],
      ]);
    const isOverlooked =
      faults.has('scheme-is-case-sensitive') && /^bearer/.test(headerValue(own, 'authorization') ?? '');
    const token = isOverlooked ? undefined : bearerToken(request);
    if (!token) return style.tokens === 'required' ? refuse(401) : undefined;
    if (this.accepted.has(token) || (faults.has('unreadable-token-is-accepted') && !readClaims(token)))
      return undefined;
    const claims = await this.validClaims(token);
    if (!claims || !this.isForThisNetwork(claims, request)) {
      const refusal = refuse(401, { error: 'invalid_token' });
      const given = parseJsonObject(Buffer.from(token.split('.')[1] ?? '', 'base64url'));
      const invalidParams = ['aud', 'scope', 'exp'].flatMap((param) => (given && !(param in given) ? { param } : []));
      if (!style.options || invalidParams.length === 0) return refusal;
      return { ...refusal, body: problemResponse(401, { cause: 'ACCESS_TOKEN_CLAIM_MISSING', invalidParams }).body };
    }
    const needed = [
      ...(faults.has('ignores-scope') ? [] : [service]),
      ...(style.operationScopes && !faults.has('ignores-operation-scope') ? [scope] : []),
    ];
    if (!this.isEnough(claims, needed)) return refuse(403, { error: 'insufficient_scope', scope: needed.join(' ') });
    if (faults.has('remembers-accepted-tokens')) this.accepted.add(token);
    return undefined;
  }

  private async validClaims(token: string): Promise<TokenClaims | undefined> {
    const { nf, style, faults } = this.setup;
    const isTakenOnTrust = faults.has('ignores-signature') || (faults.has('accepts-alg-none') && token.endsWith('.'));
    const whole = isTakenOnTrust ? readClaims(token) : await trustedClaims(token, nf);
    const claims = whole && faults.has('reads-first-of-a-list') ? withFirstItems(whole) : whole;
    const named = claims?.producerNfSetId;
    const isTakenAsOwn = style.terse || (faults.has('compares-set-name-only') && named?.startsWith('set1.'));
    const isValid =
      claims &&
      (!isExpired(claims, Date.now() - (style.terse ? SKEW_MS : 0)) || faults.has('ignores-expiry')) &&
      (isForAudience(claims, {
        nfType: nf.nfType,
        nfInstanceId: nf.nfInstanceId,
        nfSetId: isTakenAsOwn ? named : nf.nfSetId,
      }) ||
        faults.has('ignores-audience')) &&
      !(faults.has('refuses-unknown-claims') && Object.keys(claims).length > USUAL_CLAIMS + 1);
    return isValid ? claims : undefined;
  }

  /** It serves the standardized slice types, and belongs to no slice instance. */
  private isForThisNetwork(claims: TokenClaims, { method }: Request): boolean {
    const { style, faults } = this.setup;
    if (
      !style.options ||
      faults.has('ignores-optional-claims') ||
      (faults.has('optional-claims-on-reads-only') && method !== 'GET')
    )
      return true;
    const { consumerPlmnId = PLMN, producerSnssaiList, producerNsiList } = claims;
    const { producerPlmnId = faults.has('roamer-needs-no-plmn') ? PLMN : consumerPlmnId } = claims;
    return (
      isDeepStrictEqual(producerPlmnId, PLMN) &&
      !producerNsiList &&
      (producerSnssaiList?.some(({ sst }) => sst < 128) ?? true)
    );
  }

  private isEnough({ scope }: TokenClaims, needed: string[]): boolean {
    const { faults } = this.setup;
    if (faults.has('matches-part-of-a-scope')) return needed.every((name) => scope.includes(name));
    const granted = scopesOf(faults.has('scope-has-no-case') ? scope.toLowerCase() : scope);
    if (faults.has('reads-few-scopes')) granted.splice(FEW_SCOPES);
    if (faults.has('wants-exact-scope') && granted.length > needed.length) return false;
    return missingScopes(granted, needed).length === 0;
  }
}
