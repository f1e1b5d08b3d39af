import { type TObject, Type } from '@sinclair/typebox';
import { SIGNALS } from '../../sbi/http2-signals.js';
import {
  flag,
  integer,
  listOf,
  mapOf,
  oneOf,
  optional,
  record,
  type Static,
  shortOr,
  text,
} from '../files/schema-kit.js';
import { headerName, scopeName } from './names.js';

/** Below the 1 MiB that the lab reads of a body, with room for a multipart frame. */
const MAX_SIZE = 1_000_000;

const line = (description?: string): ReturnType<typeof text> =>
  text(description, { source: '^[\\t\\x20-\\x7e]*$', shape: 'one line of ASCII text' });

const HeaderLines = mapOf(
  listOf(line(), undefined, 0),
  'These replace the usual lines. A list is sent as separate lines, and an empty list leaves the header out.',
  headerName,
);

const content = {
  json: optional(Type.Unknown({ description: 'JSON, written as YAML.' })),
  text: optional(Type.String()),
  hex: optional(text(undefined, { source: '^([0-9a-fA-F]{2})+$', shape: 'pairs of hex digits' })),
  size: optional(
    integer(
      1,
      MAX_SIZE,
      'Fills a JSON object up to this many bytes with one more member. Alone in a part: so many bytes of every value.',
    ),
  ),
  mediaType: optional(line('By default application/json, text/plain or application/octet-stream.')),
};

const Part = record({ ...content, contentId: optional(line()) });

const Body = shortOr(
  oneOf(['none']),
  record({
    ...content,
    parts: optional(listOf(Part, 'A multipart/related body.')),
    gzip: optional(flag()),
  }),
  'Without json, text, hex or parts, it changes the usual body.',
);

/** How a step's request departs from the one that its action would send. */
export const requestMembers = {
  method: optional(
    text(undefined, { source: '^(?!CONNECT$)[A-Z]+$', shape: 'a method in capitals, other than CONNECT' }),
  ),
  path: optional(
    text('Below the apiRoot.', {
      source: '^/[!->@-~]*$',
      shape: 'a path like /nudm-sdm/v2/<supi>/nssai, without a query',
    }),
  ),
  query: optional(text('Sent after the path, as it is.', { source: '^[!-~]+$', shape: 'percent-encoded text' })),
  headers: optional(HeaderLines),
  body: optional(Body),
};

/** What is special about the connection that carries a step's request. Each gets a new one. */
export const connectionMembers = {
  http2: optional(
    oneOf(
      ['ping', 'priority'],
      'ping: the answer counts only once a PING is acknowledged. priority: the request has stream priority.',
    ),
  ),
  tls: optional(oneOf(['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'], 'The one version that the lab offers.')),
};

const timing = {
  silent: optional(flag('Accepts the request, and gives no answer while the step lasts.')),
  delayMs: optional(integer(1, 60_000, 'Waits so long before it answers.')),
  turn: optional(
    integer(0, 1000, 'Holds its answer until every overlapping step is held too. The lowest turn goes first.'),
  ),
};

/** How a peer departs from its usual answer. */
export const answerMembers = {
  status: optional(integer(200, 599, 'From 400 on, with a ProblemDetails.')),
  cause: optional(text('The cause in that ProblemDetails.')),
  headers: optional(HeaderLines),
  body: optional(Body),
  resets: optional(flag('Reads the request, then resets its stream.')),
  http2: optional(
    oneOf(
      [...SIGNALS],
      'ping, early-hints, goaway and one-stream come before the answer. The others leave the request unprocessed.',
    ),
  ),
  down: optional(flag('Its port is closed during the step.')),
  attempts: optional(integer(1, 500, "Only so many of the step's requests get this answer. Later ones get the usual.")),
  ...timing,
};

export const NrfScript = record(
  {
    grants: optional(listOf(scopeName, 'Grants these scopes only.')),
    withholds: optional(listOf(scopeName, 'Grants all but these.', 0)),
    refuses: optional(
      oneOf(['invalid_request', 'invalid_client', 'invalid_grant', 'unauthorized_client', 'invalid_scope']),
    ),
    tokenStatus: optional(oneOf([401, 403], 'Refuses every token with a ProblemDetails of this status.')),
    omitsScope: optional(flag('Leaves "scope" out of a response that grants everything.')),
    reversesScope: optional(flag('Grants the scopes in the reverse order.')),
    lifetimeSeconds: optional(integer(1, 86400, 'Of its tokens. By default an hour.')),
    validitySeconds: optional(integer(1, 300, 'Of its discovery results. By default 2.')),
    discoveryStatus: optional(oneOf([400, 403, 429, 500, 503], 'Answers every discovery with this error.')),
    down: optional(flag('Its port is closed during the step.')),
    ...timing,
  },
  'How the mock NRF answers.',
);

export type Part = Static<typeof Part>;
export type Body = Static<typeof Body>;
export type RequestScript = Static<TObject<typeof requestMembers>>;
export type Answer = Static<TObject<typeof answerMembers>>;
export type Timing = Static<TObject<typeof timing>>;
export type NrfScript = Static<typeof NrfScript>;
export type ConnectionScript = Static<TObject<typeof connectionMembers>>;
