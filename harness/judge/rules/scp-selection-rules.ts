import { DEFAULT_SUBSCRIPTION_PATH } from '../../../mocks/operations.js';
import { apiRootUri, parseApiRoot } from '../../../sbi/api-root.js';
import { headerValue, isSuccess, type Message } from '../../../sbi/message.js';
import type { KnownNf } from '../../lab/recording.js';
import { hasParameter, isEquivalent } from '../headers.js';
import { describeHeader } from '../observation.js';
import { wasRedirected } from './crossing.js';
import type { MessageRule, RuleGroup } from './rule.js';
import { receiverOf } from './scp-request-rules.js';

const PRODUCER_ID = '3gpp-sbi-producer-id';
const API_ROOT = '3gpp-sbi-target-apiroot';

interface Served {
  answer: Message;
  original: Message;
  producer: KnownNf;
  /** Whether the request went elsewhere than its Target-apiRoot said. */
  isChosen: boolean;
  wasRedirected: boolean;
}

/** A rule about a producer's 2xx, as the SCP passes it back. */
function servedRule(
  requirement: string,
  expected: string,
  inspect: (served: Served) => string[] | undefined,
): MessageRule {
  return {
    requirement,
    expected,
    roles: ['scp'],
    inspect: (sent) => {
      const { part, relayOf, exchange, exchanges, message } = sent;
      const [original, producer] = [relayOf?.response, receiverOf(sent, relayOf?.to)];
      if (part !== 'response' || !original || !producer || producer.isProxy || !isSuccess(original.status))
        return undefined;
      if (
        headerValue(exchange.request, '3gpp-sbi-callback') ||
        exchange.request.path.includes(DEFAULT_SUBSCRIPTION_PATH)
      )
        return undefined;
      const named = parseApiRoot(headerValue(exchange.request, API_ROOT) ?? '');
      return inspect({
        answer: message,
        original,
        producer,
        isChosen:
          named?.origin !== producer.apiRoot.origin && exchange.request.authority !== producer.apiRoot.authority,
        wasRedirected: wasRedirected(exchange, exchanges),
      });
    },
  };
}

export const SCP_SELECTION_RULES: RuleGroup = {
  name: 'selection',
  title: 'Every success tells the consumer truly which producer the SCP chose',
  ifUnseen: 'The SCP chose no producer.',
  rules: [
    servedRule(
      'producer-id-names-the-instance',
      '3gpp-Sbi-Producer-Id names the producer that answered, whenever the SCP chose it',
      ({ answer, original, producer: { name, nfInstanceId }, isChosen, wasRedirected }) => {
        const seen = headerValue(answer, PRODUCER_ID);
        if (wasRedirected || headerValue(original, PRODUCER_ID) || (!isChosen && seen === undefined)) return undefined;
        // A flaw in the header's grammar is another rule's.
        return seen && (hasParameter(seen, ['nfinst', nfInstanceId]) || seen.trim() === nfInstanceId)
          ? []
          : [`3gpp-Sbi-Producer-Id is ${describeHeader(answer, PRODUCER_ID)}, but ${name} is ${nfInstanceId}`];
      },
    ),
    servedRule(
      'changed-api-root-is-returned',
      "without a Location, 3gpp-Sbi-Target-apiRoot is the producer's, whenever the SCP chose it",
      ({ answer, original, producer: { name, apiRoot }, isChosen }) => {
        const seen = headerValue(answer, API_ROOT);
        const isOwed = isChosen && headerValue(original, 'location') === undefined;
        if (headerValue(original, API_ROOT) || (!isOwed && seen === undefined)) return undefined;
        return isEquivalent(API_ROOT, seen, apiRootUri(apiRoot))
          ? []
          : [
              `3gpp-Sbi-Target-apiRoot is ${describeHeader(answer, API_ROOT)}, but ${name} is at ${apiRootUri(apiRoot)}`,
            ];
      },
    ),
  ],
};
