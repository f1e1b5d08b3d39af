import { AMPERSAND, BELOW_100, BLANKS, digits, quoted, SPACE, TOKEN, tokenField, UUID } from '../syntax/common.js';
import { DATE_TIME } from '../syntax/date.js';
import { described, field, keyword, oneOf, optional, type Pattern, separated } from '../syntax/pattern.js';
import { URI } from '../syntax/uri.js';
import { commaList, type Definition, numberOf, type Parameter, parametersOf, textOf } from './definition.js';

export interface LoadReport {
  timestamp: string;
  /** In per cent: the load, or the reduction that is asked for. */
  metric: number;
  /** The remaining parameters, names in lower case. Each member of an "&" list is one entry. */
  scope: Parameter[];
}

export interface OverloadReport extends LoadReport {
  /** Digits, since the grammar sets no upper bound. */
  validitySeconds: string;
}

/** The standard's spelling of each name, by its lower-case form. */
const spellings = new Map<string, string>();

function entry(name: string, value: (fieldName: string) => Pattern = tokenField): Pattern {
  spellings.set(name.toLowerCase(), name);
  return [`${name}:`, SPACE, value(name.toLowerCase())];
}

const next = (...body: Pattern[]): Pattern => [';', SPACE, body];
const uuid = (name: string): Pattern => field(name, UUID);
const tokens = (name: string): Pattern => separated(tokenField(name), AMPERSAND);
const percentage =
  (below100: Pattern) =>
  (name: string): Pattern => [field(name, described('a number from 0 to 100', oneOf('100', below100))), '%'];

/** An instance, set, service instance or service set; the first two may be narrowed further. */
function entity(prefix: string, narrowing: Pattern = []): Pattern {
  return oneOf(
    [oneOf(entry(`${prefix}-Instance`, uuid), entry(`${prefix}-Set`)), narrowing],
    [entry(`${prefix}-Service-Instance`), optional(next(entry('NF-Inst', uuid)))],
    entry(`${prefix}-Service-Set`),
  );
}

const TIMESTAMP: Pattern = entry('Timestamp', (name) => quoted(field(name, DATE_TIME)));
const SLICES: Pattern = [next(entry('S-NSSAI', tokens)), next(entry('DNN', tokens))];
const PROXY: Pattern = oneOf(entry('SCP-FQDN'), entry('SEPP-FQDN'));
const SERVICE: Pattern = optional(next(entry('Service-Name')));

const OVERLOAD_HEAD: Pattern = [
  TIMESTAMP,
  next(entry('Period-of-Validity', (name) => [field(name, digits(1, Infinity)), 's'])),
  next(entry('Overload-Reduction-Metric', percentage(BELOW_100))),
];
const OVERLOAD_SCOPE: Pattern = oneOf(
  [entity('NF'), optional(SLICES)],
  entity('NFC', SERVICE),
  entry('Callback-Uri', (name) => separated(quoted(field(name, URI)), AMPERSAND)),
  PROXY,
);

/** Release 19 adds this. */
const EXTEND_TIMER: Pattern = optional(
  next(entry('Extend-Registration-Timer', (name) => keyword(name, 'true', 'false'))),
);

function writeScope(scope: Parameter[]): string {
  return scope
    .map(([name, value], index) => {
      const text = name === 'callback-uri' ? `"${value}"` : name === 'relative-capacity' ? `${value}%` : value;
      return scope[index - 1]?.[0] === name ? ` & ${text}` : `; ${spellings.get(name) ?? name}: ${text}`;
    })
    .join('');
}

export const overloadControl: Definition<OverloadReport[]> = commaList<OverloadReport>({
  pattern: [OVERLOAD_HEAD, next(OVERLOAD_SCOPE), EXTEND_TIMER],
  dispute: {
    pattern: [
      OVERLOAD_HEAD,
      next(oneOf(OVERLOAD_SCOPE, entity('NF', next('Service-Name:', BLANKS, TOKEN)))),
      EXTEND_TIMER,
    ],
    reason: '5.2.3.2.9 and 6.4.3.4.5 put Service-Name after NF-Instance or NF-Set',
  },
  read: (fields) => ({
    timestamp: textOf(fields, 'timestamp'),
    validitySeconds: textOf(fields, 'period-of-validity'),
    metric: numberOf(fields, 'overload-reduction-metric'),
    scope: parametersOf(fields.slice(3)),
  }),
  write: ({ timestamp, validitySeconds, metric, scope }) =>
    `Timestamp: "${timestamp}"; Period-of-Validity: ${validitySeconds}s; ` +
    `Overload-Reduction-Metric: ${metric}%${writeScope(scope)}`,
});

export const loadControl: Definition<LoadReport[]> = commaList<LoadReport>({
  pattern: [
    TIMESTAMP,
    next(entry('Load-Metric', percentage(BELOW_100))),
    next(oneOf([entity('NF'), optional(SLICES, next(entry('Relative-Capacity', percentage(digits(1, 2)))))], PROXY)),
  ],
  read: (fields) => ({
    timestamp: textOf(fields, 'timestamp'),
    metric: numberOf(fields, 'load-metric'),
    scope: parametersOf(fields.slice(2)),
  }),
  write: ({ timestamp, metric, scope }) => `Timestamp: "${timestamp}"; Load-Metric: ${metric}%${writeScope(scope)}`,
});
