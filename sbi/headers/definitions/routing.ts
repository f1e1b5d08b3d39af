import { BELOW_100, BLANKS, digits, SEMICOLON, tokenField, tokenParameter } from '../syntax/common.js';
import { character, described, field, keyword, many, oneOf, optional, type Pattern, run } from '../syntax/pattern.js';
import { API_ROOT } from '../syntax/uri.js';
import {
  commaList,
  type Definition,
  numberOf,
  type Parameter,
  parametersOf,
  present,
  single,
  textOf,
  writeParameters,
} from './definition.js';

export interface ApiRoot {
  scheme: 'http' | 'https';
  /** An IPv6 address keeps its brackets. */
  host: string;
  port?: string;
  prefix?: string;
}

export const targetApiRoot: Definition<ApiRoot> = single<ApiRoot>({
  pattern: API_ROOT,
  read: (fields) => ({
    scheme: textOf(fields, 'scheme').toLowerCase() as ApiRoot['scheme'],
    host: textOf(fields, 'host'),
    ...present(fields, 'port', 'prefix'),
  }),
  write: ({ scheme, host, port, prefix = '' }) => `${scheme}://${host}${port === undefined ? '' : `:${port}`}${prefix}`,
});

export const messagePriority: Definition<number> = single({
  pattern: field(
    'priority',
    described('a number from 0 to 31', oneOf([character(/[12]/), digits(0, 1)], ['3', run(/[01]/, 0, 1)], digits(1))),
  ),
  read: (fields) => numberOf(fields, 'priority'),
  write: String,
});

export const callback: Definition<{ type: string; apiversion?: string }> = single({
  pattern: [
    field('type', described('a callback type', run(/[\w-]/))),
    optional(SEMICOLON, 'apiversion=', field('apiversion', digits(0, Infinity))),
  ],
  read: (fields) => ({ type: textOf(fields, 'type'), ...present(fields, 'apiversion') }),
  write: ({ type, apiversion }) => (apiversion === undefined ? type : `${type}; apiversion=${apiversion}`),
});

export const maxForwardHops: Definition<{ hops: number; nodetype: 'scp' }> = single({
  pattern: [field('hops', BELOW_100), SEMICOLON, 'nodetype=', keyword('nodetype', 'scp')],
  read: (fields) => ({ hops: numberOf(fields, 'hops'), nodetype: 'scp' as const }),
  write: ({ hops, nodetype }) => `${hops}; nodetype=${nodetype}`,
});

export const retryInfo: Definition<'no-retries'> = single({
  pattern: keyword('retries', 'no-retries'),
  read: () => 'no-retries' as const,
  write: String,
});

const EXCLUSION: Pattern = tokenParameter(
  ...['nfinst', 'nfset', 'nfservinst', 'nfserviceset'].map((entity) => `not-select-${entity}`),
);

export const selectionInfo: Definition<Parameter[][]> = commaList<Parameter[]>({
  pattern: [oneOf(['reselection=', keyword('reselection', 'true', 'false')], EXCLUSION), many(SEMICOLON, EXCLUSION)],
  read: parametersOf,
  write: (criteria) => writeParameters(criteria),
});

export const interplmnPurpose: Definition<{ purpose: string; info: string }> = single({
  pattern: [tokenField('purpose'), ':', BLANKS, tokenField('info')],
  read: (fields) => ({ purpose: textOf(fields, 'purpose'), info: textOf(fields, 'info') }),
  write: ({ purpose, info }) => `${purpose}: ${info}`,
});
