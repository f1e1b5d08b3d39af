// How a system of any role can fail its NRF.
import type { JsonObject } from '../../sbi/json.js';
import type { Request } from '../../sbi/message.js';
import { editJson, type Fault, only, setHeader } from './fault-kit.js';

const uses =
  (wanted: string) =>
  ({ method }: Request): boolean =>
    method === wanted;

const SERVICE = {
  serviceInstanceId: 'status',
  serviceName: 'nscp-status',
  versions: [{ apiVersionInUri: 'v1', apiFullVersion: '1.0.0' }],
  scheme: 'http',
  nfServiceStatus: 'REGISTERED',
};

const registers = (summary: string, members: JsonObject): Fault => ({
  summary,
  toNrf: only(
    uses('PUT'),
    editJson((profile) => ({ ...profile, ...members })),
  ),
});

const beatsWith = (summary: string, content: unknown): Fault => ({
  summary,
  toNrf: only(uses('PATCH'), (request) => ({ ...request, body: Buffer.from(JSON.stringify(content)) })),
});

export const NRF_LINK_FAULTS = {
  'no-heartbeat': { summary: 'Registers, and then sends no heartbeat.' },
  'heartbeat-ignores-timer': { summary: 'Sends a heartbeat every 30 s, whatever timer the NRF gave.' },
  'heartbeat-has-if-match': {
    summary: 'Makes its heartbeats conditional.',
    toNrf: only(uses('PATCH'), setHeader('if-match', '*')),
  },
  'notification-uri-is-a-path': {
    summary: 'Subscribes with a bare path as its notification URI.',
    toNrf: editJson((data) => (data.nfStatusNotificationUri ? { ...data, nfStatusNotificationUri: '/status' } : data)),
  },
  'heartbeat-as-plain-json': {
    summary: 'Labels its heartbeats application/json.',
    toNrf: only(uses('PATCH'), setHeader('content-type', 'application/json')),
  },
  'profile-as-text': {
    summary: 'Labels its profile text/plain.',
    toNrf: only(uses('PUT'), setHeader('content-type', 'text/plain')),
  },
  'heartbeat-is-a-merge-patch': beatsWith('Sends an object as its heartbeat.', { nfStatus: 'REGISTERED' }),
  'heartbeat-path-has-no-slash': beatsWith("Leaves the slash out of its heartbeat's path.", [
    { op: 'replace', path: 'nfStatus', value: 'REGISTERED' },
  ]),
  'api-prefix-is-a-url': registers('Registers a whole URL as apiPrefix.', {
    nfServices: [{ ...SERVICE, apiPrefix: 'http://scp.sbi-conform.test:8080' }],
  }),
  'scp-prefix-is-a-url': registers('Registers a whole URL as scpPrefix.', {
    scpInfo: { scpPrefix: 'http://scp.sbi-conform.test:8080/scp' },
  }),
  'https-service-without-fqdn': registers('Registers an https service with only an IP address.', {
    fqdn: undefined,
    nfServices: [{ ...SERVICE, scheme: 'https' }],
  }),
  'default-callback-is-a-path': registers('Registers a bare path as a callback URI.', {
    defaultNotificationSubscriptions: [{ notificationType: 'DATA_CHANGE_NOTIFICATION', callbackUri: '/changes' }],
  }),
  'service-map-keyed-by-name': registers('Keys its services by their names.', {
    nfServiceList: { [SERVICE.serviceName]: SERVICE },
  }),
  'profile-names-another-instance': registers('Registers a profile whose id is not the one in its URI.', {
    nfInstanceId: '00000000-0000-4000-8000-000000000000',
  }),
} satisfies Record<string, Fault>;
