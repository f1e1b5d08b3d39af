import { DEFAULT_SUBSCRIPTION_PATH } from '../../../mocks/operations.js';
import { apiRootUri, parseApiRoot } from '../../../sbi/api-root.js';
import { isSameContent } from '../../../sbi/body.js';
import { displayName } from '../../../sbi/headers/index.js';
import { headerValue, isSuccess, type Message, mediaType, pathAndQuery, type Request } from '../../../sbi/message.js';
import { NRF } from '../../lab/journal.js';
import type { KnownNf } from '../../lab/recording.js';
import { compareQuery, isSamePath } from '../forwarding.js';
import { describeDifference } from '../message.js';
import { describeHeader, quoted } from '../observation.js';
import { changedHeaders, headerCrosses, inventedHeaders } from './crossing.js';
import type { MessageRule, RuleGroup, SystemMessage } from './rule.js';

/** What the receiver acts on, and no clause lets an SCP change. */
const END_TO_END = [
  'accept',
  'if-match',
  'if-none-match',
  'if-modified-since',
  '3gpp-sbi-client-credentials',
  '3gpp-sbi-consumer-info',
  '3gpp-sbi-notif-accepted-encoding',
  '3gpp-sbi-nrf-uri-callback',
];

const NEVER_ITS_OWN = ['if-match', '3gpp-sbi-callback', '3gpp-sbi-consumer-info', '3gpp-sbi-notif-accepted-encoding'];

interface Forwarded {
  request: Request;
  original: Request;
  /** Undefined where the lab does not know the receiver. */
  receiver?: KnownNf;
  ownPrefix: string;
}

export const receiverOf = ({ surroundings }: SystemMessage, name: string | undefined): KnownNf | undefined =>
  surroundings?.nfs.find((nf) => nf.name === name);

export function forwardingRule(
  requirement: string,
  expected: string,
  inspect: (forwarded: Forwarded) => string[] | undefined,
): MessageRule {
  return {
    requirement,
    expected,
    roles: ['scp'],
    inspect: (sent) => {
      const { part, relayOf, exchange, surroundings } = sent;
      if (part !== 'request' || !relayOf) return undefined;
      const [receiver, ownPrefix] = [receiverOf(sent, exchange.to), surroundings?.prefix ?? ''];
      return inspect({ request: exchange.request, original: relayOf.request, receiver, ownPrefix });
    },
  };
}

/** A header for the SCP must not reach an NF. A next-hop SCP needs it. */
export function removedHeader(requirement: string, name: string): MessageRule {
  return forwardingRule(requirement, `no request reaches an NF with ${displayName(name)}`, ({ request, receiver }) => {
    if (!receiver || receiver.isProxy) return undefined;
    return headerValue(request, name) === undefined ? [] : [`${displayName(name)} is ${describeHeader(request, name)}`];
  });
}

export function changedContent(message: Message, original: Message): string[] {
  if (!isSameContent(original, message))
    return [`${original.body.length} bytes came, and the body is ${describeDifference(message, original)}`];
  return original.body.length > 0 && mediaType(message) !== mediaType(original)
    ? [`Content-Type is ${describeHeader(message, 'content-type')}, not ${describeHeader(original, 'content-type')}`]
    : [];
}

function wrongPath({ request, original, receiver, ownPrefix }: Forwarded): string[] | undefined {
  // An intercepted request has its receiver's apiRoot already.
  const prefix = original.authority === receiver?.apiRoot.authority ? receiver.apiRoot.prefix : ownPrefix;
  const below = pathAndQuery(original).path.slice(prefix.length);
  if (!receiver || below === DEFAULT_SUBSCRIPTION_PATH) return undefined;
  const named = parseApiRoot(headerValue(original, '3gpp-sbi-target-apiroot') ?? '');
  const isAsNamed = named?.origin === receiver.apiRoot.origin;
  // Another consumer has a callback prefix of its own, and the path may hold that of the first.
  if (!isAsNamed && !receiver.isProxy && headerValue(original, '3gpp-sbi-callback')) return undefined;
  const wanted = (isAsNamed ? named : receiver.apiRoot).prefix + below;
  const { path } = pathAndQuery(request);
  return isSamePath(path, wanted) ? [] : [`the path is ${quoted(path)}, not ${quoted(wanted)}`];
}

