import { isIPv4, isIPv6 } from 'node:net';
import { type ApiRoot, apiRootAt } from './api-root.js';

export interface Plmn {
  mcc: string;
  mnc: string;
}

export interface Snssai {
  sst: number;
  sd?: string;
  /** In a profile only. */
  sdRanges?: { start?: string; end?: string }[];
  wildcardSd?: boolean;
}

export interface DefaultSubscription {
  notificationType: string;
  callbackUri: string;
  n1MessageClass?: string;
  n2InformationClass?: string;
  binding?: string;
}

/** The members of TS 29.510's NFService that routing and authorization use. */
export interface NfService {
  serviceInstanceId: string;
  serviceName: string;
  versions: { apiVersionInUri: string; apiFullVersion: string }[];
  scheme: string;
  nfServiceStatus: string;
  fqdn?: string;
  ipEndPoints?: { ipv4Address?: string; ipv6Address?: string; transport?: string; port?: number }[];
  apiPrefix?: string;
  callbackUriPrefixList?: { callbackUriPrefix: string; notificationTypes: string[] }[];
  priority?: number;
  sNssais?: Snssai[];
  supportedFeatures?: string;
  nfServiceSetIdList?: string[];
  defaultNotificationSubscriptions?: DefaultSubscription[];
  oauth2Required?: boolean;
  allowedNfTypes?: string[];
  allowedOperationsPerNfType?: Record<string, string[]>;
  allowedOperationsPerNfInstance?: Record<string, string[]>;
  allowedOperationsPerNfInstanceOverrides?: boolean;
}

export interface NfProfile {
  nfInstanceId: string;
  nfType: string;
  nfStatus: string;
  fqdn?: string;
  ipv4Addresses?: string[];
  ipv6Addresses?: string[];
  plmnList?: Plmn[];
  sNssais?: Snssai[];
  nsiList?: string[];
  nfSetIdList?: string[];
  scpDomains?: string[];
  allowedNfTypes?: string[];
  priority?: number;
  heartBeatTimer?: number;
  nfServices?: NfService[];
  nfServiceList?: Record<string, NfService>;
  defaultNotificationSubscriptions?: DefaultSubscription[];
  chfInfo?: { secondaryChfInstance?: string };
  udmInfo?: { groupId?: string };
  amfInfo?: { amfSetId: string; amfRegionId: string; guamiList: { plmnId: Plmn; amfId: string }[] };
  smfInfo?: { sNssaiSmfInfoList: { sNssai: Snssai; dnnSmfInfoList: { dnn: string }[] }[] };
  scpInfo?: { scpPorts?: Record<string, number>; scpPrefix?: string };
}

export function servicesOf(profile: NfProfile): NfService[] {
  return profile.nfServices ?? Object.values(profile.nfServiceList ?? {});
}

export function profileAddress(host: string): Pick<NfProfile, 'fqdn' | 'ipv4Addresses' | 'ipv6Addresses'> {
  if (isIPv4(host)) return { ipv4Addresses: [host] };
  return isIPv6(host) ? { ipv6Addresses: [host] } : { fqdn: host };
}

export function serviceAddress(host: string, port: number): Pick<NfService, 'fqdn' | 'ipEndPoints'> {
  if (isIPv4(host)) return { ipEndPoints: [{ ipv4Address: host, transport: 'TCP', port }] };
  if (isIPv6(host)) return { ipEndPoints: [{ ipv6Address: host, transport: 'TCP', port }] };
  return { fqdn: host, ipEndPoints: [{ transport: 'TCP', port }] };
}

export function serviceApiRoot(profile: NfProfile, service: NfService): ApiRoot {
  const endPoint = service.ipEndPoints?.[0];
  const host = service.fqdn ?? endPoint?.ipv4Address ?? endPoint?.ipv6Address ?? profile.fqdn;
  const port = endPoint?.port ?? (service.scheme === 'https' ? 443 : 80);
  return apiRootAt(
    service.scheme,
    host ?? profile.ipv4Addresses?.[0] ?? profile.ipv6Addresses?.[0] ?? '',
    port,
    service.apiPrefix,
  );
}

/** Whether a SupportedFeatures bit mask has every bit of another. */
export function hasFeatures(supported: string | undefined, wanted: string): boolean {
  const bits = (mask = ''): bigint => (/^[0-9a-f]+$/i.test(mask) ? BigInt(`0x${mask}`) : 0n);
  return (bits(supported) & bits(wanted)) === bits(wanted);
}

function homeNetwork({ mcc, mnc }: Plmn): string {
  return `5gc.mnc${mnc.padStart(3, '0')}.mcc${mcc}`;
}

export function nfSetId(set: string, nfType: string, plmn: Plmn): string {
  return `set${set}.${nfType.toLowerCase()}set.${homeNetwork(plmn)}`;
}

/** The ids that an AMF set's name is made of. */
export function amfSetOf(setId: string): { amfSetId: string; amfRegionId: string } | undefined {
  const [, amfSetId, amfRegionId] = /^set([0-3][0-9a-f]{2})-region([0-9a-f]{2})\./i.exec(setId) ?? [];
  return amfSetId && amfRegionId ? { amfSetId, amfRegionId } : undefined;
}

/** The NF instance that a service set's name holds. */
export function instanceOfServiceSet(setId: string): string | undefined {
  return /\.nfi([0-9a-f-]{36})\./i.exec(setId)?.[1]?.toLowerCase();
}

export function nfServiceSetId(set: string, serviceName: string, nfInstanceId: string, plmn: Plmn): string {
  return `set${set}.sn${serviceName}.nfi${nfInstanceId}.${homeNetwork(plmn)}`;
}
