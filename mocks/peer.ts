import { type ApiRoot, apiRootUri, hostOf, portOf } from '../sbi/api-root.js';
import {
  amfSetOf,
  type DefaultSubscription,
  type NfProfile,
  type NfService,
  nfServiceSetId,
  type Plmn,
  profileAddress,
  type Snssai,
  serviceAddress,
} from '../sbi/profile.js';
import { serviceNamed } from './services.js';

/** One endpoint of a mock NF. Peers that share an instance id are service instances of one NF. */
export interface Peer {
  name: string;
  nfType: string;
  nfInstanceId: string;
  nfSetId: string;
  /** The label of its NF service set, which equivalent sets of other NF instances share. */
  serviceSet?: string;
  /** The label of its service instances, whose ids are unique only within an NF instance. */
  serviceInstance?: string;
  /** Its profile names no NF set. */
  standsAlone?: boolean;
  services: string[];
  /** `undeclared`: it demands a token although its profile says that it does not. */
  oauth2: 'required' | 'off' | 'undeclared';
  /** The operation-level scopes that it demands. */
  requires: string[];
  priority: number;
  down: boolean;
  apiRoot: ApiRoot;
  plmn: Plmn;
  snssais: Snssai[];
  groupId?: string;
  /** The only NF types that may discover it. */
  allows?: string[];
  dnn?: string;
  /** The SupportedFeatures of its services. */
  features?: string;
  /** The major API version that it offers in place of the usual one. */
  version?: string;
  /** A less usual way for its profile to say the same. */
  profileForm?: 'port-only' | 'other-address' | 'older-version-first' | 'two-networks';
  /** The notification types for which it has a default subscription. A message class may follow, as in N1_MESSAGES/LPP. */
  defaultSubscriptions?: string[];
  /** Those subscriptions are bound to its NF set. */
  bindsDefaults?: boolean;
  callbackPrefix?: string;
  /** The instance id of a primary CHF's partner. */
  secondaryChf?: string;
}

/** On loopback, so that a system which wrongly calls it disturbs nobody. */
export const UNUSED_ADDRESS = '127.0.0.9';

export const serverName = ({ nfType, nfInstanceId }: Pick<Peer, 'nfType' | 'nfInstanceId'>): string =>
  `${nfType}-${nfInstanceId}`;

export function defaultCallbackPath(notificationType: string): string {
  return `/callbacks/default/${notificationType.toLowerCase()}`;
}

export function serviceInstanceId(peer: Peer, service: string): string {
  return `${peer.serviceInstance ?? peer.name}-${service}`;
}

export function serviceSetId(peer: Peer, service: string): string | undefined {
  return peer.serviceSet && nfServiceSetId(peer.serviceSet, service, peer.nfInstanceId, peer.plmn);
}

export function serviceUri(peer: Peer, service: string): string {
  return `${apiRootUri(peer.apiRoot)}/${service}/${serviceNamed(service).version}`;
}

function serviceOf(peer: Peer, serviceName: string): NfService {
  const { version, fullVersion, consumerType } = serviceNamed(serviceName);
  const operationScopes = peer.requires.filter((scope) => scope.startsWith(`${serviceName}:`));
  const setId = serviceSetId(peer, serviceName);
  return {
    serviceInstanceId: serviceInstanceId(peer, serviceName),
    serviceName,
    versions: [
      ...(peer.profileForm === 'older-version-first' ? [{ apiVersionInUri: 'v1', apiFullVersion: '1.0.0' }] : []),
      {
        apiVersionInUri: peer.version ?? version,
        apiFullVersion: peer.version ? `${peer.version.slice(1)}.0.0` : fullVersion,
      },
    ],
    ...(peer.features && { supportedFeatures: peer.features }),
    scheme: new URL(peer.apiRoot.origin).protocol.slice(0, -1),
    nfServiceStatus: 'REGISTERED',
    ...(peer.profileForm === 'port-only'
      ? { ipEndPoints: [{ port: portOf(peer.apiRoot) }] }
      : serviceAddress(hostOf(peer.apiRoot), portOf(peer.apiRoot))),
    ...(peer.apiRoot.prefix && { apiPrefix: peer.apiRoot.prefix }),
    ...(peer.callbackPrefix && {
      callbackUriPrefixList: [{ callbackUriPrefix: peer.callbackPrefix, notificationTypes: [] }],
    }),
    priority: peer.priority,
    ...(setId && { nfServiceSetIdList: [setId] }),
    oauth2Required: peer.oauth2 === 'required',
    ...(operationScopes.length > 0 && {
      allowedOperationsPerNfType: { [consumerType]: [serviceName, ...operationScopes] },
    }),
  };
}

