import type { TObject } from '@sinclair/typebox';
import { oneOf, optional, type Static } from '../../files/schema-kit.js';
import { commonMistakes, inSteps, type Mistake, subscriberNames } from '../../vectors/mistakes.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';

const actions = {
  send: optional(
    oneOf(
      ['plain', 'scoped', 'per-ue', 'with-body', 'create', 'subscribe', 'update', 'unsubscribe'],
      'plain: the first operation. scoped: one with an operation-level scope. per-ue: one with <supi> in its path. Without it, "method" and "path" are sent.',
    ),
  ),
  trigger: optional(oneOf(['notify', 'request'])),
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
};

export const PRODUCER_SCHEMA = vectorSchema({ actions });

export type ProducerStep = Step & Static<TObject<typeof actions>>;
export type ProducerVector = Vector<ProducerStep>;

const PLACEHOLDERS = [
  'msisdn',
  'consumer.nfinst',
  'consumer.nfset',
  'consumer.apiRoot',
  'consumer-2.nfinst',
  'consumer.service',
];

export function* producerMistakes(vector: ProducerVector): Generator<Mistake> {
  yield* inSteps(vector.steps, function* ({ send, path, trigger }, earlier) {
    if (!(send ?? path) === !trigger)
      yield { path: [], message: 'a step needs either "send" or "path", or else "trigger".' };
    if ((trigger || send === 'update' || send === 'unsubscribe') && !earlier.some((one) => one.send === 'subscribe'))
      yield { path: [], message: 'this step needs a subscription. Put "send: subscribe" before it.' };
  });
  yield* commonMistakes(vector, {
    peers: ['consumer', 'scp'],
    placeholders: [...PLACEHOLDERS, ...subscriberNames(vector)],
  });
}
