import { digits } from './common.js';
import { COMMENT, character, described, field, many, oneOf, optional, type Pattern, run } from './pattern.js';

const MONTHS: string[] = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
export const WEEKDAY: Pattern = described('a day such as Mon', oneOf(...'Mon Tue Wed Thu Fri Sat Sun'.split(' ')));

const BLANK_RUN: Pattern = run(/[ \t]/);
const FOLD: Pattern = ['\r\n', BLANK_RUN];
const FOLDING_SPACE: Pattern = described('', oneOf([BLANK_RUN, many(FOLD)], FOLD));

// The obsolete forms of RFC 5322 allow comments and white space around every part, and so include the current forms.
const FILLER: Pattern = [many(optional(FOLDING_SPACE), COMMENT), optional(FOLDING_SPACE)];
const padded = (body: Pattern): Pattern => [FILLER, body, FILLER];

export const TIME_OF_DAY: Pattern = [
  padded(field('hour', digits(2))),
  ':',
  padded(field('minute', digits(2))),
  optional(':', padded(field('second', digits(2)))),
];

const ZONE: Pattern = described(
  'a time zone',
  oneOf('GMT', 'UT', [character(/[ecmp]/i), oneOf('ST', 'DT')], character(/[a-ik-z]/i), [
    FOLDING_SPACE,
    oneOf('+', '-'),
    digits(4),
  ]),
);

export const DATE_TIME: Pattern = [
  optional(padded(WEEKDAY), ','),
  padded(digits(1, 2)),
  described('a month such as Jan', oneOf(...MONTHS)),
  padded(digits(2, Infinity)),
  TIME_OF_DAY,
  ZONE,
  FILLER,
];

/** The one place where letter case counts. */
export const CAPITALISED_MONTH: Pattern = described(
  'a month such as Jan, in that letter case',
  oneOf(...MONTHS.map((month) => [...month].map((letter) => character(new RegExp(letter))))),
);