export function defaultSubscription(
  { apiRoot, nfSetId, bindsDefaults }: Pick<Peer, 'apiRoot' | 'nfSetId' | 'bindsDefaults'>,
  name: string,
  suffix = '',
): DefaultSubscription {
  const [notificationType = '', messageClass] = name.split('/');
  return {
    notificationType,
    callbackUri: apiRootUri(apiRoot) + defaultCallbackPath(name) + suffix,
    ...(messageClass && {
      [notificationType === 'N1_MESSAGES' ? 'n1MessageClass' : 'n2InformationClass']: messageClass,
    }),
    ...(bindsDefaults && { binding: `bl=nf-set; nfset=${nfSetId}` }),
  };
}

function detailsOf(peer: Peer): Partial<NfProfile> {
  const { nfType, nfSetId, plmn, snssais, groupId, dnn, defaultSubscriptions, secondaryChf } = peer;
  const amfSet = nfType === 'AMF' ? amfSetOf(nfSetId) : undefined;
  // An AMF id is the region, then ten bits of set and six of pointer.
  const amfId =
    amfSet && amfSet.amfRegionId + (Number.parseInt(amfSet.amfSetId, 16) * 64 + 1).toString(16).padStart(4, '0');
  return {
    ...(secondaryChf && { chfInfo: { secondaryChfInstance: secondaryChf } }),
    ...(groupId && { udmInfo: { groupId } }),
    ...(amfSet && amfId && { amfInfo: { ...amfSet, guamiList: [{ plmnId: plmn, amfId }] } }),
    ...(dnn && { smfInfo: { sNssaiSmfInfoList: snssais.map((sNssai) => ({ sNssai, dnnSmfInfoList: [{ dnn }] })) } }),
    ...(defaultSubscriptions && {
      defaultNotificationSubscriptions: defaultSubscriptions.map((name) => defaultSubscription(peer, name)),
    }),
  };
}

/** An NF that two networks share is in a set of each. The other network's set comes first. */
function networksOf({ plmn, nfType, nfSetId, standsAlone, profileForm }: Peer): Partial<NfProfile> {
  if (standsAlone) return { plmnList: [plmn] };
  if (profileForm !== 'two-networks') return { plmnList: [plmn], nfSetIdList: [nfSetId] };
  const otherSet = `setshared.${nfType.toLowerCase()}set.5gc.mnc097.mcc999`;
  return { plmnList: [plmn, { mcc: '999', mnc: '97' }], nfSetIdList: [otherSet, nfSetId] };
}

/** One profile for each NF instance. A peer that is down stays registered, as after a crash. */
export function profilesOf(peers: Peer[]): NfProfile[] {
  const profiles = new Map<string, NfProfile>();
  for (const peer of peers) {
    const earlier = profiles.get(peer.nfInstanceId);
    const services = [...(earlier?.nfServices ?? []), ...peer.services.map((name) => serviceOf(peer, name))];
    profiles.set(peer.nfInstanceId, {
      nfInstanceId: peer.nfInstanceId,
      nfType: peer.nfType,
      nfStatus: 'REGISTERED',
      ...networksOf(peer),
      sNssais: peer.snssais,
      ...profileAddress(peer.profileForm === 'other-address' ? UNUSED_ADDRESS : hostOf(peer.apiRoot)),
      priority: Math.min(peer.priority, earlier?.priority ?? peer.priority),
      ...(peer.allows && { allowedNfTypes: peer.allows }),
      ...detailsOf(peer),
      ...(services.length > 0 && { nfServices: services }),
    });
  }
  return [...profiles.values()];
}
