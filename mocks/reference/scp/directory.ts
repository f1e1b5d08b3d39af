import { type ApiRoot, apiRootUri, parseApiRoot } from '../../../sbi/api-root.js';
import { writeDiscoveryQuery } from '../../../sbi/discovery.js';
import { type JsonObject, parseJsonObject } from '../../../sbi/json.js';
import { type NfProfile, type NfService, serviceApiRoot, servicesOf } from '../../../sbi/profile.js';
import { discover } from '../../nrf/discovery.js';
import { DISCOVERY_PATH } from '../../nrf/nrf.js';
import { ExpiringCache } from '../expiring-cache.js';
import { type Call, Rejection } from './call.js';
import { knownVersions, whyNoMatch } from './hints.js';
import { callbackPrefix, isOfWantedClass, rootAtInstanceLevel } from './notifications.js';
import type { ScpSetup } from './setup.js';
import { Topology } from './topology.js';

export interface Candidate {
  apiRoot: ApiRoot;
  profile: NfProfile;
  /** Absent for a default notification subscription, whose `apiRoot` is the whole callback URI. */
  service?: NfService;
  fromCache: boolean;
}

/** A target that came as a bare apiRoot may have no profile. */
export type Target = Pick<Candidate, 'apiRoot'> & Partial<Candidate>;

const BASIC_FACTORS = ['target-nf-type', 'requester-nf-type', 'requester-nf-instance-id', 'service-names'];

export function isAt(target: Target, root: ApiRoot | undefined): boolean {
  return root !== undefined && apiRootUri(target.apiRoot) === apiRootUri(root);
}

export function byPriority(one: Candidate, other: Candidate): number {
  const priority = ({ profile, service }: Candidate): number => service?.priority ?? profile.priority ?? 0;
  return priority(one) - priority(other);
}

const filtered = (factors: JsonObject, keep: (name: string) => boolean): JsonObject =>
  Object.fromEntries(Object.entries(factors).filter(([name]) => keep(name)));

/** Finds producers, and the consumers of notifications, at the NRF. */
export class Directory {
  private readonly cache = new ExpiringCache<NfProfile[]>();

  readonly topology: Topology;

  constructor(private readonly setup: ScpSetup) {
    this.topology = new Topology(setup.nrf);
  }

  /** The endpoints that can serve the call, most preferred first. */
  async candidates(call: Call): Promise<Candidate[]> {
    const { profiles, fromCache } = await this.profilesFor(call);
    const found = profiles.flatMap((profile) =>
      this.endpoints(profile, call).map((endpoint) => ({ ...endpoint, profile, fromCache })),
    );
    if (found.length === 0) throw new Rejection(400, { cause: 'NF_DISCOVERY_FAILURE', ...whyNoMatch(this.setup) });
    const anyVersion = call.isCallback || this.setup.faults.has('takes-first-service');
    const versionsRead = this.setup.faults.has('reads-first-version-only') ? 1 : undefined;
    const fitting = found.filter(
      ({ service }) =>
        anyVersion || service?.versions.slice(0, versionsRead).some((one) => one.apiVersionInUri === call.apiVersion),
    );
    if (fitting.length === 0) throw new Rejection(400, { cause: 'INVALID_API', ...knownVersions(found, this.setup) });
    return fitting.sort(byPriority);
  }

  async discover(factors: JsonObject, call?: Call): Promise<{ profiles: NfProfile[]; validMs: number }> {
    const path = `${DISCOVERY_PATH}?${writeDiscoveryQuery(factors)}`;
    const response = await this.setup.nrfBreaker
      .send('nrf', () => this.setup.nrf.call({ method: 'GET', path, headers: call?.correlation, at: call?.nrfRoot }))
      .catch(() => {
        throw new Rejection(504, { cause: 'NRF_NOT_REACHABLE' });
      });
    const { nfInstances, validityPeriod, cause, invalidParams } = parseJsonObject(response.body) ?? {};
    const isOverload = response.status === 429 && !this.setup.faults.has('passes-on-nrf-429');
    if (response.status >= 400 && response.status < 500 && !isOverload && !this.setup.faults.has('nrf-4xx-is-502')) {
      throw new Rejection(response.status, { cause: cause ?? 'UNSPECIFIED_MSG_FAILURE', invalidParams });
    }
    if (!Array.isArray(nfInstances)) throw new Rejection(502, { cause: 'NF_DISCOVERY_ERROR' });
    return { profiles: nfInstances, validMs: Number(validityPeriod) * 1000 };
  }

  private async profilesFor(call: Call): Promise<{ profiles: NfProfile[]; fromCache: boolean }> {
    const { style, faults } = this.setup;
    const basic = filtered(call.factors, (name) => BASIC_FACTORS.includes(name));
    const factors = faults.has('drops-discovery-factors') ? basic : call.factors;
    if (style.learns) return { profiles: discover(this.topology.profiles(), factors), fromCache: true };
    const identifying = filtered(
      faults.has('cache-ignores-factors') ? basic : factors,
      (name) =>
        !(style.sharesDiscoveries && name === 'requester-nf-instance-id') &&
        !(faults.has('cache-ignores-requester') && name.startsWith('requester-')),
    );
    const key = JSON.stringify([faults.has('cache-ignores-nrf') || call.nrfRoot, identifying]);
    const cached = this.cache.get(key);
    if (cached) return { profiles: cached, fromCache: true };
    const { profiles, validMs } = await this.discover(factors, call);
    if (style.caches && profiles.length > 0)
      this.cache.set(key, profiles, faults.has('discovery-never-expires') ? Infinity : Date.now() + validMs);
    return { profiles, fromCache: false };
  }

  private endpoints(profile: NfProfile, call: Call): Pick<Candidate, 'apiRoot' | 'service'>[] {
    const { faults } = this.setup;
    const type = call.factors['notification-type'];
    if (type !== undefined) {
      const subscriptions = (profile.defaultNotificationSubscriptions ?? []).filter((one) =>
        isOfWantedClass(one, call, faults),
      );
      const fitting = subscriptions.filter(
        ({ notificationType }) => notificationType === type || faults.has('takes-first-default-subscription'),
      );
      return fitting.flatMap(({ callbackUri }) => parseApiRoot(callbackUri) ?? []).map((apiRoot) => ({ apiRoot }));
    }
    const ownRoot = rootAtInstanceLevel(profile, call, faults);
    if (ownRoot) return [{ apiRoot: ownRoot }];
    const name = call.isCallback ? Object.fromEntries(call.binding?.parameters ?? []).servname : call.serviceName;
    const services = servicesOf(profile).filter(
      ({ serviceName }) => serviceName === name || faults.has('takes-first-service'),
    );
    const named = faults.has('uses-profile-address')
      ? { fqdn: profile.ipv4Addresses?.[0] }
      : this.setup.style.prefersFqdn && { fqdn: profile.fqdn };
    return services.map((service) => ({
      service,
      apiRoot: serviceApiRoot(profile, { ...named, ...service, ...callbackPrefix(service, call, faults) }),
    }));
  }
}
