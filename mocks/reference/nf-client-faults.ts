// How a producer and a consumer can fail alike, as HTTP clients.
import type { Request } from '../../sbi/message.js';
import { CLIENT_CONNECTION_FAULTS, FRAME_FAULTS } from './connections.js';
import { dropHeader, editHeader, type Fault, hasHeader, only } from './fault-kit.js';
import { THROTTLING_FAULTS } from './overloads.js';

export const PEER_INFO = '3gpp-sbi-nf-peer-info';
export const REQUEST_INFO = '3gpp-sbi-request-info';
const TARGET = '3gpp-sbi-target-apiroot';

/** They show only without an SCP. */
export const RESELECTION_FAULTS = {
  'never-reselects': { summary: 'Gives up when its peer cannot be reached, though the binding names others.' },
  'reselects-set-before-backup': { summary: 'Tries the set before the backup NF.' },
  'forgets-reselection': { summary: 'Goes back to the first URI after a reselection.' },
  'retries-the-overloaded': { summary: 'After a 503, tries the same peer again, though the binding names others.' },
  'starts-with-the-set': { summary: 'Sends to another member of the set, though its peer can be reached.' },
} satisfies Record<string, Fault>;

export const CLIENT_FAULTS = {
  ...FRAME_FAULTS,
  ...CLIENT_CONNECTION_FAULTS,
  ...THROTTLING_FAULTS,
  'no-overload-control': { summary: 'Obeys no overload report.' },
  'throttles-beyond-the-scope': { summary: 'Applies any overload report to all its requests.' },
  'oci-on-success-only': { summary: 'Overlooks an overload report on an error.' },
  'ignores-set-scope': { summary: 'Obeys no overload report about an NF set.' },
  'hides-overload-control': { summary: 'Obeys overload reports, and does not register that it does.' },
  'ignores-redirects': { summary: 'Takes a redirect for a failure.' },
  'redirect-becomes-get': { summary: 'Follows a redirect with a GET and no body.' },
  'follows-redirect-circles': { summary: 'Follows redirects without end.' },
  'scp-redirect-by-location': { summary: 'On SCP_REDIRECTION, takes Location for the new target.' },
  'retries-despite-no-retry': { summary: 'Tries again after an error that says no-retry.' },
  'retry-loses-its-context': { summary: 'Leaves Routing-Binding and the correlation header off a second attempt.' },
  'drops-moved-resource': { summary: 'Forgets a context whose answer names another apiRoot.' },
  'addresses-the-target': {
    summary: "Sends the SCP a request with the target's authority.",
    toTarget: only<Request>(hasHeader(TARGET), (request) => ({
      ...request,
      authority: new URL(request.headers.find(([name]) => name === TARGET)?.[1] ?? '').host,
    })),
  },
  'no-hop-limit': { summary: 'Sends no Max-Forward-Hops.', toTarget: dropHeader('3gpp-sbi-max-forward-hops') },
  'no-priority': { summary: 'Sends no Message-Priority.', toTarget: dropHeader('3gpp-sbi-message-priority') },
  'no-peer-info': {
    summary: 'Sends no NF-Peer-Info.',
    toTarget: dropHeader(PEER_INFO),
    toSender: dropHeader(PEER_INFO),
  },
  'peer-info-is-swapped': {
    summary: 'Names itself as the destination of its requests.',
    toTarget: editHeader(PEER_INFO, (line) =>
      line.replace(/srcinst=([^;]*).*/, 'srcinst=00000000-0000-4000-8000-000000000000; dstinst=$1'),
    ),
  },
  'one-idempotency-key': {
    summary: 'Gives every request the same idempotency key.',
    toTarget: editHeader(REQUEST_INFO, (line) => line.replace(/(?<=idempotency-key=)[^;]*/, 'key-1')),
  },
} satisfies Record<string, Fault>;

export type ClientFaultName = keyof typeof CLIENT_FAULTS | keyof typeof RESELECTION_FAULTS;
