import { BLANKS, CODINGS, digits, hex, quoted, SEMICOLON, SPACE, WEIGHTED_CODING } from '../syntax/common.js';
import {
  character,
  described,
  field,
  keyword,
  oneOf,
  optional,
  type Pattern,
  run,
  separated,
} from '../syntax/pattern.js';
import { API_ROOT, CALLBACK_PREFIX } from '../syntax/uri.js';
import {
  commaList,
  type Definition,
  type Parameter,
  parametersOf,
  present,
  textOf,
  valuesOf,
  writeParameters,
} from './definition.js';

export interface AcceptedCoding {
  coding: string;
  q?: string;
}

export const notifAcceptedEncoding: Definition<AcceptedCoding[]> = {
  ...commaList<AcceptedCoding>({
    pattern: WEIGHTED_CODING,
    read: (fields) => ({ coding: textOf(fields, 'coding'), ...present(fields, 'q') }),
    write: ({ coding, q }) => (q === undefined ? coding : `${coding};q=${q}`),
  }),
  dispute: { pattern: BLANKS, reason: '5.2.3.3.6 defines it like Accept-Encoding, which may be empty' },
};

export interface ConsumerService {
  service: string;
  apiVersions: string[];
  /** The optional parameters, in order, without quotes, names in lower case. */
  parameters: Parameter[];
}

const ROOTS = ['intraPlmnCallbackRoot', 'interPlmnCallbackRoot'];
const VERSION: Pattern = field('apiversion', described('a major version', character(/[1-9]/), digits(0, Infinity)));

function consumerService(wrapRoot: (root: Pattern) => Pattern): Pattern {
  return [
    ['service=', field('service', described('a service name', run(/[\w-]/)))],
    [SEMICOLON, 'apiversion=', '(', BLANKS, optional(separated(VERSION, SPACE), BLANKS), ')'],
    optional(SEMICOLON, 'supportedfeatures=', field('supportedfeatures', hex(0, Infinity))),
    optional(SEMICOLON, 'acceptencoding=', quoted(field('acceptencoding', optional(CODINGS)))),
    optional(SEMICOLON, CALLBACK_PREFIX),
    optional(ROOTS.map((name) => [SEMICOLON, `${name}=`, wrapRoot(field(name.toLowerCase(), API_ROOT))])),
    optional(SEMICOLON, 'intermediate-nf=', keyword('intermediate-nf', 'true')),
  ];
}

const spelling = (name: string): string => ROOTS.find((root) => root.toLowerCase() === name) ?? name;

export const consumerInfo: Definition<ConsumerService[]> = commaList<ConsumerService>({
  pattern: consumerService(quoted),
  dispute: {
    pattern: consumerService((root) => oneOf(quoted(root), root)),
    reason: 'example 5 of 5.2.3.3.7 gives a callback root without quotes',
  },
  read: (fields) => ({
    service: textOf(fields, 'service'),
    apiVersions: valuesOf(fields, 'apiversion'),
    parameters: parametersOf(fields.filter(({ name }) => name !== 'service' && name !== 'apiversion')),
  }),
  write: ({ service, apiVersions, parameters }) =>
    writeParameters(
      [
        ['service', service],
        ['apiversion', `(${apiVersions.join(' ')})`],
        ...parameters.map(([name, value]): Parameter => [spelling(name), value]),
      ],
      ['acceptencoding', 'callback-uri-prefix', ...ROOTS],
    ),
});
