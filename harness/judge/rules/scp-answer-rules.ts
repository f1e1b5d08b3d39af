import { headerValue, isSuccess } from '../../../sbi/message.js';
import { type Exchange, NRF } from '../../lab/journal.js';
import { describeAnswer } from '../observation.js';
import { changedHeaders, inventedHeaders, originalOf, passedOn, sourcesOf } from './crossing.js';
import type { RuleGroup, SystemMessage } from './rule.js';
import { changedContent } from './scp-request-rules.js';

const END_TO_END = ['etag', 'last-modified', 'cache-control', 'allow', 'www-authenticate', '3gpp-sbi-alternate-chf-id'];

/** An SCP may have a limit on an answer's size, though the standard names none. We hold it to this much. */
const ALWAYS_RELAYED_BYTES = 64 * 1024;

/** The last attempt, if it had succeeded before the SCP answered. */
function lastSuccess(exchange: Exchange, exchanges: Exchange[]): Exchange | undefined {
  const last = exchanges.findLast(({ cause, to }) => cause === exchange && to !== NRF);
  const isInTime = (last?.answeredAt ?? Infinity) < (exchange.answeredAt ?? 0);
  // An SCP may give up at the sender's deadline.
  return isInTime && isSuccess(last?.response?.status ?? 0) && !headerValue(exchange.request, '3gpp-sbi-max-rsp-time')
    ? last
    : undefined;
}

function wrongStatus(sent: SystemMessage): string[] | undefined {
  const { exchange, exchanges, relayOf, part } = sent;
  const { response, request } = exchange;
  if (part !== 'response' || !response) return undefined;
  if (relayOf) return [];
  const served = lastSuccess(exchange, exchanges);
  if (served?.response && (served.response.body.length <= ALWAYS_RELAYED_BYTES || response.status < 400))
    return [`the answer is ${describeAnswer(response)}, but ${served.to} had answered ${served.response.status}`];
  const isInvented = isSuccess(response.status) && request.method !== 'OPTIONS' && sourcesOf(sent) !== undefined;
  return isInvented ? [`the answer is ${response.status}, which no NF gave to this request`] : undefined;
}

export const SCP_ANSWER_RULES: RuleGroup = {
  name: 'answers',
  title: 'Every answer that the SCP passes back is whole, and belongs to its request',
  ifUnseen: 'The SCP passed nothing back.',
  rules: [
    {
      requirement: 'response-crosses-unchanged',
      roles: ['scp'],
      expected: 'every answer that is passed back keeps its body and end-to-end headers',
      inspect: (sent) => {
        const original = passedOn(sent, 'response');
        if (!original) return undefined;
        const location = URL.canParse(headerValue(original, 'location') ?? '') ? ['location'] : [];
        return [
          ...changedContent(sent.message, original),
          ...changedHeaders(sent.message, original, [...END_TO_END, ...location]),
        ];
      },
    },
    {
      requirement: 'success-is-passed-back',
      roles: ['scp'],
      expected: 'the sender gets a 2xx exactly when an NF gave it, with the same status',
      inspect: wrongStatus,
      inspectFailure: (exchange, exchanges) => {
        const served = lastSuccess(exchange, exchanges);
        return served && exchange.failure?.kind !== 'malformed'
          ? [`${served.to} had answered ${served.response?.status}, but ${exchange.failure?.message}`]
          : undefined;
      },
    },
    {
      requirement: 'response-gains-nothing',
      roles: ['scp'],
      expected: 'no answer has an end-to-end header that no NF gave it',
      inspect: (sent) =>
        originalOf(sent, 'response') && inventedHeaders(sent, ['etag', 'location', 'www-authenticate']),
    },
  ],
};
