import type { ApiRoot } from '../../../sbi/api-root.js';
import { writeDiscoveryQuery } from '../../../sbi/discovery.js';
import { parseJsonObject } from '../../../sbi/json.js';
import { type NfProfile, serviceApiRoot, servicesOf } from '../../../sbi/profile.js';
import { writeTokenForm } from '../../../sbi/token-form.js';
import { DISCOVERY_PATH } from '../../nrf/nrf.js';
import { TOKEN_PATH } from '../../nrf/token-endpoint.js';
import { ExpiringCache } from '../expiring-cache.js';
import type { ReferenceNf } from '../nf-kit.js';
import type { ConsumerFaults } from './faults.js';

export interface Selected {
  nfInstanceId: string;
  nfSetId?: string;
  apiRoot: ApiRoot;
}

/** What a consumer gets from the NRF itself: producers, and a token for each service and instance, or for the NF type. */
export class DirectLink {
  private readonly producers = new ExpiringCache<Selected>();
  private readonly tokens = new ExpiringCache<string>();

  constructor(
    private readonly nf: ReferenceNf,
    private readonly faults: ConsumerFaults,
  ) {}

  async select(service: string): Promise<Selected | undefined> {
    const { faults } = this;
    const cached = this.producers.get(service);
    if (cached) return cached;
    const factors = { 'target-nf-type': 'UDM', 'requester-nf-type': 'AMF', 'service-names': [service] };
    const answer = await this.nf.nrf.call({ method: 'GET', path: `${DISCOVERY_PATH}?${writeDiscoveryQuery(factors)}` });
    const { nfInstances, validityPeriod } = parseJsonObject(answer.body) ?? {};
    const [profile] = (nfInstances ?? []) as NfProfile[];
    const [offered] = profile ? servicesOf(profile) : [];
    if (!profile || !offered) return undefined;
    const apiRoot = { ...serviceApiRoot(profile, offered), ...(faults.has('ignores-api-prefix') && { prefix: '' }) };
    const selected = { nfInstanceId: profile.nfInstanceId, nfSetId: profile.nfSetIdList?.[0], apiRoot };
    const until = faults.has('keeps-producer-for-ever') ? Infinity : Date.now() + Number(validityPeriod) * 1000;
    this.producers.set(service, selected, until);
    return selected;
  }

  async token(service: string, producerId: string, scope = service): Promise<string | undefined> {
    const { faults, nf } = this;
    if (faults.has('no-own-tokens')) return undefined;
    const key = this.keyOf(service, producerId);
    const cached = this.tokens.get(key);
    if (cached) return cached;
    const askedAt = Date.now();
    const text = writeTokenForm({
      grant_type: 'client_credentials',
      nfInstanceId: nf.nfInstanceId,
      nfType: 'AMF',
      ...(producerId ? { targetNfInstanceId: producerId } : { targetNfType: 'UDM' }),
      scope: faults.has('own-token-for-another-service') ? 'nudm-ee' : scope,
    });
    const body = { mediaType: 'application/x-www-form-urlencoded', text };
    const answer = parseJsonObject((await nf.nrf.call({ method: 'POST', path: TOKEN_PATH, body })).body);
    if (typeof answer?.access_token !== 'string') return undefined;
    const until = faults.has('own-cache-ignores-expiry') ? Infinity : askedAt + Number(answer.expires_in) * 1000;
    this.tokens.set(key, answer.access_token, until);
    return answer.access_token;
  }

  dropToken(service: string, producerId: string): void {
    if (!this.faults.has('keeps-refused-own-token')) this.tokens.delete(this.keyOf(service, producerId));
  }

  private keyOf(service: string, producerId: string): string {
    if (this.faults.has('own-cache-by-scope-alone')) return service;
    return this.faults.has('own-cache-ignores-scope') ? producerId : `${producerId} ${service}`;
  }
}
