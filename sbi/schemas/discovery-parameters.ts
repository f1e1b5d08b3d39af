// The query parameters of NF discovery (TS 29.510 table 6.2.3.2.3.1-1), by how their values are written.
import {
  anyObject,
  anything,
  closedEnum,
  each,
  exactlyOneOf,
  extensibleEnum,
  flag,
  integer,
  listOf,
  type Members,
  mapOf,
  matching,
  object,
  onlyTrue,
  type Schema,
  text,
} from './build.js';
import {
  digits,
  extSnssai,
  fqdn,
  hexDigits,
  ipv4Address,
  ipv6Address,
  ipv6Prefix,
  nid,
  plmnId,
  plmnIdNid,
  plmnSnssai,
  snssai,
  supportedFeatures,
  uint16,
  uuid,
  vendorId,
} from './common.js';
import { vendorFeatures } from './nf-service.js';
import { preferredLocalities } from './subscription.js';

export interface DiscoveryParameter {
  encoding: 'scalar' | 'list' | 'json';
  schema: Schema;
}

const scalars: Members = {
  ...each(
    `target-nf-type requester-nf-type serving-nf-type data-set notification-type n1-msg-class n2-info-class`,
    extensibleEnum,
  ),
  ...each(
    `hnrf-uri nrf-disc-uri dnn smf-serving-area mbsmf-serving-area ip-domain preferred-locality target-nf-set-id
    target-nf-service-set-id served-nf-set-id serving-nf-set-id nef-id ims-private-identity ims-public-identity
    ims-domain-name msisdn realm-id storage-id required-pfcp-features nsac-sai`,
    text,
  ),
  ...each(
    `pgw-ind preferred-pgw-ind upf-iwk-eps-ind upf-ue-ip-addr-ind v2x-support-ind redundant-gtpu redundant-transport
    ipups sxa-ind data-forwarding preferred-full-plmn vsmf-support-ind ismf-support-ind prose-support-ind
    analytics-aggregation-ind analytics-metadata-prov-ind support-onboarding-capability uas-nf-functionality-ind
    target-nw-resolution pru-support-ind`,
    flag,
  ),
  ...each(
    `nf-tai-list-ind multi-mem-af-sess-qos-ind member-ue-sel-assist-ind high-latency-com complete-profile
    ml-accuracy-checking-ind analytics-accuracy-checking-ind a2x-support-ind ml-model-storage-ind data-storage-ind
    data-subscription-relocation-support-ind roaming-exchange-ind ranging-sl-pos-support-ind
    preferred-up-positioning-ind complete-search-result ursp-delivery-eps-support-ind`,
    onlyTrue,
  ),
  ...each('requester-nf-instance-id target-nf-instance-id', uuid),
  ...each('requester-nf-instance-fqdn target-nf-fqdn pgw address-domain target-hni', fqdn),
  ...each('ue-ipv4-address ipv4-addr', ipv4Address),
  ...each('ue-ipv6-prefix ipv6-prefix', ipv6Prefix),
  ...each('supported-features requester-features', supportedFeatures),
  ...each('imsi gmlc-number', digits(5, 15)),
  ...each('max-payload-size-ext home-pub-key-id', integer),
  supi: matching('one line of text that is not empty', '.+'),
  gpsi: matching('an external identifier, or one line of text that is not empty', 'extid-[^@]+@[^@]+|.+'),
  'amf-region-id': hexDigits(2),
  'amf-set-id': matching('3 hexadecimal digits, from 000 to 3FF', '[0-3][\\dA-Fa-f]{2}'),
  'external-group-identity': matching('of the form extgroupid-name@domain', 'extgroupid-[^@]+@[^@]+'),
  'internal-group-identity': matching(
    'an internal group id',
    '[\\dA-Fa-f]{8}-\\d{3}-\\d{2,3}-(?:[\\dA-Fa-f]{2}){1,10}',
  ),
  'shared-data-id': matching('an MCC and MNC, "-" and a name', '\\d{5,6}-.+'),
  'routing-indicator': digits(1, 4),
  'access-type': closedEnum('3GPP_ACCESS', 'NON_3GPP_ACCESS'),
  limit: { ...integer, minimum: 1 },
  'max-payload-size': { ...integer, maximum: 2000 },
  'area-session-id': uint16,
  // An object that is not declared as JSON, so no one way of writing it can be demanded.
  'nsacf-capability': anything,
};

