import { apiRootUri } from '../sbi/api-root.js';
import type { JsonObject } from '../sbi/json.js';
import { defaultCallbackPath, type Peer, serviceUri } from './peer.js';
import { serviceNamed } from './services.js';

export interface Parties {
  supi: string;
  consumer: Peer;
  producer: Peer;
}

export interface Operation {
  service: string;
  /** The API version in its URI, where that is not the service's usual one. */
  version?: string;
  method: string;
  /** Below the API's version, or below the consumer's apiRoot for a callback. `{supi}` stands for the subscriber. */
  path: string;
  /** The operation-level scope, where the API defines one. */
  scope?: string;
  /** The 3gpp-Sbi-Callback value of an operation that the producer sends to the consumer. */
  callback?: string;
  /** Set for a notification that goes to a default subscription of this type. */
  notificationType?: string;
  body?: (parties: Parties) => unknown;
  /** By default application/json. */
  mediaType?: string;
  /** Sent beside the JSON body, which makes the request multipart. */
  binaryPart?: { contentId: string; mediaType: string; content: Buffer };
  status: number;
  /** The created resource, below the request's path. */
  creates?: string;
  answer?: (received: JsonObject) => JsonObject;
}

/** Stands for the path of a default subscription, which only the SCP will know (TS 29.500 6.10.2.4). */
export const DEFAULT_SUBSCRIPTION_PATH = '/scp-default-sub-notify-uri';

const SDM_CALLBACK = '/callbacks/{supi}/sdm';
const SM_STATUS_CALLBACK = '/callbacks/{supi}/sm-context-status';
const octets = (first: number): number[] => Array.from({ length: 128 }, (_, offset) => first + offset);
const operatorContainer = (content: number[]): number[] => [
  0xff,
  0x00,
  content.length + 3,
  0x00,
  0xf1,
  0x10,
  ...content,
];
/** A NAS message, a PDU session establishment request, whose configuration options hold every octet value. */
const EVERY_OCTET = Buffer.concat([
  Buffer.from('2e0501c1ffff7b010d80', 'hex'),
  Buffer.from([...operatorContainer(octets(0)), ...operatorContainer(octets(128))]),
]);

function callbackUri({ consumer, supi }: Parties, path: string): string {
  return apiRootUri(consumer.apiRoot) + path.replace('{supi}', supi);
}

function amDataUri({ producer, supi }: Parties): string {
  return `${serviceUri(producer, 'nudm-sdm')}/${supi}/am-data`;
}

