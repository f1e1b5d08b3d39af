import type { Request } from '../../../../sbi/message.js';
import { senderTimestamp } from '../../../../sbi/timestamp.js';
import {
  bothWays,
  dropHeader,
  editHeader,
  editJson,
  editLines,
  editPath,
  type Fault,
  hasHeader,
  keepHeader,
  only,
  setHeader,
} from '../../fault-kit.js';

const PEER_INFO = '3gpp-sbi-nf-peer-info';

export const ROUTING_FAULTS = {
  'keeps-own-authority': {
    summary: 'Leaves :authority as it came.',
    toTarget: (request, context) => ({ ...request, authority: context.request.authority }),
  },
  'keeps-own-prefix': {
    summary: 'Leaves :path as it came.',
    toTarget: (request, context) => ({ ...request, path: context.request.path }),
  },
  'ignores-target-prefix': { summary: "Leaves out the target's deployment prefix." },
  'keeps-cache-key': { summary: 'Forwards the ck parameter.' },
  'drops-query': { summary: 'Drops the whole query.', toTarget: editPath((path) => path.split('?')[0] ?? '') },
  'encodes-query-twice': {
    summary: 'Percent-encodes a query that already is.',
    toTarget: editPath((path) => path.replaceAll('%', '%25')),
  },
  'keeps-target-api-root': {
    summary: 'Forwards Target-apiRoot to the target NF.',
    toTarget: keepHeader('3gpp-sbi-target-apiroot'),
  },
  'every-method-is-post': {
    summary: 'Forwards everything as POST.',
    toTarget: (request) => ({ ...request, method: 'POST' }),
  },
  'body-as-text': {
    summary: 'Passes a binary body through a text decoder.',
    toTarget: (request) => ({ ...request, body: Buffer.from(request.body.toString()) }),
  },
  'drops-a-json-member': {
    summary: 'Loses the last member of a JSON body.',
    ...bothWays(editJson((content) => Object.fromEntries(Object.entries(content).slice(0, -1)))),
  },
  'drops-unknown-headers': {
    summary: 'Removes a header that it does not know.',
    ...bothWays(dropHeader('x-example-trace')),
  },
  'replaces-user-agent': { summary: 'Puts its own name in User-Agent.', toTarget: setHeader('user-agent', 'SCP') },
  'replaces-via': {
    summary: 'Keeps only its own Via entry.',
    ...bothWays(editLines('via', (lines) => lines.slice(-1))),
  },
  'drops-request-info': {
    summary: 'Removes Request-Info, and its idempotency key.',
    toTarget: dropHeader('3gpp-sbi-request-info'),
  },
  '500-without-user-agent': { summary: 'Answers 500 to a request with no User-Agent.' },
  'drops-callback-header': { summary: 'Removes 3gpp-Sbi-Callback.', toTarget: dropHeader('3gpp-sbi-callback') },
  'takes-first-default-subscription': { summary: 'Uses the first default subscription, whatever its type.' },
  'keeps-pseudo-uri': { summary: 'Forwards /scp-default-sub-notify-uri as it is.' },
  'no-consumer-reselection': { summary: 'Reselects producers, but not the consumer of a notification.' },
  'next-hop-loses-target': { summary: 'Treats the next hop as the target NF.' },
  'ignores-hop-limit': { summary: 'Ignores Max-Forward-Hops.' },
  'forwards-at-zero-hops': { summary: 'Counts hops down, but forwards at zero.' },
  'no-loop-detection': { summary: 'Forwards a request that has passed it before.' },
  'loop-check-reads-last-entry': { summary: 'Looks for itself in the last Via entry only.' },
  'loop-check-matches-part': { summary: 'Takes a Via entry that merely contains its name for a loop.' },
  'follows-every-redirect': { summary: 'Follows a redirect to another path itself.' },
  'follows-redirect-circles': { summary: 'Follows up to 100 redirects for one request.' },
  'repeats-served-request': { summary: 'Sends a request once more after its 201.' },
  'restamps-without-adjusting': {
    summary: 'Renews Sender-Timestamp, and leaves Max-Rsp-Time.',
    toTarget: editHeader('3gpp-sbi-sender-timestamp', () => senderTimestamp(Date.now())),
  },
  'drops-peer-info': { summary: 'Removes NF-Peer-Info.', ...bothWays(dropHeader(PEER_INFO)) },
  'peer-info-not-updated': { summary: 'Passes NF-Peer-Info on without naming itself.' },
  'keeps-destination-scp': { summary: 'Leaves its own name in dstscp.' },
  'no-peer-info-on-errors': { summary: 'Its errors have no NF-Peer-Info.', ownError: dropHeader(PEER_INFO) },
  'notification-loses-prefix': {
    summary: "Leaves out a callback URI's prefix.",
    toTarget: only<Request>(
      hasHeader('3gpp-sbi-callback'),
      editPath((path) => path.slice(path.indexOf('/callbacks'))),
    ),
  },
} satisfies Record<string, Fault>;
