import { serviceOf } from '../../lab/api-calls.js';
import { lackOfSubscribers } from '../../lab/identities.js';
import { placeholdersIn } from '../../lab/placeholders.js';
import { lackOfTrigger } from '../../lab/trigger.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import type { ConsumerVector } from './schema.js';

/** What a trigger makes the consumer do: an operation, or a follow-up on what that operation created. */
export const ACTIONS = {
  read: { operation: 'read', purpose: 'read a resource' },
  create: { operation: 'create', purpose: 'create a resource' },
  delete: { operation: 'create', followUp: 'delete', purpose: 'delete its resource' },
  subscribe: { operation: 'subscribe', purpose: 'subscribe' },
  update: { operation: 'subscribe', followUp: 'update', purpose: 'update its subscription' },
  unsubscribe: { operation: 'subscribe', followUp: 'delete', purpose: 'unsubscribe' },
  move: { operation: 'subscribe', purpose: 'move its subscription to another producer' },
  subscribeOnBehalf: { operation: 'subscribe', purpose: 'subscribe on behalf of another NF' },
  rebind: { operation: undefined, purpose: 'change the binding of a default subscription' },
} as const;

export type Action = keyof typeof ACTIONS;

export function callOf(
  action: Action,
  { operations }: ConsumerTarget,
): { operation: Operation; call: Call } | undefined {
  const entry = ACTIONS[action];
  const operation = entry.operation && operations[entry.operation];
  const call = 'followUp' in entry ? operation?.[entry.followUp] : operation;
  return operation && call && { operation, call };
}

export function lackOfAction(action: Action, target: ConsumerTarget, times?: number): string | undefined {
  const { operation, purpose } = ACTIONS[action];
  if (operation && !callOf(action, target))
    return `The case needs the consumer to ${purpose}. Describe that in consumer.operations.${operation}.`;
  return lackOfTrigger(`consumer.triggers.${action}`, target.triggers?.[action], purpose, times);
}

export function actionOf(name: Action | 'plain', target: ConsumerTarget): Action {
  if (name !== 'plain') return name;
  return (['read', 'create', 'subscribe'] as const).find((action) => !lackOfAction(action, target)) ?? 'read';
}

export const isAboutUe = ({ path, body }: Operation): boolean => JSON.stringify([path, body]).includes('<supi>');

function lackOfMode(
  { given, needs = [], steps }: ConsumerVector,
  { direct = false }: ConsumerTarget,
): string | undefined {
  const needsScp = needs.includes('delegated-discovery') || steps.some(({ answer }) => answer?.token);
  if (direct === (given?.direct ?? (direct && !needsScp))) return undefined;
  return direct
    ? 'The case is for a consumer behind an SCP, and this one communicates directly.'
    : 'The case is for a consumer that uses no SCP. If this one can do so, test it again with consumer.direct.';
}

function lackOfOverlap(action: Action, target: ConsumerTarget): string | undefined {
  if (target.triggers?.[action]?.prompt)
    return `The case overlaps triggers, and consumer.triggers.${action} is a prompt.`;
  const { operation } = callOf(action, target) ?? {};
  if (operation && isAboutUe(operation)) return undefined;
  return 'The case overlaps requests, and cannot tell them apart without <supi> in their path or body.';
}

export function lackOf(vector: ConsumerVector, target: ConsumerTarget): string | undefined {
  const { steps, given } = vector;
  const { read, create, subscribe } = target.operations;
  const lacks = steps.map(({ trigger, together, times }) => {
    const action = trigger && actionOf(trigger, target);
    return action && (lackOfAction(action, target, times) ?? (together && lackOfOverlap(action, target)));
  });
  const lack = lackOfMode(vector, target) ?? lacks.find(Boolean);
  if (lack) return lack;
  if (steps.some(({ notify }) => notify) && !subscribe?.notification) {
    return 'The case sends a notification. Describe one in consumer.operations.subscribe.notification.';
  }
  if (
    subscribe?.implicit &&
    steps.some(({ notify }) => notify) &&
    steps.findIndex(({ notify }) => notify) < steps.length - 1
  ) {
    return 'The case goes on after a notification, which ends an implicit subscription.';
  }
  if (placeholdersIn(JSON.stringify(steps)).includes('read.scope') && !read?.scope) {
    return 'The case needs an operation-level scope. Add consumer.operations.read.scope, if the API defines one.';
  }
  if (steps.some(({ trigger }) => trigger === 'subscribeOnBehalf') && !target.nfSetId)
    return "The case needs the consumer's NF set. Add consumer.nfSetId.";
  if (given?.twoServices && !(read && create && serviceOf(read) !== serviceOf(create))) {
    return 'The case needs consumer.operations.read and consumer.operations.create to belong to different services.';
  }
  return lackOfSubscribers('consumer', steps, target);
}