const TABLE = {
  'nudm-uecm/register-amf': {
    service: 'nudm-uecm',
    method: 'PUT',
    path: '/{supi}/registrations/amf-3gpp-access',
    scope: 'nudm-uecm:amf-registration:write',
    body: (parties) => ({
      amfInstanceId: parties.consumer.nfInstanceId,
      deregCallbackUri: callbackUri(parties, '/callbacks/{supi}/deregistration'),
      guami: { plmnId: parties.consumer.plmn, amfId: '010041' },
      ratType: 'NR',
    }),
    status: 201,
    creates: '',
    answer: (received) => received,
  },
  'nudm-sdm/get-am-data': {
    service: 'nudm-sdm',
    method: 'GET',
    path: '/{supi}/am-data',
    scope: 'nudm-sdm:am-data:read',
    status: 200,
    answer: () => ({ subscribedUeAmbr: { uplink: '100 Mbps', downlink: '500 Mbps' } }),
  },
  'nudm-sdm/get-smf-select-data': {
    service: 'nudm-sdm',
    method: 'GET',
    path: '/{supi}/smf-select-data',
    scope: 'nudm-sdm:smf-select-data:read',
    status: 200,
    answer: () => ({ subscribedSnssaiInfos: { 1: { dnnInfos: [{ dnn: 'internet' }] } } }),
  },
  'nudm-sdm/subscribe': {
    service: 'nudm-sdm',
    method: 'POST',
    path: '/{supi}/sdm-subscriptions',
    scope: 'nudm-sdm:sdm-subscriptions:create',
    body: (parties) => ({
      nfInstanceId: parties.consumer.nfInstanceId,
      callbackReference: callbackUri(parties, SDM_CALLBACK),
      monitoredResourceUris: [amDataUri(parties)],
    }),
    status: 201,
    creates: '/1',
    answer: (received) => ({ ...received, subscriptionId: '1' }),
  },
  'nudm-sdm/unsubscribe': {
    service: 'nudm-sdm',
    method: 'DELETE',
    path: '/{supi}/sdm-subscriptions/1',
    scope: 'nudm-sdm:sdm-subscriptions:modify',
    status: 204,
  },
  'nudm-sdm/notify': {
    service: 'nudm-sdm',
    method: 'POST',
    path: SDM_CALLBACK,
    callback: 'Nudm_SDM_Notification; apiversion=2',
    body: (parties) => ({
      notifyItems: [{ resourceId: amDataUri(parties), changes: [{ op: 'REPLACE', path: '/rfspIndex', newValue: 2 }] }],
    }),
    status: 204,
  },
  'nudm-uecm/notify-restoration': {
    service: 'nudm-uecm',
    method: 'POST',
    path: defaultCallbackPath('DATA_RESTORATION_NOTIFICATION'),
    callback: 'Nudm_UECM_dataRestorationNotification',
    notificationType: 'DATA_RESTORATION_NOTIFICATION',
    body: ({ supi }) => ({ supiRanges: [{ pattern: `^${supi}$` }] }),
    status: 204,
  },
  'namf-comm/transfer-n1-n2-message': {
    service: 'namf-comm',
    method: 'POST',
    path: '/ue-contexts/{supi}/n1-n2-messages',
    scope: 'namf-comm:n1-n2-messages',
    body: () => ({
      pduSessionId: 5,
      n1MessageContainer: { n1MessageClass: 'SM', n1MessageContent: { contentId: 'n1' } },
    }),
    binaryPart: { contentId: 'n1', mediaType: 'application/vnd.3gpp.5gnas', content: EVERY_OCTET },
    status: 200,
    answer: () => ({ cause: 'N1_N2_TRANSFER_INITIATED' }),
  },
  'namf-comm/notify-n1': {
    service: 'namf-comm',
    method: 'POST',
    path: defaultCallbackPath('N1_MESSAGES/LPP'),
    callback: 'Namf_Communication_N1MessageNotify',
    notificationType: 'N1_MESSAGES',
    body: () => ({ n1MessageContainer: { n1MessageClass: 'LPP', n1MessageContent: { contentId: 'n1' } } }),
    binaryPart: { contentId: 'n1', mediaType: 'application/vnd.3gpp.5gnas', content: EVERY_OCTET },
    status: 204,
  },
  'namf-comm/notify-n2': {
    service: 'namf-comm',
    method: 'POST',
    path: defaultCallbackPath('N2_INFORMATION/NRPPa'),
    callback: 'Namf_Communication_N2InfoNotify',
    notificationType: 'N2_INFORMATION',
    body: ({ consumer }) => ({
      n2NotifySubscriptionId: 'implicit',
      n2InfoContainer: {
        n2InformationClass: 'NRPPa',
        nrppaInfo: { nfId: consumer.nfInstanceId, nrppaPdu: { ngapData: { contentId: 'n2' } } },
      },
    }),
    binaryPart: { contentId: 'n2', mediaType: 'application/vnd.3gpp.ngap', content: EVERY_OCTET },
    status: 204,
  },
  'namf-comm/assign-ebi': {
    service: 'namf-comm',
    method: 'POST',
    path: '/ue-contexts/{supi}/assign-ebi',
    scope: 'namf-comm:ue-contexts:assign-ebi',
    body: () => ({ pduSessionId: 5, releasedEbiList: [6] }),
    status: 200,
    answer: () => ({ pduSessionId: 5, assignedEbiList: [], releasedEbiList: [6] }),
  },
  'nsmf-pdusession/create-sm-context': {
    service: 'nsmf-pdusession',
    method: 'POST',
    path: '/sm-contexts',
    body: (parties) => ({
      supi: parties.supi,
      pduSessionId: 5,
      dnn: 'internet',
      sNssai: parties.producer.snssais[0],
      servingNfId: parties.consumer.nfInstanceId,
      servingNetwork: parties.consumer.plmn,
      anType: '3GPP_ACCESS',
      n1SmMsg: { contentId: 'n1' },
      smContextStatusUri: callbackUri(parties, SM_STATUS_CALLBACK),
    }),
    binaryPart: { contentId: 'n1', mediaType: 'application/vnd.3gpp.5gnas', content: EVERY_OCTET },
    status: 201,
    creates: '/{supi}-5',
    answer: () => ({ upCnxState: 'ACTIVATING' }),
  },
  'nsmf-pdusession/update-sm-context': {
    service: 'nsmf-pdusession',
    method: 'POST',
    path: '/sm-contexts/{supi}-5/modify',
    body: () => ({ upCnxState: 'DEACTIVATED' }),
    status: 200,
    answer: () => ({ upCnxState: 'DEACTIVATED' }),
  },
  'nsmf-pdusession/release-sm-context': {
    service: 'nsmf-pdusession',
    method: 'POST',
    path: '/sm-contexts/{supi}-5/release',
    status: 204,
  },
  'nsmf-pdusession/notify-status': {
    service: 'nsmf-pdusession',
    method: 'POST',
    path: SM_STATUS_CALLBACK,
    callback: 'Nsmf_PDUSession_smContextStatusNotification',
    body: () => ({ statusInfo: { resourceStatus: 'RELEASED' } }),
    status: 204,
  },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof TABLE;

export const OPERATIONS: Record<OperationName, Operation> = TABLE;

export const OPERATION_NAMES = Object.keys(TABLE) as OperationName[];

export const apiOf = ({ service, version }: Operation): string =>
  `/${service}/${version ?? serviceNamed(service).version}`;

/** The operation's path below the receiver's apiRoot. */
export function operationPath(operation: Operation, supi: string): string {
  return (operation.callback ? '' : apiOf(operation)) + operation.path.replace('{supi}', supi);
}

/** What 3gpp-Sbi-Access-Scope holds for the operation, whatever the producer demands. */
export function accessScopes(operation: Operation): string[] {
  return operation.scope ? [operation.service, operation.scope] : [operation.service];
}

/** The scopes that this producer demands for the operation. */
export function demandedScopes(operation: Operation, producer: Peer): string[] {
  return accessScopes(operation).filter((scope) => scope === operation.service || producer.requires.includes(scope));
}

export function summaryOf(operation: Operation): string {
  const { method, scope, callback, body, binaryPart, mediaType = 'JSON', status } = operation;
  const content = body && (binaryPart ? 'a multipart body' : `a ${mediaType} body`);
  const details = [scope && `scope ${scope}`, callback && 'a notification', content, `answered ${status}`];
  return `${method} ${operationPath(operation, '<supi>')}: ${details.filter(Boolean).join(', ')}`;
}
