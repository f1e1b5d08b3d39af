import { BLANKS, quoted, SEMICOLON, tokenParameter } from '../syntax/common.js';
import { DATE_TIME } from '../syntax/date.js';
import type { Field } from '../syntax/match.js';
import { field, keyword, many, optional, type Pattern, some } from '../syntax/pattern.js';
import { CALLBACK_PREFIX, URI } from '../syntax/uri.js';
import {
  commaList,
  type Definition,
  type Parameter,
  parametersOf,
  single,
  textOf,
  writeParameters,
} from './definition.js';

const LEVELS = ['nf-instance', 'nf-set', 'nfservice-instance', 'nfservice-set'] as const;

export interface BindingIndication {
  level: (typeof LEVELS)[number];
  /** Everything after `bl`, in order and without quotes. */
  parameters: Parameter[];
}

const LEVEL: Pattern = ['bl=', keyword('bl', ...LEVELS)];
const ENTITIES = ['nfinst', 'nfset', 'nfservinst', 'nfserviceset', 'servname', 'backupamfinst', 'backupnf'];
const GROUP_SELECTORS = ['groupid', 'oldgroupid', 'uribase', 'oldnfinst', 'oldservset', 'oldservinst', 'guami'];

function read(fields: Field[]): BindingIndication {
  return { level: textOf(fields, 'bl') as BindingIndication['level'], parameters: parametersOf(fields.slice(1)) };
}

function write({ level, parameters }: BindingIndication): string {
  return writeParameters([['bl', level], ...parameters], ['recoverytime', 'callback-uri-prefix']);
}

export const routingBinding: Definition<BindingIndication> = single({
  pattern: [LEVEL, some(SEMICOLON, tokenParameter(...ENTITIES)), optional(SEMICOLON, CALLBACK_PREFIX)],
  read,
  write,
});

export const binding: Definition<BindingIndication[]> = commaList({
  pattern: [
    LEVEL,
    some(SEMICOLON, tokenParameter(...ENTITIES, 'scope')),
    optional(SEMICOLON, 'recoverytime=', BLANKS, quoted(field('recoverytime', DATE_TIME))),
    optional(SEMICOLON, 'nr=', field('nr', URI)),
    optional(SEMICOLON, 'group=', keyword('group', 'true', 'false')),
    many(SEMICOLON, tokenParameter(...GROUP_SELECTORS)),
    optional(SEMICOLON, 'no-redundancy=', keyword('no-redundancy', 'true')),
    optional(SEMICOLON, CALLBACK_PREFIX),
  ],
  read,
  write,
});
