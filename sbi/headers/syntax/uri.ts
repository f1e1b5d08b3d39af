import { digits, hex, quoted } from './common.js';
import {
  character,
  described,
  field,
  many,
  oneOf,
  optional,
  type Pattern,
  repeat,
  run,
  shortest,
  some,
} from './pattern.js';

/** One character that RFC 3986 allows everywhere, one of the extras, or an escape. */
function uriCharacter(extras: string): Pattern {
  return oneOf(described('', character(new RegExp(`[\\w.~!$&'()*+,;=${extras}-]`))), [described('', '%'), hex(2)]);
}

const OCTET: Pattern = oneOf(
  [run(/[1-9]/, 0, 1), digits(1)],
  ['1', digits(2)],
  ['2', character(/[0-4]/), digits(1)],
  ['25', character(/[0-5]/)],
);
const IPV4: Pattern = [OCTET, repeat(3, 3, ['.', OCTET])];
const GROUP: Pattern = hex(1, 4);

/** Exactly that many 16-bit groups, the last two of which may be written as an IPv4 address. */
function lastGroups(count: number): Pattern {
  if (count < 2) return repeat(count, count, GROUP);
  return [repeat(count - 2, count - 2, [GROUP, ':']), oneOf([GROUP, ':', GROUP], IPV4)];
}

/** "::" stands for at least one group, which leaves seven to share between its sides. */
function compressed(after: number): Pattern {
  const before = after < 7 ? optional(GROUP, repeat(0, 6 - after, [':', GROUP])) : [];
  return [before, '::', lastGroups(after)];
}

const IPV6: Pattern = oneOf(lastGroups(8), ...Array.from({ length: 8 }, (_, after) => compressed(after)));
const FUTURE_ADDRESS: Pattern = ['v', hex(1, Infinity), '.', run(/[\w.~!$&'()*+,;=:-]/)];

// A dotted IPv4 address needs no alternative of its own: it is also a registered name.
const HOST: Pattern = oneOf(
  [described('', '['), described('an IPv6 address', oneOf(IPV6, FUTURE_ADDRESS)), ']'],
  many(uriCharacter('')),
);
const PORT: Pattern = digits(0, Infinity);
const PATH_REST: Pattern = many(uriCharacter(':@/'));
const RELATIVE_PATH: Pattern = [some(uriCharacter(':@')), optional(described('', '/'), PATH_REST)];
const QUERY: Pattern = many(uriCharacter(':@/?'));
const AUTHORITY: Pattern = [
  optional(many(uriCharacter(':')), described('', '@')),
  HOST,
  optional(described('', ':'), PORT),
];

const ABSOLUTE_PATH: Pattern = ['/', optional(RELATIVE_PATH)];

// A URI may hold ";" and ",". The shortest reading leaves them to the parameters that follow it.
export const URI: Pattern = shortest(
  described('a URI', character(/[a-z]/i), run(/[a-z\d+.-]/i, 0), ':'),
  oneOf(
    [described('', optional('/')), optional(RELATIVE_PATH)],
    [described('', '//'), AUTHORITY, optional(described('', '/'), PATH_REST)],
  ),
  optional(described('', '?'), QUERY),
  optional(described('', '#'), QUERY),
);

export const API_ROOT: Pattern = [
  field('scheme', oneOf('https', 'http')),
  '://',
  field('host', HOST),
  optional(':', field('port', PORT)),
  optional(field('prefix', ABSOLUTE_PATH)),
];

export const CALLBACK_PREFIX: Pattern = ['callback-uri-prefix=', quoted(field('callback-uri-prefix', ABSOLUTE_PATH))];
