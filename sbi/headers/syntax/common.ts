import {
  character,
  described,
  field,
  labelled,
  many,
  oneOf,
  optional,
  type Pattern,
  run,
  separated,
} from './pattern.js';

export const TOKEN_CHARACTER: RegExp = /[\w!#$%&'*+.^`|~-]/;

export const BLANKS: Pattern = run(/[ \t]/, 0);
export const SPACE: Pattern = described('a space', run(/[ \t]/));
export const SEMICOLON: Pattern = [';', BLANKS];
export const LOOSE_SEMICOLON: Pattern = [BLANKS, ';', BLANKS];
export const COMMA: Pattern = [BLANKS, ',', BLANKS];
export const AMPERSAND: Pattern = [SPACE, '&', SPACE];
export const TOKEN: Pattern = described('a token', run(TOKEN_CHARACTER));

export const digits = (min: number, max: number = min): Pattern => described('a digit', run(/\d/, min, max));
export const hex = (min: number, max: number = min): Pattern =>
  described('a hexadecimal digit', run(/[\da-f]/i, min, max));
export const quoted = (...body: Pattern[]): Pattern => ['"', body, '"'];

export const UUID: Pattern = described('a UUID', hex(8), '-', hex(4), '-', hex(4), '-', hex(4), '-', hex(12));
export const BELOW_100: Pattern = described('a number from 0 to 99', oneOf([character(/[1-9]/), digits(0, 1)], '0'));

export const QUOTED_STRING: Pattern = quoted(
  described('', many(oneOf(character(/[\t !#-[\]-~\x80-\xff]/), ['\\', character(/[^\x80-\xff]/)]))),
);

export const tokenField = (name: string): Pattern => labelled({ name, role: 'token' }, TOKEN);

/** `name=token`, for any one of the names. */
export const tokenParameter = (...names: string[]): Pattern =>
  oneOf(...names.map((name) => [`${name}=`, tokenField(name)]));

export const INSTANCE_PARAMETER: Pattern = ['nfinst=', field('nfinst', UUID)];

/** Names the next field. The known names are lower-cased; an extension stays as it was sent. */
export function openName(known: readonly string[], extension: Pattern = TOKEN): Pattern {
  const names = known.map((name) => labelled({ name, role: 'name' }, name));
  return described('a name', oneOf(...names, labelled({ role: 'name' }, extension)));
}

export const element = (...body: Pattern[]): Pattern => labelled({ role: 'element' }, body);

const QUALITY: Pattern = described(
  'a weight from 0 to 1',
  oneOf(['0', optional('.', digits(0, 3))], ['1', optional('.', run(/0/, 0, 3))]),
);
export const WEIGHTED_CODING: Pattern = [field('coding', TOKEN), optional(LOOSE_SEMICOLON, 'q=', field('q', QUALITY))];
export const CODINGS: Pattern = separated(WEIGHTED_CODING, COMMA);
