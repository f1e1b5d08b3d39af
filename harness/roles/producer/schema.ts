import type { TObject } from '@sinclair/typebox';
import { oneOf, optional, type Static } from '../../files/schema-kit.js';
import { commonMistakes, inSteps, type Mistake, subscriberNames } from '../../vectors/mistakes.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';

const actions = {
  send: optional(
    oneOf(
      ['plain', 'each', 'scoped', 'per-ue', 'with-body', 'create', 'subscribe', 'update', 'unsubscribe'],
      'plain: the first operation. each: every operation, update and delete in turn. scoped: one with an operation-level scope. per-ue: one with <supi> in its path. Without it, "method" and "path" are sent.',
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
        'other-key',
        'unsigned',
        'altered',
        'no-expiry',
        'no-audience',
        'no-scope',
        'longer-name',
        'for-another-call',
        'other-operation',
        'reordered-scopes',
        'extra-claims',
        'lower-case',
        'own-set',
        'other-set',
        'set-of-another-plmn',
        'short-lived',
        'short-lived-twin',
      ],
      'By default a valid one, if the producer takes it. altered: the claims are changed under the valid signature. longer-name: the scope only starts with the service. for-another-call: the valid token of another service. lower-case: the scheme is "bearer". short-lived: ends within 3 s of the start of the case, as its twin, another token, does.',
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
      'no-callback',
      'empty-body',
      'large-body',
      'gzip',
      'charset',
    ]),
  ),
};

export const PRODUCER_SCHEMA = vectorSchema({ actions });

export interface ProducerStep extends Step, Static<TObject<typeof actions>> {
  /** While "send: each" is played: which of the target's calls. */
  position?: number;
}
export type ProducerVector = Vector<ProducerStep>;

const PLACEHOLDERS = [
  'msisdn',
  'consumer.nfinst',
  'consumer.nfset',
  'consumer.apiRoot',
  'consumer.nfserviceset',
  'consumer.nfType',
  'consumer.backupParameter',
  'consumer.nfTypeInLowerCase',
  'consumer-2.nfinst',
  'consumer-3.nfinst',
  'consumer.service',
];

export function* producerMistakes(vector: ProducerVector): Generator<Mistake> {
  yield* inSteps(vector.steps, function* ({ send, path, trigger, together }, earlier) {
    if (together && [send, earlier.at(-1)?.send].includes('each'))
      yield { path: ['together'], message: '"send: each" cannot overlap another step. Name one operation.' };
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
