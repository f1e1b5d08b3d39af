import { isDeepStrictEqual } from 'node:util';
import type { Response } from '../../../sbi/message.js';
import {
  type Audience,
  bearerToken,
  isExpired,
  isForAudience,
  missingScopes,
  readClaims,
  scopesOf,
  type TokenClaims,
} from '../../../sbi/tokens.js';
import { PLMN } from '../nf-kit.js';
import type { ConsumerFaults } from './faults.js';

const MAX_TOKENS = 200;

export interface HeldToken {
  token: string;
  claims: TokenClaims;
}

function withFirstItems(claims: TokenClaims): TokenClaims {
  const [service = ''] = scopesOf(claims.scope);
  const scope = scopesOf(claims.scope).filter((one) => one.startsWith(service));
  return { ...claims, aud: Array.isArray(claims.aud) ? claims.aud.slice(0, 1) : claims.aud, scope: scope.join(' ') };
}

/** The tokens that the SCP has returned (TS 29.500 6.10.11.2.1). */
export class TokenStore {
  private held: HeldToken[] = [];

  constructor(private readonly faults: ConsumerFaults) {}

  take(response: Response): void {
    const token = bearerToken(response, '3gpp-sbi-access-token');
    const whole = readClaims(token ?? '');
    const claims = whole && this.faults.has('reads-first-of-a-list') ? withFirstItems(whole) : whole;
    const isIgnored =
      this.faults.has('never-reuses-tokens') ||
      (this.faults.has('ignores-token-on-403') && response.status >= 400) ||
      (this.faults.has('token-from-usual-answers-only') && ![200, 201, 403].includes(response.status));
    const limit = this.faults.has('keeps-one-token') ? 1 : MAX_TOKENS;
    if (token && claims && !isIgnored) this.held = [...this.held, { token, claims }].slice(-limit);
  }

  drop(token: string, service: string): void {
    if (this.faults.has('drops-token-for-one-service')) {
      for (const { claims } of this.held.filter((one) => one.token === token))
        claims.scope = scopesOf(claims.scope)
          .filter((one) => !one.startsWith(service))
          .join(' ');
    } else if (!this.faults.has('keeps-challenged-token')) this.held = this.held.filter((one) => one.token !== token);
  }

  /** `scopes` starts with the service-level scope. */
  find(scopes: string[], producer: Audience): HeldToken | undefined {
    const { faults } = this;
    const covers = ({ claims }: HeldToken, needed: string[]): boolean =>
      missingScopes(scopesOf(claims.scope), needed).length === 0;
    const fits = ({ claims }: HeldToken): boolean =>
      (faults.has('cache-by-scope-alone') ||
        isForAudience(
          faults.has('cache-ignores-set') ? { ...claims, producerNfSetId: undefined } : claims,
          producer,
        )) &&
      (faults.has('cache-ignores-plmn') ||
        !('producerPlmnId' in claims) ||
        isDeepStrictEqual(claims.producerPlmnId, PLMN)) &&
      // It asks for no slice, so no token that names one matches.
      (faults.has('cache-ignores-slice') || !claims.producerSnssaiList) &&
      (faults.has('cache-ignores-nsi') || !claims.producerNsiList) &&
      (faults.has('cache-ignores-expiry') || !isExpired(claims, Date.now()));
    const valid = this.held.filter(
      (one) => fits(one) && (faults.has('cache-ignores-scope') || covers(one, scopes.slice(0, 1))),
    );
    return (faults.has('takes-oldest-token') ? undefined : valid.find((one) => covers(one, scopes))) ?? valid[0];
  }
}
