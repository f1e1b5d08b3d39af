// TS 29.510 6.1.6.2.2, and the profile as discovery returns it (6.2.6.2.3).
import {
  anyObject,
  atLeastOneOf,
  each,
  extensibleEnum,
  flag,
  integer,
  listOf,
  type Members,
  mapOf,
  object,
  type Schema,
  text,
} from './build.js';
import { dateTime, fqdn, ipv4Address, ipv6Address, ipv6Prefix, plmnId, plmnIdNid, uint16, uuid } from './common.js';
import {
  defaultNotificationSubscription,
  discoveredService,
  ipEndPoint,
  registeredService,
  sharedWithProfile,
} from './nf-service.js';

const scpAddressing: Members = { scpPrefix: text, scpPorts: mapOf(uint16) };

const scpInfo = object(
  {},
  {
    ...scpAddressing,
    scpDomainInfoList: mapOf(object({}, { ...scpAddressing, scpFqdn: fqdn, scpIpEndPoints: listOf(ipEndPoint) })),
    ...each('addressDomains servedNfSetIdList', listOf(text)),
    ipv4Addresses: listOf(ipv4Address),
    ipv6Prefixes: listOf(ipv6Prefix),
    ipv4AddrRanges: listOf(object({}, each('start end', ipv4Address))),
    ipv6PrefixRanges: listOf(object({}, each('start end', ipv6Prefix))),
    remotePlmnList: listOf(plmnId),
    remoteSnpnList: listOf(plmnIdNid),
    ipReachability: extensibleEnum,
    scpCapabilities: listOf(extensibleEnum, 0),
  },
);

const INFO_OBJECTS = `udrInfo udmInfo ausfInfo amfInfo smfInfo upfInfo pcfInfo bsfInfo chfInfo nefInfo udsfInfo nwdafInfo
  lmfInfo gmlcInfo seppInfo mfafInfo dccfInfo trustAfInfo nssaafInfo iwmscInfo mnpfInfo smsfInfo customInfo`;
const INFO_MAPS = `udrInfoList udmInfoList ausfInfoList amfInfoList smfInfoList upfInfoList pcfInfoList bsfInfoList
  chfInfoList udsfInfoList nwdafInfoList pcscfInfoList hssInfoList aanfInfoList easdfInfoList nsacfInfoList
  mbSmfInfoList tsctsfInfoList mbUpfInfoList adrfInfoList`;
/** These may be empty in a discovery result, but not in a registration. */
const MEDIA_INFO_MAPS = 'dcsfInfoList mrfInfoList mrfpInfoList mfInfoList';

const mandatory: Members = { nfInstanceId: uuid, nfType: extensibleEnum, nfStatus: extensibleEnum };

const optional: Members = {
  ...sharedWithProfile,
  ...each('nfInstanceName locality', text),
  ...each('nsiList nfSetIdList servingScope scpDomains', listOf(text)),
  ...each('nfServicePersistence lcHSupportInd olcHSupportInd', flag),
  ...each('nfSetRecoveryTimeList serviceSetRecoveryTimeList', mapOf(dateTime)),
  ...each(INFO_OBJECTS, anyObject),
  ...each(INFO_MAPS, mapOf(anyObject)),
  collocatedNfInstances: listOf(object({ nfInstanceId: uuid, nfType: extensibleEnum })),
  plmnList: listOf(plmnId),
  snpnList: listOf(plmnIdNid),
  ipv4Addresses: listOf(ipv4Address),
  ipv6Addresses: listOf(ipv6Address),
  allowedRuleSet: mapOf(anyObject),
  extLocality: mapOf(text),
  defaultNotificationSubscriptions: listOf(defaultNotificationSubscription, 0),
  scpInfo,
  hniList: listOf(fqdn),
  sharedProfileDataId: uuid,
};

function withServices(service: Schema): Members {
  return { nfServices: listOf(service), nfServiceList: mapOf(service) };
}

export const registeredProfile: Schema = object(
  mandatory,
  {
    ...optional,
    ...withServices(registeredService),
    ...each(MEDIA_INFO_MAPS, mapOf(anyObject)),
    ...each('nrfInfo 5gDdnmfInfo', anyObject),
    ...each('nfProfileChangesSupportInd nfProfilePartialUpdateChangesSupportInd nfProfileChangesInd', flag),
    heartBeatTimer: { ...integer, minimum: 1 },
  },
  atLeastOneOf('fqdn', 'ipv4Addresses', 'ipv6Addresses'),
);

export const discoveredProfile: Schema = object(mandatory, {
  ...optional,
  ...withServices(discoveredService),
  ...each(MEDIA_INFO_MAPS, mapOf(anyObject, 0)),
});
