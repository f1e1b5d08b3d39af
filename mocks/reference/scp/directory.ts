import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { writeDiscoveryQuery } from '../../../sbi/discovery.js';
import { type JsonObject, parseJsonObject } from '../../../sbi/json.js';
import { type NfProfile, type NfService, serviceApiRoot, servicesOf } from '../../../sbi/profile.js';
import { DISCOVERY_PATH } from '../../nrf/nrf.js';
import { ExpiringCache } from '../expiring-cache.js';
import { type Call, Rejection } from './call.js';
import type { ScpSetup } from './setup.js';

export interface Candidate {
  apiRoot: ApiRoot;
  profile: NfProfile;
  service: NfService;
}

/** A target that came as a bare apiRoot may have no profile. */
export type Target = Pick<Candidate, 'apiRoot'> & Partial<Candidate>;

export function isAt(target: Target, root: ApiRoot | undefined): boolean {
  return root !== undefined && apiRootUri(target.apiRoot) === apiRootUri(root);
}

export function byPriority(one: Candidate, other: Candidate): number {
  const priority = ({ profile, service }: Candidate): number => service.priority ?? profile.priority ?? 0;
  return priority(one) - priority(other);
}

/** Finds producers at the NRF. */
export class Directory {
  private readonly cache = new ExpiringCache<NfProfile[]>();

  constructor(private readonly setup: ScpSetup) {}

  /** The service instances that can serve the call, most preferred first. */
  async candidates(call: Call): Promise<Candidate[]> {
    const profiles = await this.discover(call.factors, call);
    const offers = profiles.flatMap((profile) =>
      servicesOf(profile).map((service) => ({ profile, service, apiRoot: serviceApiRoot(profile, service) })),
    );
    const named = offers.filter(({ service }) => service.serviceName === call.serviceName);
    if (named.length === 0) throw new Rejection(400, { cause: 'NF_DISCOVERY_FAILURE' });
    const fitting = named.filter(({ service }) =>
      service.versions.some((one) => one.apiVersionInUri === call.apiVersion),
    );
    if (fitting.length === 0) throw new Rejection(400, { cause: 'INVALID_API' });
    return fitting.sort(byPriority);
  }

  async discover(factors: JsonObject, call?: Call): Promise<NfProfile[]> {
    const { nrf, style } = this.setup;
    const query = writeDiscoveryQuery(factors);
    const cached = call && this.cache.get(query);
    if (cached) return cached;
    const response = await nrf
      .call({ method: 'GET', path: `${DISCOVERY_PATH}?${query}`, headers: call?.correlation })
      .catch(() => {
        throw new Rejection(504, { cause: 'NRF_NOT_REACHABLE' });
      });
    const { nfInstances, validityPeriod, cause, invalidParams } = parseJsonObject(response.body) ?? {};
    if (response.status >= 400 && response.status < 500 && response.status !== 429) {
      throw new Rejection(response.status, { cause: cause ?? 'UNSPECIFIED_MSG_FAILURE', invalidParams });
    }
    if (!Array.isArray(nfInstances)) throw new Rejection(502, { cause: 'NF_DISCOVERY_ERROR' });
    if (style.caches && nfInstances.length > 0)
      this.cache.set(query, nfInstances, Date.now() + Number(validityPeriod) * 1000);
    return nfInstances;
  }
}
