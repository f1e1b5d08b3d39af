import type { TObject } from '@sinclair/typebox';
import { flag, integer, oneOf, optional, record, type Static, text } from '../../files/schema-kit.js';
import type { Answer } from '../../vectors/message-schema.js';
import { commonMistakes, inSteps, type Mistake, matchesOf, subscriberNames } from '../../vectors/mistakes.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';

export const PRODUCERS = ['producer', 'producer-2', 'producer-3'] as const;
export const TRIGGERS = [
  'plain',
  'read',
  'create',
  'delete',
  'subscribe',
  'update',
  'unsubscribe',
  'move',
  'subscribeOnBehalf',
  'rebind',
] as const;
export const GROUP_PLACEHOLDERS = ['group', 'group-2', 'group-3', 'member.nfinst'];

const Token = record(
  {
    scope: text('Scopes, parted by spaces.'),
    instance: optional(flag('Its audience is the answering producer, not the NF type.')),
    instances: optional(flag('Its audience lists the answering producer between two other instances.')),
    onRepeat: optional(flag("It comes with the answer to the request's repeat, not to its first attempt.")),
    set: optional(flag("It is for the answering producer's NF set only.")),
    otherType: optional(flag("Its audience is another NF type than the producer's.")),
    otherSlice: optional(flag('It is for a slice that the network does not have.')),
    otherNsi: optional(flag('It is for a slice instance that the network does not have.')),
    otherPlmn: optional(flag("It is for producers in another PLMN than the lab's.")),
    seconds: optional(integer(1, 300, 'Its lifetime. By default an hour.')),
  },
  'Returned in 3gpp-Sbi-Access-Token.',
);

const answer = {
  from: optional(
    oneOf(
      PRODUCERS,
      'Whom the SCP selected, or the NRF offers a direct consumer. Each lies in its own NF set. The apiRoot of producer-3 has the prefix /site-a.',
    ),
  ),
  token: optional(Token),
  refusal: optional(oneOf(['token-denied', 'invalid-token', 'insufficient-scope'])),
};

const actions = {
  trigger: optional(oneOf(TRIGGERS, 'plain: the first that the target has.')),
  withdrawn: optional(oneOf(PRODUCERS, 'With given.others: it has deregistered by this step.')),
  notify: optional(
    record(
      {
        flaw: optional(oneOf(['media-type', 'unknown-member'])),
        from: optional(oneOf(PRODUCERS, "By default the subscription's producer.")),
      },
      'Sends a notification, with no token. Without it and "trigger", "method" and "path" are sent.',
    ),
  ),
};

const given = {
  noOldTokens: optional(
    flag(
      'Challenges every token from before the case, until the consumer holds none. A direct consumer is also challenged for having no token.',
    ),
  ),
  direct: optional(flag('true: only for a direct consumer. false: only for one behind an SCP.')),
  others: optional(
    oneOf(
      ['mates', 'strangers'],
      'The NRF offers all three producers once a resource exists. mates: they share one NF set.',
    ),
  ),
  selects: optional(flag('The NRF offers answer.from to a consumer that discovers, behind an SCP too.')),
  twoServices: optional(flag('"read" and "create" must belong to different services.')),
};

export const CONSUMER_SCHEMA = vectorSchema({ actions, answer, given });

export type ConsumerAnswer = Answer & Static<TObject<typeof answer>>;
export type ConsumerStep = Step<ConsumerAnswer> & Static<TObject<typeof actions>>;
export type ConsumerVector = Vector<ConsumerStep, Static<TObject<typeof given>>>;

const PLACEHOLDERS = [
  ...[
    ...GROUP_PLACEHOLDERS,
    'producerType',
    'consumerType',
    'read.scope',
    'producer.nfserviceset',
    'uribase',
    'scp-2.apiRoot',
  ],
  ...PRODUCERS.flatMap((name) => ['nfinst', 'nfset', 'apiRoot'].map((part) => `${name}.${part}`)),
  ...TRIGGERS.flatMap((name) => ['service', 'scopes', 'api', 'path'].map((part) => `${name}.${part}`)),
];

function* stepMistakes(step: ConsumerStep, earlier: ConsumerStep[], isDirect = false): Generator<Mistake> {
  const { trigger, notify, path, ue = 1 } = step;
  if (!(notify ?? path) === !trigger)
    yield { path: [], message: 'a step needs either "trigger", or else "notify" or "path".' };
  const [basis, made] = trigger === 'delete' ? ['create', 'a resource'] : ['subscribe', 'a subscription'];
  const isFollowUp = notify || ['delete', 'update', 'unsubscribe', 'move'].includes(trigger ?? '');
  if (isFollowUp && !earlier.some((one) => one.trigger === basis && (one.ue ?? 1) === ue))
    yield { path: [], message: `this step needs ${made}. Put "trigger: ${basis}" for the same UE before it.` };
  const named = [...matchesOf(step)].flatMap(([, { request }]) => [request?.token?.from, request?.token?.notFrom]);
  const barren = named.find(
    (number) => number && !(isDirect ? earlier[number - 1] : earlier[number - 1]?.answer?.token),
  );
  if (barren) yield { path: [], message: `no earlier step ${barren} returns a token. Correct the number.` };
}

export function* consumerMistakes(vector: ConsumerVector): Generator<Mistake> {
  yield* inSteps(vector.steps, (step, earlier) => stepMistakes(step, earlier, vector.given?.direct));
  yield* commonMistakes(vector, {
    peers: vector.given?.direct ? [...PRODUCERS] : ['scp', 'scp-2'],
    placeholders: [...PLACEHOLDERS, ...subscriberNames(vector)],
  });
}
