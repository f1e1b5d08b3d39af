import { isJsonObject } from '../../../sbi/json.js';
import { lackOfSubscribers } from '../../lab/identities.js';
import { lackOfTrigger } from '../../lab/trigger.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { ProducerStep, ProducerVector } from './schema.js';

type Send = NonNullable<ProducerStep['send']>;

const WANTED: Record<Send, string> = {
  plain: 'an operation',
  each: 'an operation',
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

/** A request that the target offers. `followUp` is set when it acts on what the operation created. */
export interface Offer {
  operation: Operation;
  followUp?: Call;
  followUpName?: 'update' | 'delete';
}

const FOLLOW_UPS = ['update', 'delete'] as const;

export function callsOf({ operations: { read, create, subscribe } }: ProducerTarget): Offer[] {
  return [read, create, subscribe].flatMap((operation) => {
    if (!operation) return [];
    const names = operation.delete ? FOLLOW_UPS.filter((name) => operation[name]) : [];
    return [{ operation }, ...names.map((name) => ({ operation, followUp: operation[name], followUpName: name }))];
  });
}

function takes({ operation, followUp }: Offer, flaw: ProducerStep['flaw']): boolean {
  const { body, binaryPart } = followUp ?? operation;
  switch (flaw) {
    case 'wrong-method':
      return !followUp && operation.wrongMethod !== undefined;
    case 'unknown-subresource':
      return followUp !== undefined || operation.path.includes('<supi>');
    case 'no-callback':
      return !followUp && JSON.stringify(body ?? '').includes('<callback>');
    case 'unknown-member':
    case 'large-body':
      return isJsonObject(body);
    case 'charset':
      return body !== undefined && !binaryPart;
    case 'media-type':
    case 'broken-json':
    case 'empty-body':
    case 'gzip':
      return body !== undefined;
    default:
      return true;
  }
}

/** The positions, among the target's calls, of those that a step with "send: each" can use. */
export function positionsFor({ flaw }: ProducerStep, target: ProducerTarget): number[] {
  return callsOf(target).flatMap((offer, position) => (takes(offer, flaw) ? [position] : []));
}

/** The target's request that fits a step. */
export function operationFor(step: ProducerStep, target: ProducerTarget): Offer | undefined {
  const { send, flaw, method = 'GET', path } = step;
  const { read, create, subscribe } = target.operations;
  if (!send) return path === undefined ? undefined : { operation: { method, path } };
  if (send === 'each') return callsOf(target)[step.position ?? positionsFor(step, target)[0] ?? -1];
  if (send === 'update' || send === 'unsubscribe') {
    const wanted = send === 'update' ? 'update' : 'delete';
    return callsOf(target).find(({ operation, followUpName }) => operation === subscribe && followUpName === wanted);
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
    if (step.token?.includes('set') && !target.nfSetId)
      return "The case needs the producer's NF set. Add producer.nfSetId.";
    if (trigger) return lackOfTrigger(`producer.triggers.${trigger}`, target.triggers?.[trigger], PURPOSES[trigger]);
    const wanted = flaw === 'wrong-method' ? 'an operation with a "wrongMethod"' : WANTED[send];
    const fitting = send === 'each' && flaw && flaw !== 'wrong-method' ? ` that can have the flaw "${flaw}"` : '';
    return operationFor(step, target)
      ? undefined
      : `The case needs ${wanted}${fitting}. Add one to producer.operations, if the API has one.`;
  });
  const isRepeated = (name: string): boolean =>
    steps.filter(({ send, trigger }) => (send ?? trigger) === name).length > 1;
  if (target.operations.subscribe?.implicit && (isRepeated('subscribe') || isRepeated('notify'))) {
    return 'The case needs a second subscription or notification, and the "subscribe" operation is implicit.';
  }
  return lacks.find(Boolean) ?? lackOfSubscribers('producer', steps, target);
}
