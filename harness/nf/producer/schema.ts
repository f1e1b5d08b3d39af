import { integer, listOf, oneOf, optional, record, type Static, text } from '../../files/schema-kit.js';
import type { Mistake } from '../../scp/vector-check.js';
import { BINDING_ASPECTS } from '../binding.js';
import { checksOn, findEmptyOrUnknown, HeaderLines, heading, messageMatch, status, stepsOf } from '../schema.js';

const subjects = {
  response: optional(
    record({
      status,
      cause: optional(listOf(text(), 'One of these causes.')),
      headers: messageMatch.headers,
      allow: optional(oneOf(['right'], "Allow has the operation's method, and not the refused one.")),
      challenge: optional(
        record(
          {
            error: optional(oneOf(['none', 'invalid_token', 'insufficient_scope'])),
            realm: optional(oneOf(['api-uri'])),
            scope: optional(oneOf(['service', 'operation'], 'The scope that it must name.')),
          },
          'The Bearer challenge in WWW-Authenticate.',
        ),
      ),
      binding: optional(oneOf(BINDING_ASPECTS)),
    }),
  ),
  someResponse: optional(
    record({ status, header: optional(text('It has this header.')) }, 'The answer of this step or of an earlier one.'),
  ),
  notification: optional(
    record({ of: optional(integer(1, 9, 'Which subscription of the case. By default the first.')), ...messageMatch }),
  ),
  request: optional(record(messageMatch, "The producer's own request to a service of its consumer.")),
};

const Step = record({
  send: optional(
    oneOf(
      ['plain', 'scoped', 'per-ue', 'with-body', 'create', 'subscribe', 'update', 'unsubscribe'],
      'plain: the first operation. scoped: one with an operation-level scope. per-ue: one with <supi> in its path.',
    ),
  ),
  trigger: optional(oneOf(['notify', 'request'])),
  headers: HeaderLines,
  answerHeaders: HeaderLines,
  token: optional(
    oneOf(
      [
        'valid',
        'none',
        'expired',
        'badly-signed',
        'malformed',
        'other-type',
        'other-instance',
        'extra-scopes',
        'other-service',
        'service-only',
      ],
      'By default a valid one, if the producer takes it.',
    ),
  ),
  flaw: optional(
    oneOf([
      'unknown-resource',
      'unknown-subresource',
      'wrong-method',
      'unknown-method',
      'unknown-version',
      'media-type',
      'broken-json',
      'unknown-member',
    ]),
  ),
  ...checksOn(subjects),
});

export const ProducerVector = record({ ...heading, steps: stepsOf(Step) });

export type ProducerVector = Static<typeof ProducerVector>;
export type ProducerStep = Static<typeof Step>;
export type ProducerMatch = NonNullable<ProducerStep['assume']>;

const PLACEHOLDERS = ['supi', 'msisdn', 'consumer.nfinst', 'consumer.nfset', 'consumer-2.nfinst', 'consumer.service'];

export function findProducerMistake({ steps }: ProducerVector): Mistake | undefined {
  for (const [index, { send, trigger }] of steps.entries()) {
    const path = ['steps', index];
    if ((send === undefined) === (trigger === undefined))
      return { path, message: 'a step needs either "send" or "trigger".' };
    const followsUp = trigger !== undefined || send === 'update' || send === 'unsubscribe';
    if (followsUp && !steps.slice(0, index).some((earlier) => earlier.send === 'subscribe')) {
      return { path, message: 'this step needs a subscription. Put "send: subscribe" before it.' };
    }
  }
  return findEmptyOrUnknown(steps, PLACEHOLDERS);
}