const lists: Members = {
  ...each('preferred-collocated-nf-types pdu-session-types dns-sec-protoc', listOf(extensibleEnum)),
  ...each('event-id-list nwdaf-event-list upf-event-list n32-purposes', listOf(anything)),
  ...each(
    'nsi-list group-id-list dnai-list serving-scope scp-domain-list exclude-nfserviceset-list exclude-nfset-list',
    listOf(text),
  ),
  ...each('preferred-nf-instances exclude-nfinst-list', listOf(uuid)),
  'service-names': { ...listOf(extensibleEnum), uniqueItems: true },
  'target-nf-instance-id-list': listOf(uuid, 2),
  'required-features': listOf(supportedFeatures),
  'preferences-precedence': listOf(text, 2),
  'media-capability-list': listOf(matching('letters, digits and "_"', '\\w+')),
  'vendor-ids': listOf(vendorId),
};

const tai = object({ plmnId, tac: matching('4 or 6 hexadecimal digits', '(?:[\\dA-Fa-f]{2}){2,3}') }, { nid });
const ipAddress = object(
  {},
  { ipv4Addr: ipv4Address, ipv6Addr: ipv6Address, ipv6Prefix },
  exactlyOneOf('ipv4Addr', 'ipv6Addr', 'ipv6Prefix'),
);

const jsonValues: Members = {
  ...each('target-plmn-list requester-plmn-list', listOf(plmnId)),
  ...each('chf-supported-plmn remote-plmn-id remote-plmn-id-roaming', plmnId),
  ...each('target-snpn remote-snpn-id', plmnIdNid),
  ...each('additional-snssais requester-snssais', listOf(extSnssai)),
  ...each('plmn-specific-snssai-list requester-plmn-specific-snssai-list', listOf(plmnSnssai)),
  ...each('tai preferred-tai pru-tai', tai),
  ...each('pgw-ip upf-n6-ip', ipAddress),
  ...each('ipv4-index ipv6-index', { anyOf: [integer, text] }),
  ...each('an-node-type rat-type', extensibleEnum),
  ...each('client-type lmf-id', anything),
  ...each(
    `pfd-data complex-query atsss-capability af-ee-data w-agf-info tngf-info twif-info upf-select-epdg-info
    v2x-capability prose-capability a2x-capability af-data`,
    anyObject,
  ),
  ...each('ml-analytics-info-list mbs-session-id-list exclude-nfservinst-list', listOf(anyObject)),
  snssais: listOf(snssai),
  guami: object({ plmnId: plmnIdNid, amfId: hexDigits(6) }),
  'tai-list': listOf(tai),
  'requester-snpn-list': listOf(plmnIdNid),
  'ext-preferred-locality': preferredLocalities,
  'preferred-api-versions': mapOf(text),
  'preferred-vendor-specific-features': mapOf(vendorFeatures),
  'preferred-vendor-specific-nf-features': vendorFeatures,
  'preferred-analytics-delays': mapOf(integer),
  'preferred-features': mapOf(supportedFeatures),
};

function written(encoding: DiscoveryParameter['encoding'], members: Members): [string, DiscoveryParameter][] {
  return Object.entries(members).map(([name, schema]) => [name, { encoding, schema }]);
}

export const DISCOVERY_PARAMETERS: ReadonlyMap<string, DiscoveryParameter> = new Map([
  ...written('scalar', scalars),
  ...written('list', lists),
  ...written('json', jsonValues),
]);

export const MANDATORY_DISCOVERY_PARAMETERS: readonly string[] = ['target-nf-type', 'requester-nf-type'];
