import { type TArray, type TObject, type TOptional, type TProperties, type TSchema, Type } from '@sinclair/typebox';
import { isJsonObject } from '../../sbi/json.js';
import { suggest } from '../errors.js';
import type { Path } from '../files/schema-errors.js';
import {
  formatVersion,
  listOf,
  mapOf,
  oneOf,
  optional,
  record,
  type Static,
  shortOr,
  text,
} from '../files/schema-kit.js';
import { placeholdersIn } from '../lab/placeholders.js';
import type { Mistake } from '../scp/vector-check.js';
import { headerName } from '../vectors/match-schema.js';

type Text = ReturnType<typeof text>;

export const HeaderLines = optional(
  mapOf(
    listOf(text(undefined, { source: '^[\\t\\x20-\\x7e]*$', shape: 'one line of ASCII text' })),
    'A list is sent as separate lines.',
    text(undefined, { source: '^3[gG][pP][pP]-[A-Za-z0-9-]+$', shape: 'the name of a 3gpp-Sbi header' }),
  ),
);

const HeaderRule = shortOr(
  oneOf(['present', 'absent', 'echoed-or-absent']),
  record({
    equals: optional(text('This parsed value.')),
    includes: optional(text('Each of these items, parted by spaces, is among its items.')),
    first: optional(text('Its first item.')),
  }),
);

export const messageMatch = {
  headers: optional(mapOf(HeaderRule, undefined, headerName)),
  routingBinding: optional(
    listOf(text(), 'Routing-Binding has the level and the entities of one of these indications.'),
  ),
};

export const status = optional(
  listOf(
    Type.Unsafe<number | string>({
      type: ['integer', 'string'],
      pattern: '^[1-5]([0-9]{2}|xx)$',
      patternErrorMessage: 'a status like 403 or 2xx',
    }),
    'One of these statuses.',
  ),
);

export type HeaderRule = Static<typeof HeaderRule>;
export type MessageMatch = Static<TObject<typeof messageMatch>>;

type Checks<Subjects extends TProperties> = {
  assume: TOptional<TObject<Subjects>>;
  onlyIf: TOptional<TObject<{ match: TObject<Subjects>; otherwise: Text }>>;
  expect: TOptional<TArray<TObject<Subjects & { requirement: Text; when: TOptional<TObject<Subjects>> }>>>;
};

/** The members with which a step of any NF role is judged. */
export function checksOn<Subjects extends TProperties>(subjects: Subjects): Checks<Subjects> {
  const requirement = text('An id from the catalogue. Its level decides what a miss means.');
  const onlyIf = { match: record(subjects), otherwise: text('Why the case does not apply.') };
  // TypeBox cannot work out the type of a spread of generic members.
  return {
    assume: optional(record(subjects, 'Unmet: the case is inconclusive.')),
    onlyIf: optional(
      record(onlyIf, 'A choice that the standard leaves to the system. Unmet: the case is not applicable.'),
    ),
    expect: optional(listOf(record({ ...subjects, requirement, when: optional(record(subjects)) }))),
  } as unknown as Checks<Subjects>;
}

export const heading = {
  $schema: optional(text()),
  formatVersion,
  id: text('A stable name: role.area.name.', {
    source: '^[a-z]+(\\.[a-z0-9]+(-[a-z0-9]+)*){2}$',
    shape: 'role.area.name, like producer.tokens.my-case',
  }),
  title: text(),
  needs: optional(listOf(text(), 'Capabilities without which the case does not apply.', 0)),
};

export const stepsOf = <Step extends TSchema>(step: Step): TArray<Step> =>
  Type.Array(step, { minItems: 1, maxItems: 50 });

/** What a schema cannot see: placeholders that stand for nothing, and checks that cannot fail. */
export function findEmptyOrUnknown(value: unknown, known: string[], path: Path = ['steps']): Mistake | undefined {
  if (typeof value === 'string') {
    const unknown = placeholdersIn(value).find((name) => !known.includes(name));
    return unknown
      ? { path, message: `<${unknown}> stands for nothing in this case. ${suggest(unknown, known)}` }
      : undefined;
  }
  const members = Array.isArray(value) ? [...value.entries()] : isJsonObject(value) ? Object.entries(value) : [];
  const isCheck = path.some((part) => ['assume', 'onlyIf', 'expect'].includes(String(part)));
  if (
    isCheck &&
    isJsonObject(value) &&
    members.every(([name]) => ['requirement', 'when', 'of'].includes(String(name)))
  ) {
    return { path, message: 'this checks nothing. Say what must hold, or remove it.' };
  }
  return members.map(([key, member]) => findEmptyOrUnknown(member, known, [...path, key])).find(Boolean);
}
