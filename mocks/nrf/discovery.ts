import { objectsIn } from '../../sbi/json.js';
import {
  type DefaultSubscription,
  hasFeatures,
  type NfProfile,
  type NfService,
  type Snssai,
  servicesOf,
} from '../../sbi/profile.js';
import { accessRules } from '../../sbi/schemas/nf-service.js';
import { admits, admitsDomain, admitsPlmn, admitsSlice } from './access.js';
import { inRanges, servesDnn, servesRoutingIndicator, servesTai } from './coverage.js';
import { hasGuami, hasNsi, hasSlice, inInfo, isSamePlmn, listOf, overlap, sharedSlices } from './matching.js';

type Factors = Record<string, unknown>;

const inDefaultSubscription =
  (member: keyof DefaultSubscription) =>
  (profile: NfProfile, wanted: unknown): boolean =>
    [profile, ...servicesOf(profile)].some(({ defaultNotificationSubscriptions: subscriptions = [] }) =>
      subscriptions.some((subscription) => subscription[member] === wanted),
    );

const PROFILE_FACTORS: Record<string, (profile: NfProfile, wanted: unknown, factors: Factors) => boolean> = {
  'target-nf-type': (profile, wanted) => profile.nfType === wanted,
  'requester-nf-type': admits,
  'target-nf-instance-id': (profile, wanted) => overlap(profile.nfInstanceId, wanted),
  'target-nf-instance-id-list': (profile, wanted) => overlap(profile.nfInstanceId, wanted),
  'exclude-nfinst-list': (profile, wanted) => !overlap(profile.nfInstanceId, wanted),
  'target-nf-fqdn': (profile, wanted) => overlap(profile.fqdn, wanted),
  'target-nf-set-id': (profile, wanted) => overlap(profile.nfSetIdList, wanted),
  'exclude-nfset-list': (profile, wanted) => !overlap(profile.nfSetIdList, wanted),
  'target-plmn-list': ({ plmnList }, wanted) =>
    !plmnList || plmnList.some((plmn) => listOf(wanted).some((other) => isSamePlmn(plmn, other))),
  snssais: (profile, wanted) => hasSlice(profile.sNssais, wanted),
  'nsi-list': hasNsi,
  'requester-snssais': admitsSlice,
  'requester-plmn-list': (profile, wanted) => admitsPlmn(profile, wanted, profile),
  'requester-nf-instance-fqdn': admitsDomain,
  dnn: (profile, wanted, { snssais }) => servesDnn(profile, wanted, snssais),
  tai: servesTai,
  supi: inRanges('supiRanges'),
  gpsi: inRanges('gpsiRanges'),
  'routing-indicator': servesRoutingIndicator,
  'group-id-list': inInfo('groupId'),
  'notification-type': inDefaultSubscription('notificationType'),
  'n1-msg-class': inDefaultSubscription('n1MessageClass'),
  'n2-info-class': inDefaultSubscription('n2InformationClass'),
  'amf-set-id': inInfo('amfSetId'),
  'amf-region-id': inInfo('amfRegionId'),
  guami: hasGuami,
};

type ServiceTest = (service: NfService, wanted: unknown, factors: Factors, profile: NfProfile) => boolean;

const SERVICE_FACTORS: Record<string, ServiceTest> = {
  'requester-nf-type': admits,
  'requester-snssais': admitsSlice,
  'requester-plmn-list': (service, wanted, _, profile) => admitsPlmn(service, wanted, profile),
  'requester-nf-instance-fqdn': admitsDomain,
  snssais: (service, wanted) => hasSlice(service.sNssais, wanted),
  'service-names': (service, wanted) => listOf(wanted).includes(service.serviceName),
  'target-nf-service-set-id': (service, wanted) => overlap(service.nfServiceSetIdList, wanted),
  'exclude-nfserviceset-list': (service, wanted) => !overlap(service.nfServiceSetIdList, wanted),
  'exclude-nfservinst-list': (service, wanted, _, profile) =>
    !objectsIn(listOf(wanted)).some(
      ({ serviceInstanceId, nfInstanceId, nfServiceSetId }) =>
        serviceInstanceId === service.serviceInstanceId &&
        (overlap(profile.nfInstanceId, nfInstanceId) || overlap(service.nfServiceSetIdList, nfServiceSetId)),
    ),
  // The masks stand in the order of the service names.
  'required-features': (service, wanted, factors) => {
    const mask = listOf(wanted)[listOf(factors['service-names']).indexOf(service.serviceName)];
    return hasFeatures(service.supportedFeatures, String(mask ?? '0'));
  },
};

/** An NF without services, such as a mere consumer, cannot match these. */
const NAME_A_SERVICE = ['service-names', 'target-nf-service-set-id', 'required-features'];

/** A result lists only the slices that were asked for (TS 29.510 6.2.3.2.3.1). */
function withinSlices<Holder extends { sNssais?: Snssai[] }>(holder: Holder, wanted: unknown): Holder {
  return holder.sNssais && wanted ? { ...holder, sNssais: sharedSlices(holder.sNssais, wanted) } : holder;
}

/** The profiles that match every factor, each with its matching services only, in order of locality and priority. */
export function discover(profiles: NfProfile[], factors: Factors): NfProfile[] {
  const profileTests = Object.entries(PROFILE_FACTORS).filter(([name]) => name in factors);
  const serviceTests = Object.entries(SERVICE_FACTORS).filter(([name]) => name in factors);
  const found: NfProfile[] = [];
  for (const profile of profiles) {
    if (profile.nfStatus !== 'REGISTERED') continue;
    if (!profileTests.every(([name, test]) => test(profile, factors[name], factors))) continue;
    const offered = servicesOf(profile);
    const services = offered
      .filter(({ nfServiceStatus }) => nfServiceStatus === 'REGISTERED')
      .filter((service) => serviceTests.every(([name, test]) => test(service, factors[name], factors, profile)))
      .map((service) => withinSlices(service, factors.snssais));
    if (services.length > 0 || (offered.length === 0 && !NAME_A_SERVICE.some((name) => name in factors)))
      found.push(withServices(withinSlices(profile, factors.snssais), services, false));
  }
  const limit = typeof factors.limit === 'number' ? factors.limit : undefined;
  const distance = (profile: NfProfile): number =>
    overlap(Reflect.get(profile, 'locality'), factors['preferred-locality']) ? 0 : 1;
  return found
    .sort((one, other) => distance(one) - distance(other) || (one.priority ?? 0) - (other.priority ?? 0))
    .slice(0, limit);
}

/** Lists the services as a map for a requester that supports the Service-Map feature, and as an array otherwise. */
export function withServices(profile: NfProfile, services: NfService[], asMap: boolean): NfProfile {
  const { nfServices: _array, nfServiceList: _map, ...rest } = profile;
  if (services.length === 0) return rest;
  if (!asMap) return { ...rest, nfServices: services };
  return { ...rest, nfServiceList: Object.fromEntries(services.map((entry) => [entry.serviceInstanceId, entry])) };
}

/** The profile as another NF sees it: without the rules on who may use it. */
export function publicProfile(profile: NfProfile, asMap: boolean): NfProfile {
  const open = <Holder extends object>(holder: Holder): Holder =>
    Object.fromEntries(Object.entries(holder).filter(([name]) => !Object.hasOwn(accessRules, name))) as Holder;
  return withServices(open(profile), servicesOf(profile).map(open), asMap);
}
