import { lackOfSubscribers } from '../../lab/identities.js';
import { lackOfTrigger } from '../../lab/trigger.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { ProducerStep, ProducerVector } from './schema.js';

type Send = NonNullable<ProducerStep['send']>;

const WANTED: Record<Send, string> = {
  plain: 'an operation',
  scoped: 'an operation with a "scope"',
  'per-ue': 'an operation with <supi> in its path',
  'with-body': 'a "create" or "subscribe" operation with a body',
  create: 'a "create" or "subscribe" operation',
  subscribe: 'a "subscribe" operation',
  update: 'a "subscribe" operation with an "update"',
  unsubscribe: 'a "subscribe" operation',
};

const PURPOSES = { notify: 'send a notification', request: 'call a service of its consumer' };

export const OPERATION_SUMMARIES = Object.fromEntries([
  ...Object.entries(WANTED).map(([name, wanted]) => [name, `For "send". It needs ${wanted} in the target.`]),
  ...Object.entries(PURPOSES).map(([name, purpose]) => [name, `For "trigger". It makes the producer ${purpose}.`]),
]);

/** The target's operation that fits a step. `followUp` is set when the step acts on the subscription. */
export function operationFor(
  { send, flaw, method = 'GET', path }: ProducerStep,
  { operations: { read, create, subscribe } }: ProducerTarget,
): { operation: Operation; followUp?: Call } | undefined {
  if (!send) return path === undefined ? undefined : { operation: { method, path } };
  if (send === 'update' || send === 'unsubscribe') {
    const followUp = subscribe?.[send === 'update' ? 'update' : 'delete'];
    return subscribe && followUp && { operation: subscribe, followUp };
  }
  const all = [read, create, subscribe];
  const candidates = {
    plain: all,
    scoped: all.filter((one) => one?.scope),
    'per-ue': all.filter((one) => one?.path.includes('<supi>')),
    // A subscription disturbs a subscriber's state least.
    'with-body': [subscribe, create].filter((one) => one?.body),
    create: [create, subscribe],
    subscribe: [subscribe],
  }[send];
  const operation = candidates.find((one) => one && (flaw !== 'wrong-method' || one.wrongMethod));
  return operation && { operation };
}

export function lackOf({ steps }: ProducerVector, target: ProducerTarget): string | undefined {
  const lacks = steps.map((step) => {
    const { trigger, send = 'plain', flaw } = step;
    if (trigger) return lackOfTrigger(`producer.triggers.${trigger}`, target.triggers?.[trigger], PURPOSES[trigger]);
    const wanted = flaw === 'wrong-method' ? 'an operation with a "wrongMethod"' : WANTED[send];
    return operationFor(step, target)
      ? undefined
      : `The case needs ${wanted}. Add one to producer.operations, if the API has one.`;
  });
  const isRepeated = (name: string): boolean =>
    steps.filter(({ send, trigger }) => (send ?? trigger) === name).length > 1;
  if (target.operations.subscribe?.implicit && (isRepeated('subscribe') || isRepeated('notify'))) {
    return 'The case needs a second subscription or notification, and the "subscribe" operation is implicit.';
  }
  return lacks.find(Boolean) ?? lackOfSubscribers('producer', steps, target);
}
