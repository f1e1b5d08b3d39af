import { type JsonObject, parseJsonObject } from '../../../sbi/json.js';
import type { HeaderLines } from '../../../sbi/message.js';
import { writeTokenForm } from '../../../sbi/token-form.js';
import { missingScopes, scopesOf } from '../../../sbi/tokens.js';
import { TOKEN_PATH } from '../../nrf/token-endpoint.js';
import { ExpiringCache } from '../expiring-cache.js';
import { type Call, Rejection } from './call.js';
import type { Target } from './directory.js';
import { requiredScopes, scopesToRequest } from './scopes.js';
import type { ScpSetup } from './setup.js';

interface CachedToken {
  token: string;
  scopes: string[];
}

const EXPIRY_MARGIN_MS = 500;

/** Obtains and caches tokens on behalf of consumers (TS 29.500 6.10.11.2). */
export class TokenBroker {
  private readonly cache = new ExpiringCache<CachedToken>();

  private readonly refused = new ExpiringCache<true>();
  private pending: Promise<JsonObject> | undefined;

  constructor(private readonly setup: ScpSetup) {}

  /** Throws a Rejection when the call cannot be authorized. */
  async obtain(call: Call, target: Target, fresh: boolean): Promise<string> {
    const { style, faults } = this.setup;
    const required = requiredScopes(call, target, this.setup);
    const key = this.cacheKey(call, target);
    const cached = fresh || faults.has('always-new-token') ? undefined : this.cache.get(key);
    const wanted = style.matchesWholeScope ? [...required, ...call.accessScopes] : required;
    const takesAny = faults.has('cache-ignores-scope') || style.triesAnyScope;
    if (cached && (takesAny || missingScopes(cached.scopes, wanted).length === 0)) return cached.token;
    const form = this.formFor(call, target);
    const asked = JSON.stringify(form);
    if (faults.has('remembered-refusal-lacks-the-error') && this.refused.get(asked)) throw this.denial(form, {});
    const asking = (faults.has('overlap-shares-token') && this.pending) || this.ask(form, call);
    this.pending = asking;
    if (faults.has('remembered-refusal-lacks-the-error')) asking.catch(() => this.refused.set(asked, true, Infinity));
    const audience = JSON.stringify(this.audience(call, target));
    if (faults.has('refusal-sticks')) asking.catch(() => this.refused.set(audience, true, Infinity));
    if (faults.has('refusal-sticks') && this.refused.get(audience)) throw this.denial(form, {});
    const answer = await asking.finally(() => {
      this.pending = undefined;
    });
    const token = String(answer.access_token);
    const requested = scopesOf(form.scope);
    const implied = faults.has('absent-scope-means-none') ? [] : requested;
    const told = answer.scope === undefined ? implied : scopesOf(answer.scope);
    const granted = faults.has('scope-matches-as-substring')
      ? requested.filter((one) => told.join(' ').includes(one))
      : told;
    const isUnchecked =
      faults.has('forwards-despite-missing-scope') || (fresh && faults.has('replacement-is-unchecked'));
    const isMisread = faults.has('grant-must-keep-its-order') && told[0] !== requested[0];
    if (isMisread || (missingScopes(granted, required).length > 0 && !isUnchecked)) {
      throw this.denial(form, {}, returnedToken(token, this.setup));
    }
    const until = faults.has('cache-ignores-expiry')
      ? Infinity
      : Date.now() + Number(answer.expires_in) * 1000 - (style.expiryMarginMs ?? EXPIRY_MARGIN_MS);
    const noted = faults.has('cache-trusts-requested-scope') ? requested : granted;
    const scopes = faults.has('cache-ignores-other-scopes') ? missingScopes(call.otherScopes, noted) : noted;
    if (style.caches && !(fresh && faults.has('challenged-token-stays-cached')))
      this.cache.set(key, { token, scopes }, until);
    return token;
  }

  forget(call: Call, target: Target): void {
    this.cache.delete(this.cacheKey(call, target));
  }

