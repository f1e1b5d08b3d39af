import { type TSchema, Type } from '@sinclair/typebox';
import { flag, integer, oneOf, optional, text } from '../files/schema-kit.js';
import { ROLES } from '../role-names.js';
import { MAX_SHARDS } from '../run/shards.js';
import { LEVELS } from '../vectors/catalogue.js';
import { BASELINE_STATUSES, VERDICTS } from './model.js';

// Objects here allow members that they do not name, so that a later release can add some.
const object = Type.Object.bind(Type) as typeof Type.Object;
const list = (item: TSchema): TSchema => Type.Array(item);
const string = Type.String();
const strings = list(string);
const source = oneOf(['published', 'proposal', 'user']);
const shardNumber = integer(1, MAX_SHARDS);

export const count = integer(0, Number.MAX_SAFE_INTEGER);
export const instant = text(undefined, {
  source: '^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])T([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d+)?Z$',
  shape: 'a UTC time, like 2026-01-31T02:00:00.000Z',
});
/** A counterexample's id becomes a file's name. */
const caseId = text(undefined, {
  source: '^(?=.{3,200}$)[a-z]+(\\.[\\w-]+)+$',
  shape: 'an id like scp.tokens.requested',
});

const clause = {
  spec: string,
  clause: string,
  level: oneOf(LEVELS),
  source,
  derived: optional(string),
  requiredBy: optional(string),
};

const Check = object({
  ...clause,
  requirement: string,
  met: flag(),
  expected: string,
  observed: string,
  step: optional(count),
  message: optional(count),
  count: optional(object({ checked: count, missed: count })),
  known: optional(string),
});

const Message = object({
  step: count,
  from: string,
  to: string,
  kind: oneOf(['request', 'response', 'failure']),
  line: string,
  headers: list(Type.Array(string, { minItems: 2, maxItems: 2 })),
  body: optional(string),
  bodyEncoding: optional(oneOf(['base64'])),
  bodyOmitted: optional(count),
  control: optional(flag()),
  frames: optional(list(count)),
  tokens: optional(list(object({ header: object({}), claims: object({}) }))),
});

const Case = object({
  id: caseId,
  role: oneOf(ROLES),
  party: optional(string),
  title: string,
  source,
  needs: strings,
  scas: optional(strings),
  requirements: strings,
  verdict: oneOf(VERDICTS),
  reason: optional(string),
  checks: list(Check),
  steps: strings,
  messages: list(Message),
  counterexample: optional(object({ id: caseId })),
  variant: optional(string),
  variants: optional(strings),
  retries: optional(list(oneOf(VERDICTS))),
  arguments: optional(strings),
  startedAt: instant,
  durationMs: Type.Number(),
});

const Requirement = object({
  ...clause,
  id: string,
  role: oneOf([...ROLES, 'any']),
  text: string,
  capability: optional(string),
  notObservable: optional(string),
  notYetTested: optional(flag()),
});

const Capability = object({
  name: string,
  role: oneOf(ROLES),
  text: string,
  source,
  claimed: flag(),
  impliedBy: optional(strings),
  status: oneOf(['detected', 'absent', 'unknown', 'unprobed']),
});

const System = object({ role: oneOf(ROLES), address: string, builtIn: flag(), log: optional(string) });

const Party = object({ name: string, roles: list(oneOf(ROLES)), addresses: strings, basis: string, messages: count });

/** Everything that reports read from a results.json. */
export const ResultsSchema = object({
  tool: object({ name: oneOf(['sbi-conform']), version: string }),
  startedAt: instant,
  finishedAt: instant,
  complete: flag(),
  profile: optional(object({ name: string, text: string })),
  target: object({ name: optional(string), systems: list(System), notes: optional(strings) }),
  options: object({
    arguments: strings,
    vectors: optional(strings),
    seed: count,
    runs: count,
    failOn: oneOf(['shall', 'should']),
    filtered: flag(),
  }),
  capture: optional(object({ requests: count, parties: list(Party) })),
  shards: optional(
    object({
      total: shardNumber,
      held: Type.Array(object({ index: shardNumber, startedAt: instant }), { minItems: 1 }),
      merged: optional(flag()),
      plan: string,
    }),
  ),
  baseline: optional(
    list(
      object({
        case: string,
        requirement: string,
        reason: string,
        status: oneOf(BASELINE_STATUSES),
        hint: optional(string),
      }),
    ),
  ),
  claims: optional(strings),
  capabilities: list(Capability),
  requirements: list(Requirement),
  cases: list(Case),
  notRun: optional(list(object({ id: string, title: string, reason: string }))),
});
