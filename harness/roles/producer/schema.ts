import type { TObject } from '@sinclair/typebox';
import { flag, oneOf, optional, type Static, text } from '../../files/schema-kit.js';
import { ASSERTION_FLAWS } from '../../lab/assertions.js';
import { OTHER_SCP, SCP } from '../../lab/scp-port.js';
import { commonMistakes, inSteps, type Mistake, subscriberNames } from '../../vectors/mistakes.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';

const actions = {
  send: optional(
    oneOf(
      [
        'plain',
        'each',
        'read',
        'scoped',
        'per-ue',
        'with-body',
        'create',
        'subscribe',
        'update',
        'unsubscribe',
        'take-over',
        'on-behalf',
      ],
      'plain: the first operation. each: every operation, update and delete in turn. scoped: one with an operation-level scope. per-ue: one with <supi> in its path. Without it, "method" and "path" are sent.',
    ),
  ),
  trigger: optional(oneOf(['notify', 'request', 'notifyDefault', 'redirect'])),
  from: optional(oneOf(['consumer-2'], 'Another consumer of the same set sends this update or take-over.')),
  assertion: optional(
    oneOf(
      ['valid', ...ASSERTION_FLAWS, 'of-another', 'with-source', 'source-badly-signed', 'source-of-another'],
      "A client credentials assertion. of-another: valid, but not of the token's subject. The last three add a source NF's.",
    ),
  ),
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
        'other-slice',
        'other-nsi',
        'other-plmn',
        'roaming-without-plmn',
        'short-lived',
        'short-lived-twin',
        'many-scopes',
        'upper-case-scope',
        'own-instance',
        'among-instances',
        'own-slices',
        'among-slices',
      ],
      'By default a valid one, if the producer takes it. altered: the claims are changed under the valid signature. longer-name: the scope only starts with the service. for-another-call: the valid token of another service. lower-case: the scheme is "bearer". short-lived: ends within 3 s of the start of the case, as its twin, another token, does. among-instances, among-slices: its own stand between others.',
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
      'repeated-member',
      'repeated-inner-member',
      'unknown-inner-member',
      'far-feature',
      'wrong-type',
      'deep-nesting',
      'many-leaves',
      'no-features',
      'unknown-parameter',
    ]),
  ),
};

const given = {
  mates: optional(flag("consumer-2 and consumer-3 are registered too, in the consumer's NF set.")),
  callbackPrefix: optional(flag('Every callback URI has the prefix /site-a.')),
  nfType: optional(text('The case is only for a producer of this type.')),
};

export const PRODUCER_SCHEMA = vectorSchema({ actions, given });

export interface ProducerStep extends Step, Static<TObject<typeof actions>> {
  /** While "send: each" is played: which of the target's calls. */
  position?: number;
}
export type ProducerVector = Vector<ProducerStep, Static<TObject<typeof given>>>;

export const CONSUMERS = ['consumer', 'consumer-2', 'consumer-3'] as const;

export const needsSubscription = ({ trigger, send }: ProducerStep): boolean =>
  ['notify', 'request', 'update', 'unsubscribe', 'take-over'].includes(trigger ?? send ?? '');

const PLACEHOLDERS = [
  ...[
    'msisdn',
    'now',
    'long-ago',
    'callbacks',
    'uribase',
    'callback-1',
    'callback-2',
    'group',
    'group-2',
    'group-3',
    'scp-2.apiRoot',
  ],
  ...['default.type', 'subscribe.service', 'subscribe.major', 'upstream.service'],
  ...CONSUMERS.flatMap((name) => ['nfinst', 'nfset', 'apiRoot'].map((part) => `${name}.${part}`)),
  ...['nfserviceset', 'nfType', 'backupParameter', 'nfTypeInLowerCase', 'service'].map((part) => `consumer.${part}`),
];

export function* producerMistakes(vector: ProducerVector): Generator<Mistake> {
  yield* inSteps(vector.steps, function* ({ send, path, trigger, together }, earlier) {
    if (together && [send, earlier.at(-1)?.send].includes('each'))
      yield { path: ['together'], message: '"send: each" cannot overlap another step. Name one operation.' };
    if (!(send ?? path) === !trigger)
      yield { path: [], message: 'a step needs either "send" or "path", or else "trigger".' };
    if (needsSubscription({ trigger, send }) && !earlier.some((one) => one.send === 'subscribe'))
      yield { path: [], message: 'this step needs a subscription. Put "send: subscribe" before it.' };
  });
  yield* commonMistakes(vector, {
    peers: [...CONSUMERS, SCP, OTHER_SCP],
    placeholders: [...PLACEHOLDERS, ...subscriberNames(vector)],
  });
}
