import { isJsonObject } from '../../sbi/json.js';
import { hasFeatures, type NfProfile, type NfService, type Snssai, servicesOf } from '../../sbi/profile.js';

type Factors = Record<string, unknown>;

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function hasSlice(offered: Snssai[] | undefined, wanted: unknown): boolean {
  const same = (slice: Snssai, other: unknown): boolean =>
    isJsonObject(other) &&
    slice.sst === other.sst &&
    (slice.sd ?? '').toLowerCase() === String(other.sd ?? '').toLowerCase();
  return !offered || offered.some((slice) => listOf(wanted).some((other) => same(slice, other)));
}

const PROFILE_FACTORS: Record<string, (profile: NfProfile, wanted: unknown) => boolean> = {
  'target-nf-type': (profile, wanted) => profile.nfType === wanted,
  'target-nf-instance-id': (profile, wanted) => profile.nfInstanceId === wanted,
  'target-nf-instance-id-list': (profile, wanted) => listOf(wanted).includes(profile.nfInstanceId),
  'exclude-nfinst-list': (profile, wanted) => !listOf(wanted).includes(profile.nfInstanceId),
  'target-nf-fqdn': (profile, wanted) => profile.fqdn === wanted,
  'target-nf-set-id': (profile, wanted) => (profile.nfSetIdList ?? []).some((id) => id === wanted),
  'exclude-nfset-list': (profile, wanted) => !profile.nfSetIdList?.some((id) => listOf(wanted).includes(id)),
  'target-plmn-list': ({ plmnList }, wanted) =>
    !plmnList ||
    plmnList.some(({ mcc, mnc }) => listOf(wanted).some((id) => isJsonObject(id) && id.mcc === mcc && id.mnc === mnc)),
  snssais: (profile, wanted) => hasSlice(profile.sNssais, wanted),
  dnn: ({ smfInfo }, wanted) =>
    !smfInfo || smfInfo.sNssaiSmfInfoList.some((slice) => slice.dnnSmfInfoList.some(({ dnn }) => dnn === wanted)),
  'group-id-list': (profile, wanted) => listOf(wanted).includes(profile.udmInfo?.groupId),
  'notification-type': (profile, wanted) =>
    (profile.defaultNotificationSubscriptions ?? []).some(({ notificationType }) => notificationType === wanted),
  'amf-set-id': (profile, wanted) => profile.amfInfo?.amfSetId === wanted,
  'amf-region-id': (profile, wanted) => profile.amfInfo?.amfRegionId === wanted,
};

const SERVICE_FACTORS: Record<string, (service: NfService, wanted: unknown, factors: Factors) => boolean> = {
  'service-names': (service, wanted) => listOf(wanted).includes(service.serviceName),
  'target-nf-service-set-id': (service, wanted) => (service.nfServiceSetIdList ?? []).some((id) => id === wanted),
  'exclude-nfserviceset-list': (service, wanted) =>
    !service.nfServiceSetIdList?.some((id) => listOf(wanted).includes(id)),
  // The masks stand in the order of the service names.
  'required-features': (service, wanted, factors) => {
    const mask = listOf(wanted)[listOf(factors['service-names']).indexOf(service.serviceName)];
    return hasFeatures(service.supportedFeatures, String(mask ?? '0'));
  },
};

/** The profiles that match every factor, each with its matching services only, in order of priority. */
export function discover(profiles: NfProfile[], factors: Factors): NfProfile[] {
  const profileTests = Object.entries(PROFILE_FACTORS).filter(([name]) => name in factors);
  const serviceTests = Object.entries(SERVICE_FACTORS).filter(([name]) => name in factors);
  const found: NfProfile[] = [];
  for (const profile of profiles) {
    if (profile.nfStatus !== 'REGISTERED') continue;
    if (!profileTests.every(([name, test]) => test(profile, factors[name]))) continue;
    const services = servicesOf(profile).filter((service) =>
      serviceTests.every(([name, test]) => test(service, factors[name], factors)),
    );
    if (serviceTests.length === 0 || services.length > 0) found.push(withServices(profile, services, false));
  }
  const limit = typeof factors.limit === 'number' ? factors.limit : undefined;
  return found.sort((one, other) => (one.priority ?? 0) - (other.priority ?? 0)).slice(0, limit);
}

/** Lists the services as a map for a requester that supports the Service-Map feature, and as an array otherwise. */
export function withServices(profile: NfProfile, services: NfService[], asMap: boolean): NfProfile {
  const { nfServices: _array, nfServiceList: _map, ...rest } = profile;
  if (services.length === 0) return rest;
  if (!asMap) return { ...rest, nfServices: services };
  return { ...rest, nfServiceList: Object.fromEntries(services.map((entry) => [entry.serviceInstanceId, entry])) };
}
