import { isJsonObject } from '../../../sbi/json.js';
import { lackOfSubscribers } from '../../lab/identities.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { COMMON_STRUCTURE } from './request.js';
import type { ProducerStep, ProducerVector } from './schema.js';
import { lackOfProducerTrigger, PURPOSES } from './triggers.js';

type Send = NonNullable<ProducerStep['send']>;

const WANTED: Record<Send, string> = {
  plain: 'an operation',
  each: 'an operation',
  read: 'a "read" operation that is a GET',
  scoped: 'an operation with a "scope"',
  'per-ue': 'an operation with <supi> in its path',
  'with-body': 'a "create" or "subscribe" operation with a body',
  create: 'a "create" or "subscribe" operation',
  subscribe: 'a "subscribe" operation',
  update: 'a "subscribe" operation with an "update"',
  unsubscribe: 'a "subscribe" operation',
  'take-over': 'a "subscribe" operation with a "takeOver"',
  'on-behalf': 'an "onBehalf" operation',
};

export const OPERATION_SUMMARIES = Object.fromEntries([
  ...Object.entries(WANTED).map(([name, wanted]) => [name, `For "send". It needs ${wanted} in the target.`]),
  ...Object.entries(PURPOSES).map(([name, purpose]) => [name, `For "trigger". It makes the producer ${purpose}.`]),
]);

/** A request that the target offers. `followUp` is set when it acts on what the operation created. */
export interface Offer {
  operation: Operation;
  followUp?: Call;
  followUpName?: 'update' | 'delete' | 'takeOver';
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
    case 'wrong-type':
      return !followUp && JSON.stringify(body ?? '').includes('<callback>');
    case 'unknown-member':
    case 'large-body':
    case 'repeated-member':
    case 'deep-nesting':
    case 'many-leaves':
      return isJsonObject(body);
    case 'repeated-inner-member':
    case 'unknown-inner-member':
      return COMMON_STRUCTURE.test(JSON.stringify(body ?? ''));
    case 'unknown-parameter':
      return (followUp ?? operation).method !== 'GET';
    case 'far-feature':
    case 'no-features':
      return !followUp && isJsonObject(body);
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
  const { read, create, subscribe, onBehalf } = target.operations;
  if (!send) return path === undefined ? undefined : { operation: { method, path } };
  if (send === 'each') return callsOf(target)[step.position ?? positionsFor(step, target)[0] ?? -1];
  if (send === 'update' || send === 'unsubscribe') {
    const wanted = send === 'update' ? 'update' : 'delete';
    return callsOf(target).find(({ operation, followUpName }) => operation === subscribe && followUpName === wanted);
  }
  if (send === 'take-over')
    return subscribe?.takeOver && { operation: subscribe, followUp: subscribe.takeOver, followUpName: 'takeOver' };
  const all = [read, create, subscribe];
  const candidates = {
    plain: all,
    read: [read].filter((one) => one?.method === 'GET'),
    scoped: all.filter((one) => one?.scope),
    'per-ue': all.filter((one) => one?.path.includes('<supi>')),
    // A subscription disturbs a subscriber's state least.
    'with-body': [subscribe, create].filter((one) => one?.body),
    create: [create, subscribe],
    subscribe: [subscribe],
    'on-behalf': [onBehalf],
  }[send];
  const operation = candidates.find((one) => one && (flaw !== 'wrong-method' || one.wrongMethod));
  return operation && { operation };
}

export function lackOf({ steps, given }: ProducerVector, target: ProducerTarget): string | undefined {
  if ((given?.nfType ?? target.nfType) !== target.nfType) return `The case is for a producer of type ${given?.nfType}.`;
  const lacks = steps.map((step) => {
    const { trigger, send = 'plain', flaw } = step;
    if (step.token?.includes('set') && !target.nfSetId)
      return "The case needs the producer's NF set. Add producer.nfSetId.";
    if ((step.token === 'own-instance' || step.token === 'among-instances') && !target.nfInstanceId)
      return "The case needs the producer's instance id. Add producer.nfInstanceId.";
    if (send === 'on-behalf' && step.headers?.['3gpp-Sbi-Binding'] && target.operations.onBehalf && !target.nfSetId)
      return "The case needs the producer's NF set. Add producer.nfSetId.";
    if (trigger) return lackOfProducerTrigger(trigger, target, step.times);
    const wanted = flaw === 'wrong-method' ? 'an operation with a "wrongMethod"' : WANTED[send];
    const fitting = send === 'each' && flaw && flaw !== 'wrong-method' ? ` that can have the flaw "${flaw}"` : '';
    return operationFor(step, target)
      ? undefined
      : `The case needs ${wanted}${fitting}. Add one to producer.operations, if the API has one.`;
  });
  const isRepeated = (name: string): boolean =>
    steps.flatMap(({ send, trigger, times = 1 }) => ((send ?? trigger) === name ? Array(times).fill(name) : []))
      .length > 1;
  if (target.operations.subscribe?.implicit && (isRepeated('subscribe') || isRepeated('notify'))) {
    return 'The case needs a second subscription or notification, and the "subscribe" operation is implicit.';
  }
  return lacks.find(Boolean) ?? lackOfSubscribers('producer', steps, target);
}
