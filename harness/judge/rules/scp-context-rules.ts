import { DISCOVERY_PATH } from '../../../mocks/nrf/nrf.js';
import { CORRELATION, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue, pathAndQuery, type Request } from '../../../sbi/message.js';
import { NRF } from '../../lab/journal.js';
import { isEcho } from '../headers.js';
import { describeHeader } from '../observation.js';
import { changedHeaders, headerCrosses, inventedHeaders, sourcesOf } from './crossing.js';
import type { RuleGroup, SystemMessage } from './rule.js';
import { removedHeader } from './scp-request-rules.js';

const BINDING = '3gpp-sbi-binding';

export const SCP_BINDING_RULES: RuleGroup = {
  name: 'binding',
  title: 'Every binding indication crosses with its own message, on every attempt',
  ifUnseen: 'The SCP passed nothing on.',
  rules: [
    headerCrosses('binding-crosses-in-requests', 'request', BINDING),
    headerCrosses('binding-crosses-in-responses', 'response', BINDING),
    removedHeader('routing-binding-is-removed', '3gpp-sbi-routing-binding'),
    {
      requirement: 'binding-is-not-invented',
      roles: ['scp'],
      expected: 'no message leaves the SCP with a binding indication that its sender did not give it',
      inspect: (sent) => inventedHeaders(sent, [BINDING]),
    },
  ],
};

/** Whether the header names the UE of that request: as its own header does, or its URI, or its body. */
function isAbout(seen: string, request: Request): boolean {
  const own = headerValue(request, CORRELATION);
  const ids = parseHeader(CORRELATION, seen);
  const whole = request.path + request.body.toString('latin1');
  if (own !== undefined) return isEcho(CORRELATION, seen, own);
  return ids.ok && ids.value.every(({ value }) => whole.includes(value));
}

function foreignIdentifier(sent: SystemMessage): string[] | undefined {
  const { part, exchange, exchanges, message, relayOf } = sent;
  const seen = headerValue(message, CORRELATION);
  const foreign = [`3gpp-Sbi-Correlation-Info is ${describeHeader(message, CORRELATION)}, which is not this request's`];
  if (exchange.to === NRF) {
    // One discovery may serve all the requests that are waiting.
    const waiting = exchanges.filter(
      ({ from, cause, step, sentAt, answeredAt = Infinity }) =>
        from !== exchange.from && !cause && step > 0 && sentAt < exchange.sentAt && exchange.sentAt < answeredAt,
    );
    if (part !== 'request' || seen === undefined || waiting.length === 0) return undefined;
    return waiting.some(({ request }) => headerValue(request, CORRELATION) !== undefined || isAbout(seen, request))
      ? []
      : foreign;
  }
  const sources = sourcesOf(sent);
  if (!relayOf || !sources || sources.some((one) => headerValue(one, CORRELATION) !== undefined)) return undefined;
  return seen === undefined || isAbout(seen, (part === 'request' ? relayOf : exchange).request) ? [] : foreign;
}

/** A discovery may refresh a cache, which no request causes. One that asks for what a case's first request names does not. */
function discoveryWithout({ part, exchange, exchanges, message }: SystemMessage): string[] | undefined {
  const { cause, to, request } = exchange;
  const { path, query } = pathAndQuery(request);
  if (part !== 'request' || to !== NRF || !cause || cause !== exchanges[0] || !path.endsWith(DISCOVERY_PATH))
    return undefined;
  const named = [...new URLSearchParams(query)].filter(([name]) => /-(instance|set)-id$/.test(name));
  const isForCause = named.some(([, id]) => cause.request.headers.some(([, value]) => value.includes(id)));
  const isAlone = exchanges.every(
    (other) => other === cause || other.to !== cause.to || other.sentAt > exchange.sentAt,
  );
  if (!isForCause || !isAlone || headerValue(cause.request, CORRELATION) === undefined) return undefined;
  return changedHeaders(message, cause.request, [CORRELATION], true);
}

export const SCP_CORRELATION_RULES: RuleGroup = {
  name: 'correlation',
  title: 'Every correlation header crosses with its own message, on every attempt',
  ifUnseen: 'The SCP passed nothing on.',
  rules: [
    headerCrosses('correlation-crosses-in-requests', 'request', CORRELATION, true),
    headerCrosses('correlation-crosses-in-responses', 'response', CORRELATION, true),
    {
      requirement: 'correlation-is-copied-to-discovery',
      roles: ['scp'],
      expected: 'every discovery that a request causes has its 3gpp-Sbi-Correlation-Info',
      inspect: discoveryWithout,
    },
    {
      requirement: 'correlation-is-not-carried-over',
      roles: ['scp'],
      expected: "no message leaves the SCP with another UE's identifier",
      inspect: foreignIdentifier,
    },
    {
      requirement: 'own-error-correlation-is-the-same',
      roles: ['scp'],
      expected: "every error that the SCP makes has its request's identifier, or none",
      inspect: (sent) => {
        const { part, relayOf, exchange, message } = sent;
        if (part !== 'response' || relayOf || Number(exchange.response?.status) < 400 || !sourcesOf(sent))
          return undefined;
        const seen = headerValue(message, CORRELATION);
        return seen === undefined || isEcho(CORRELATION, seen, headerValue(exchange.request, CORRELATION))
          ? []
          : [
              `3gpp-Sbi-Correlation-Info is ${describeHeader(message, CORRELATION)}, but the request's is ${describeHeader(exchange.request, CORRELATION)}`,
            ];
      },
    },
  ],
};