  private audience({ factors }: Call, { profile }: Target): JsonObject {
    const targetNfType = profile?.nfType ?? factors['target-nf-type'];
    const audience = this.setup.faults.has('cache-ignores-audience') ? 'instance' : this.setup.style.audience;
    if (audience === 'instance' && profile) return { targetNfInstanceId: profile.nfInstanceId };
    return {
      targetNfType,
      ...(audience === 'set' && profile?.nfSetIdList && { targetNfSetId: profile.nfSetIdList[0] }),
    };
  }

  private slice({ factors }: Call): JsonObject {
    if (!this.setup.style.slicesTokens && !this.setup.faults.has('cache-ignores-slice')) return {};
    const limits = Object.entries({ targetSnssaiList: factors.snssais, targetNsiList: factors['nsi-list'] });
    return Object.fromEntries(limits.filter(([, value]) => value !== undefined));
  }

  private cacheKey(call: Call, target: Target): string {
    const { faults } = this.setup;
    const consumer = faults.has('cache-ignores-consumer') || call.factors['requester-nf-instance-id'];
    const slice = faults.has('cache-ignores-slice') || this.slice(call);
    return JSON.stringify([consumer, slice, faults.has('cache-ignores-audience') || this.audience(call, target)]);
  }

  private formFor(call: Call, target: Target): JsonObject {
    const { faults, nfInstanceId: ownId } = this.setup;
    const consumerId =
      call.factors['requester-nf-instance-id'] ?? (faults.has('missing-consumer-becomes-scp') ? ownId : undefined);
    const needed = { 'requester-nf-instance-id': consumerId, 'target-nf-type': call.factors['target-nf-type'] };
    const missing = Object.entries(needed).filter(([, value]) => value === undefined);
    if (missing.length > 0) {
      const invalidParams = missing.map(([name]) => ({ param: `header 3gpp-Sbi-Discovery-${name}` }));
      throw new Rejection(400, { cause: 'MISSING_ACCESS_TOKEN_INFO', invalidParams });
    }
    const consumer = faults.has('token-names-scp')
      ? { nfInstanceId: ownId, nfType: 'SCP' }
      : { nfInstanceId: consumerId, nfType: call.factors['requester-nf-type'] };
    const audience = faults.has('token-for-wrong-type')
      ? { targetNfType: consumer.nfType }
      : this.audience(call, target);
    const scope = scopesToRequest(call, target, this.setup).join(' ');
    return { grant_type: 'client_credentials', ...consumer, ...audience, ...this.slice(call), scope };
  }

  private async ask(form: JsonObject, call: Call): Promise<JsonObject> {
    const body = { mediaType: 'application/x-www-form-urlencoded', text: writeTokenForm(form) };
    const headers = call.request.headers.filter(([name]) => name === '3gpp-sbi-client-credentials');
    const response = await this.setup.nrfBreaker
      .send('nrf', () => this.setup.nrf.call({ method: 'POST', path: TOKEN_PATH, headers, body }))
      .catch(() => {
        throw new Rejection(504, { cause: 'NRF_NOT_REACHABLE' });
      });
    const answer = parseJsonObject(response.body) ?? {};
    if (response.status === 200) return answer;
    if (response.status !== 400 && this.setup.faults.has('only-400-is-a-refusal'))
      throw new Rejection(502, { cause: 'SYSTEM_FAILURE' });
    throw this.denial(form, 'error' in answer ? { accessTokenError: answer } : {});
  }

  private denial(form: JsonObject, problem: JsonObject, headers: HeaderLines = []): Rejection {
    const details = this.setup.style.detailedErrors && { accessTokenRequest: form, nrfId: this.setup.nrfFqdn };
    return new Rejection(403, { cause: 'ACCESS_TOKEN_DENIED', ...problem, ...details }, headers);
  }
}

export function returnedToken(token: string, { style }: ScpSetup): HeaderLines {
  return style.returnsToken ? [['3gpp-sbi-access-token', `Bearer ${token}`]] : [];
}
