import { type TObject, type TProperties, type TSchema, Type } from '@sinclair/typebox';
import {
  flag,
  formatVersion,
  integer,
  listOf,
  oneOf,
  optional,
  record,
  recordWith,
  type Static,
  shortOr,
  text,
} from '../files/schema-kit.js';
import type { Role } from '../role-names.js';
import { Assumption, Expectation, Match } from './match-schema.js';
import { type Answer, answerMembers, connectionMembers, NrfScript, requestMembers } from './message-schema.js';
import { caseId, isPeerName, peerNames } from './names.js';

const MAX_STEPS = 50;

const EXPIRIES = ['token-expiry', 'discovery-expiry', 'overload-expiry'] as const;

const expiry = (description: string): ReturnType<typeof oneOf<(typeof EXPIRIES)[number]>> =>
  oneOf(EXPIRIES, description);

const playing = {
  ...requestMembers,
  ...connectionMembers,
  ue: optional(integer(1, MAX_STEPS, 'Which subscriber. By default the first. The second is <supi-2>.')),
  together: optional(flag('Starts with the step before, without waiting for its answer.')),
  connection: optional(integer(1, 20, 'Which connection of the lab carries it. By default the first.')),
  times: optional(integer(1, 200, 'Plays and judges the step so often, with those that start together with it.')),
  awaits: optional(
    integer(0, 500, 'After a trigger, the system gets time to send so many requests. Below 2, none need come.'),
  ),
  after: optional(
    expiry('Waits until the short-lived tokens, discovery results or overload reports of the case have expired.'),
  ),
  until: optional(expiry('Plays and judges the step each second, up to that moment.')),
  nrf: optional(NrfScript),
};

const checks = {
  assume: optional(shortOr(Assumption, listOf(Assumption), 'Unmet: the case is inconclusive.')),
  onlyIf: optional(
    record(
      { match: optional(Match), not: optional(Match), otherwise: text('Why the case does not apply.') },
      'A choice that the standard leaves to the system. Unmet: the case is not applicable.',
    ),
  ),
  expect: optional(listOf(Expectation)),
};

const heading = {
  $schema: optional(text()),
  formatVersion,
  id: caseId,
  title: text(),
  scas: optional(listOf(text(), 'The SCAS tests that it covers a part of, as in TS 33.117 4.3.6.3.')),
  needs: optional(listOf(text(), 'Capabilities without which the case does not apply.', 0)),
};

/** What a role adds to the language. */
interface RoleWords {
  /** Members of a step. */
  actions: TProperties;
  /** Members of a peer's answer. */
  answer?: TProperties;
  given?: TProperties;
  /** The description of a peer, for a role whose vectors choose their peers. */
  peer?: TSchema;
  /** The ways in which its vectors can be varied. */
  variations?: string[];
}

export function vectorSchema({ actions, answer, given, peer, variations }: RoleWords): TSchema {
  const anyPeer = { ...answerMembers, ...answer };
  const answers = {
    ...recordWith(anyPeer, peerNames(), record(anyPeer)),
    description: 'How any peer answers in this step, or each by its name.',
  };
  const setting = { nrf: optional(NrfScript), ...given };
  return record({
    ...heading,
    ...(variations && {
      vary: optional(listOf(oneOf(variations), 'Also plays the case in each variant of these kinds.')),
    }),
    given: optional(peer ? recordWith(setting, peerNames(), peer) : record(setting)),
    steps: Type.Array(record({ ...actions, ...playing, answer: optional(answers), ...checks }), {
      minItems: 1,
      maxItems: MAX_STEPS,
    }),
  });
}

export interface Step<OwnAnswer = Answer> extends Static<TObject<typeof playing>> {
  /** Its other members are named after peers. */
  answer?: OwnAnswer & Record<string, unknown>;
  assume?: Assumption | Assumption[];
  onlyIf?: { match?: Match; not?: Match; otherwise: string };
  expect?: Expectation[];
}

export interface Vector<OwnStep extends Step = Step, Given = object> extends Static<TObject<typeof heading>> {
  vary?: string[];
  given?: Given & { nrf?: NrfScript };
  steps: OwnStep[];
}

/** How this peer answers in the step: what is said of any peer, then what is said of it. */
export function answerOf<OwnAnswer extends Answer>({ answer }: Step<OwnAnswer>, peer: string): OwnAnswer {
  const ofAnyPeer = Object.entries(answer ?? {}).filter(([name]) => !isPeerName(name));
  return { ...Object.fromEntries(ofAnyPeer), ...Object(answer?.[peer]) };
}

export function roleOf(caseId: string): Role {
  return caseId.split('.')[0] as Role;
}

export function areaOf(caseId: string): string {
  return caseId.split('.')[1] ?? '';
}
