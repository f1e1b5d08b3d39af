import { flag, integer, oneOf, optional, record, type Static, text } from '../../files/schema-kit.js';
import type { Mistake } from '../../scp/vector-check.js';
import { BINDING_ASPECTS } from '../binding.js';
import { checksOn, findEmptyOrUnknown, HeaderLines, heading, messageMatch, status, stepsOf } from '../schema.js';

export const PRODUCERS = ['producer', 'producer-2'] as const;

const tokenStep = (description: string): ReturnType<typeof integer> => integer(1, 50, description);

const subjects = {
  request: optional(
    record(
      {
        ...messageMatch,
        token: optional(
          record({
            from: optional(tokenStep('It carries the token that this step returned.')),
            notFrom: optional(tokenStep('It does not carry the token that this step returned.')),
          }),
        ),
        uses: optional(
          oneOf(
            ['delegated-discovery', 'oauth2', 'reselection'],
            'reselection: it lets the SCP pick another instance of a set.',
          ),
        ),
        binding: optional(oneOf(BINDING_ASPECTS)),
        otherScopes: optional(oneOf(['only-with-access-scope'])),
      },
      'The request that the trigger caused.',
    ),
  ),
  challengedToken: optional(oneOf(['dropped'], 'No token has come again after its challenge.')),
  response: optional(record({ status }, 'The answer to a notification.')),
};

const Token = record(
  {
    scope: text('Scopes, parted by spaces.'),
    instance: optional(flag('Its audience is the answering producer, not the NF type.')),
    set: optional(flag("It is for the answering producer's NF set only.")),
    otherPlmn: optional(flag("It is for producers in another PLMN than the lab's.")),
    seconds: optional(integer(1, 30, 'Its lifetime. By default an hour.')),
  },
  'Returned in 3gpp-Sbi-Access-Token.',
);

const Step = record({
  trigger: optional(oneOf(['plain', 'read', 'create', 'subscribe', 'update'], 'plain: the first that the target has.')),
  notify: optional(
    record({ headers: HeaderLines, flaw: optional(oneOf(['media-type'])) }, 'Sends a notification, with no token.'),
  ),
  ue: optional(oneOf([1, 2], 'Which subscriber. By default the first.')),
  after: optional(oneOf(['token-expiry'], 'Waits until every short-lived token of the case has expired.')),
  answer: optional(
    record({
      from: optional(oneOf(PRODUCERS, 'Whom the SCP selected. The two lie in different NF sets.')),
      headers: HeaderLines,
      token: optional(Token),
      refusal: optional(oneOf(['token-denied', 'invalid-token', 'insufficient-scope'])),
    }),
  ),
  ...checksOn(subjects),
});

export const ConsumerVector = record({
  ...heading,
  given: optional(
    record({
      noOldTokens: optional(flag('Challenges every token from before the case, until the consumer holds none.')),
      twoServices: optional(flag('"read" and "create" must belong to different services.')),
    }),
  ),
  steps: stepsOf(Step),
});

export type ConsumerVector = Static<typeof ConsumerVector>;
export type ConsumerStep = Static<typeof Step>;
export type ConsumerMatch = NonNullable<ConsumerStep['assume']>;

const PLACEHOLDERS = [
  ...['supi', 'group', 'group-2', 'group-3', 'member.nfinst', 'producerType', 'consumerType', 'read.scope'],
  ...PRODUCERS.flatMap((name) => ['nfinst', 'nfset', 'apiRoot'].map((part) => `${name}.${part}`)),
  ...['plain', 'read', 'create', 'subscribe', 'update'].flatMap((name) => [`${name}.service`, `${name}.scopes`]),
];

export function findConsumerMistake({ steps }: ConsumerVector): Mistake | undefined {
  for (const [index, step] of steps.entries()) {
    const { trigger, notify, ue = 1 } = step;
    const [path, earlier] = [['steps', index], steps.slice(0, index)];
    if ((trigger === undefined) === (notify === undefined))
      return { path, message: 'a step needs either "trigger" or "notify".' };
    if (
      (notify || trigger === 'update') &&
      !earlier.some((one) => one.trigger === 'subscribe' && (one.ue ?? 1) === ue)
    ) {
      return { path, message: 'this step needs a subscription. Put "trigger: subscribe" for the same UE before it.' };
    }
    const matches = [step.assume, step.onlyIf?.match, ...(step.expect ?? []).flatMap((one) => [one, one.when])];
    const named = matches.flatMap((match) => Object.values(match?.request?.token ?? {}));
    const barren = named.find((number) => !earlier[number - 1]?.answer?.token);
    if (barren) return { path, message: `no earlier step ${barren} returns a token. Correct the number.` };
  }
  return findEmptyOrUnknown(steps, PLACEHOLDERS);
}
