// TS 29.510 6.1.6.2.3 to 6.1.6.2.5, and the service as discovery returns it (6.2.6.2.4).
import {
  anyObject,
  between,
  each,
  extensibleEnum,
  flag,
  listOf,
  type Members,
  mapOf,
  notTogether,
  object,
  type Schema,
  text,
} from './build.js';
import {
  dateTime,
  extSnssai,
  fqdn,
  ipv4Address,
  ipv6Address,
  plmnId,
  plmnIdNid,
  plmnSnssai,
  supportedFeatures,
  uint16,
  uuid,
  vendorId,
} from './common.js';

export const ipEndPoint: Schema = object(
  {},
  { ipv4Address, ipv6Address, transport: extensibleEnum, port: uint16 },
  notTogether('ipv4Address', 'ipv6Address'),
);

export const defaultNotificationSubscription: Schema = object(
  { notificationType: extensibleEnum, callbackUri: text },
  {
    ...each('interPlmnCallbackUri binding acceptedEncoding callbackUriPrefix', text),
    ...each('n1MessageClass n2InformationClass', extensibleEnum),
    versions: listOf(text),
    supportedFeatures,
    serviceInfoList: mapOf(anyObject),
  },
);

export const vendorFeatures: Schema = mapOf(listOf(object({ featureName: text, featureVersion: text })));

/** Who may use a profile or a service. */
export const accessRules: Members = {
  allowedPlmns: listOf(plmnId),
  allowedSnpns: listOf(plmnIdNid),
  allowedNfTypes: listOf(extensibleEnum),
  allowedNfDomains: listOf(text),
  allowedNssais: listOf(extSnssai),
};

export const sharedWithProfile: Members = {
  ...accessRules,
  ...each('fqdn interPlmnFqdn', fqdn),
  ...each('priority capacity', uint16),
  ...each('loadTimeStamp recoveryTime', dateTime),
  ...each('canaryRelease exclusiveCanaryReleaseSelection', flag),
  load: between(0, 100),
  sNssais: listOf(extSnssai),
  perPlmnSnssaiList: listOf(plmnSnssai),
  vendorId,
  supportedVendorSpecificFeatures: vendorFeatures,
  selectionConditions: anyObject,
};

const mandatory: Members = {
  serviceInstanceId: text,
  ...each('serviceName scheme nfServiceStatus', extensibleEnum),
  versions: listOf(object({ apiVersionInUri: text, apiFullVersion: text }, { expiry: dateTime })),
};

const optional: Members = {
  ...sharedWithProfile,
  ipEndPoints: listOf(ipEndPoint),
  apiPrefix: text,
  callbackUriPrefixList: listOf(object({ callbackUriPrefix: text, notificationTypes: listOf(text, 0) })),
  defaultNotificationSubscriptions: listOf(defaultNotificationSubscription),
  ...each('allowedOperationsPerNfType allowedOperationsPerNfInstance', mapOf(listOf(text))),
  ...each('allowedOperationsPerNfInstanceOverrides oauth2Required', flag),
  allowedScopesRuleSet: mapOf(anyObject),
  supportedFeatures,
  nfServiceSetIdList: listOf(text),
  sharedServiceDataId: uuid,
};

export const discoveredService: Schema = object(mandatory, optional);

export const registeredService: Schema = object(mandatory, {
  ...optional,
  perPlmnOauth2ReqList: object({}, each('oauth2RequiredPlmnIdList oauth2NotRequiredPlmnIdList', listOf(plmnId))),
});
