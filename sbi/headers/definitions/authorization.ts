import { BLANKS, QUOTED_STRING, TOKEN } from '../syntax/common.js';
import { described, field, labelled, many, oneOf, optional, type Pattern, run, separated } from '../syntax/pattern.js';
import { type Definition, type Parameter, parametersOf, single, textOf, valuesOf } from './definition.js';

export const scopes: Definition<string[]> = single({
  pattern: separated(field('scope', described('a scope', run(/[!#-[\]-~]/))), described('one space', ' ')),
  read: (fields) => valuesOf(fields, 'scope'),
  write: (names) => names.join(' '),
});

const JWT_PART: Pattern = described('base64url text', run(/[\w-]/));

export const clientCredentials: Definition<string> = single({
  pattern: field('assertion', JWT_PART, '.', JWT_PART, '.', JWT_PART),
  read: (fields) => textOf(fields, 'assertion'),
  write: String,
});

export interface Credentials {
  /** As sent: compare it without regard to case. */
  scheme: string;
  token?: string;
  /** A quoted value keeps its quotes. */
  parameters: Parameter[];
}

// No parameter can be called this, since a parameter's name holds no space.
export const OPAQUE_FIELD = 'opaque token';
export const OPAQUE_TOKEN: Pattern = field(OPAQUE_FIELD, described('a token', run(/[\w.~+/-]/), run(/=/, 0)));
export const AFTER_SCHEME: Pattern = described('a space', run(/ /));
export const AUTH_PARAMETER: Pattern = [
  labelled({ role: 'name' }, TOKEN),
  [BLANKS, '=', BLANKS],
  labelled({ role: 'text' }, oneOf(TOKEN, QUOTED_STRING)),
];

const PARAMETER_LIST: Pattern = [oneOf(AUTH_PARAMETER, ','), many(BLANKS, ',', optional(BLANKS, AUTH_PARAMETER))];

export const accessToken: Definition<Credentials> = single<Credentials>({
  pattern: [field('scheme', TOKEN), optional(AFTER_SCHEME, optional(oneOf(OPAQUE_TOKEN, PARAMETER_LIST)))],
  read(fields) {
    const scheme = textOf(fields, 'scheme');
    const token = textOf(fields, OPAQUE_FIELD);
    return token ? { scheme, token, parameters: [] } : { scheme, parameters: parametersOf(fields.slice(1)) };
  },
  write({ scheme, token, parameters }) {
    const rest = token ?? parameters.map(([name, value]) => `${name}=${value}`).join(', ');
    return rest ? `${scheme} ${rest}` : scheme;
  },
});