const hasCacheKey = (request: Request): boolean => new URLSearchParams(pathAndQuery(request).query).has('ck');
const idempotencyKey = (request: Request): string | undefined =>
  /idempotency-key=\s*([^;\s]+)/i.exec(headerValue(request, '3gpp-sbi-request-info') ?? '')?.[1];

function repeatedAfterSuccess({ part, exchange, relayOf, exchanges }: SystemMessage): string[] | undefined {
  if (part !== 'request' || !relayOf || !['POST', 'PATCH'].includes(exchange.request.method)) return undefined;
  const served = exchanges.find(
    ({ cause, to, response, answeredAt = Infinity }) =>
      cause === relayOf && to !== NRF && isSuccess(response?.status ?? 0) && answeredAt < exchange.sentAt,
  );
  return served ? [`${served.to} had already answered it with ${served.response?.status}`] : [];
}

export const SCP_REQUEST_RULES: RuleGroup = {
  name: 'requests',
  title: 'Every request that the SCP passes on is whole and its own, on every attempt',
  ifUnseen: 'The SCP passed nothing on.',
  rules: [
    forwardingRule(
      'request-crosses-unchanged',
      'every forwarded request keeps its method, query, body and end-to-end headers',
      ({ request, original }) => {
        const [isSameQuery, wanted, seen] = compareQuery(request, original, true);
        return [
          ...(request.method === original.method ? [] : [`the method is ${request.method}, not ${original.method}`]),
          ...(isSameQuery ? [] : [`the query is ${seen}, not ${wanted}`]),
          ...changedContent(request, original),
          ...changedHeaders(request, original, END_TO_END),
        ];
      },
    ),
    forwardingRule(
      'path-has-the-receivers-prefix',
      "every forwarded path is the sender's, below its receiver's prefix",
      wrongPath,
    ),
    forwardingRule(
      'authority-is-the-receivers',
      'every forwarded request has the authority of its receiver',
      ({ request, receiver }) => {
        if (!receiver) return undefined;
        return request.authority.toLowerCase() === receiver.apiRoot.authority.toLowerCase()
          ? []
          : [`the authority is ${quoted(request.authority)} at ${apiRootUri(receiver.apiRoot)}`];
      },
    ),
    forwardingRule('cache-key-is-removed', 'no forwarded request keeps the ck parameter', ({ request, original }) => {
      if (!hasCacheKey(original)) return undefined;
      return hasCacheKey(request) ? [`the query is ${quoted(pathAndQuery(request).query)}`] : [];
    }),
    removedHeader('target-api-root-is-removed', '3gpp-sbi-target-apiroot'),
    headerCrosses('user-agent-crosses', 'request', 'user-agent', true),
    headerCrosses('callback-header-crosses', 'request', '3gpp-sbi-callback'),
    forwardingRule(
      'idempotency-key-crosses',
      'every forwarded request keeps its idempotency key',
      ({ request, original }) => {
        const key = idempotencyKey(original);
        if (!key) return undefined;
        const seen = describeHeader(request, '3gpp-sbi-request-info');
        return idempotencyKey(request) === key
          ? []
          : [`3gpp-Sbi-Request-Info is ${seen}, without the key ${quoted(key)}`];
      },
    ),
    {
      requirement: 'served-request-is-not-repeated',
      roles: ['scp'],
      expected: 'no POST or PATCH is sent again after its 2xx',
      inspect: repeatedAfterSuccess,
    },
    {
      requirement: 'request-gains-nothing',
      roles: ['scp'],
      expected: 'no forwarded request has an end-to-end header that its sender did not give it',
      inspect: (sent) => (sent.part === 'request' ? inventedHeaders(sent, NEVER_ITS_OWN) : undefined),
    },
  ],
};
