import { padded, parametersOf } from './definitions/definition.js';
import { targetApiRoot } from './definitions/routing.js';
import { BLANKS, quoted, SEMICOLON } from './syntax/common.js';
import { type Parsed, parse } from './syntax/match.js';
import { keyword, optional, type Pattern } from './syntax/pattern.js';
import { API_ROOT, CALLBACK_PREFIX } from './syntax/uri.js';

export const RELEASE_19_CLAUSE = 'Annex D of V19.5.0';

const NOTIFY_RESTRICTED: Pattern = padded([
  keyword('restricted', 'true'),
  BLANKS,
  optional(SEMICOLON, 'callback-root=', quoted(API_ROOT)),
  optional(SEMICOLON, CALLBACK_PREFIX),
]);

/** The headers that Release 19 adds. They can be explained, but verdicts follow Release 18, where they are unknown. */
export const RELEASE_19_HEADERS = new Map<string, (value: string) => Parsed<unknown>>([
  ['3gpp-sbi-scp-apiroot', (value) => parse(targetApiRoot.pattern, value, targetApiRoot.read)],
  [
    '3gpp-sbi-binding-indication-notify-restricted',
    (value) => parse(NOTIFY_RESTRICTED, value, ([fields = []]) => Object.fromEntries(parametersOf(fields))),
  ],
]);
