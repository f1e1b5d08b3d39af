import { BLANKS, LOOSE_SEMICOLON, openName, QUOTED_STRING, SEMICOLON, TOKEN } from '../syntax/common.js';
import { described, labelled, oneOf, type Pattern, run, separated } from '../syntax/pattern.js';
import { CALLBACK_PREFIX } from '../syntax/uri.js';
import { type Definition, type Parameter, parametersOf, single, writeParameters } from './definition.js';

export interface CorrelationId {
  type: string;
  value: string;
}

const IDENTIFIER_TYPES = 'imsi impi suci nai gci gli impu msisdn extid imei imeisv mac eui'.split(' ');

export const correlationInfo: Definition<CorrelationId[]> = single<CorrelationId[]>({
  pattern: separated(
    [
      openName(IDENTIFIER_TYPES, run(/[\w!#$%&'*+.^`|~]/)),
      '-',
      labelled({ role: 'token' }, described('an identifier', run(/[\w!#$%&'*+.^`|~@-]/))),
    ],
    SEMICOLON,
  ),
  read: (fields) => fields.map(({ name, value }) => ({ type: name, value })),
  write: (ids) => ids.map(({ type, value }) => `${type}-${value}`).join('; '),
});

function openParameter(knownNames: string): Pattern {
  return [openName(knownNames.split(' ')), '=', BLANKS, labelled({ role: 'token' }, TOKEN)];
}

export const responseInfo: Definition<Parameter[]> = single<Parameter[]>({
  pattern: separated(
    openParameter('request-retransmitted context-transferred no-retry nfinst nfset nfservinst nfserviceset'),
    LOOSE_SEMICOLON,
  ),
  read: parametersOf,
  write: (parameters) => writeParameters(parameters),
});

const REQUEST_PARAMETER: Pattern = openParameter(
  'retrans redirect reason receivedrejectioncause redirection-cause nfinst nfservinst idempotency-key callback-uri-prefix',
);

export const requestInfo: Definition<Parameter[]> = single<Parameter[]>({
  pattern: separated(REQUEST_PARAMETER, SEMICOLON),
  dispute: {
    pattern: separated(
      oneOf(REQUEST_PARAMETER, CALLBACK_PREFIX, ['redirection-cause=', BLANKS, QUOTED_STRING]),
      SEMICOLON,
    ),
    reason: 'examples 4 and 5 of 5.2.3.3.12 put callback-uri-prefix and redirection-cause in quotes',
  },
  read: parametersOf,
  write: (parameters) => writeParameters(parameters),
});
