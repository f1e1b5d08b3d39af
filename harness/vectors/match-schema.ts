import { Type } from '@sinclair/typebox';
import {
  flag,
  integer,
  listOf,
  mapOf,
  oneOf,
  optional,
  record,
  recordWith,
  type Static,
  shortOr,
  text,
} from '../files/schema-kit.js';

export const PEER_KINDS = ['consumer', 'udm', 'amf', 'smf', 'next-hop'] as const;

export const peerNames = <Kind extends string>(
  kinds: readonly Kind[],
): { pattern: string; examples: readonly Kind[] } => ({
  pattern: `^(${kinds.join('|')})(-[a-z0-9]+)*$`,
  examples: kinds,
});

export const headerName = text(undefined, { source: "^[A-Za-z0-9!#$%&'*+.^_`|~-]+$", shape: 'a header name' });

const Count = shortOr(
  integer(0, 1000),
  record({ atLeast: optional(integer(0, 1000)), atMost: optional(integer(0, 1000)) }),
  'How many messages.',
);

const Scopes = record({ includes: optional(listOf(text())), excludes: optional(listOf(text())) });

const Status = listOf(
  Type.Unsafe<number | string>({
    type: ['integer', 'string'],
    pattern: '^[1-5]([0-9]{2}|xx)$',
    patternErrorMessage: 'a status like 403 or 2xx',
  }),
  'One of these statuses.',
);

const HeaderMatch = shortOr(
  oneOf(
    ['unchanged', 'equivalent', 'present', 'absent', 'echoed-or-absent', 'extended'],
    'unchanged: the same text as the lab sent. equivalent: the same parsed value. extended: a list that starts with what was sent.',
  ),
  record({
    equals: optional(text('This parsed value.')),
    has: optional(mapOf(text(), 'These parameters, with these values; "any" for any value.')),
    lacks: optional(mapOf(text(), 'None of these parameters with these values.')),
  }),
);

const Headers = optional(mapOf(HeaderMatch, undefined, headerName));
const IfPresent = optional(oneOf(['right-if-present']));

const ResponseMatch = record(
  {
    status: optional(Status),
    from: optional(text('Who made this answer: scp, a peer, or target for any peer.')),
    server: optional(oneOf(['scp', 'not-scp'], 'Whether the Server header names the SCP.')),
    headers: Headers,
    body: optional(oneOf(['unchanged'])),
    accessToken: IfPresent,
    problem: optional(
      record({
        cause: optional(listOf(text(), 'One of these causes, or "any".')),
        invalidParams: optional(listOf(text(), 'An entry names one of these.')),
        accessTokenError: optional(oneOf(['from-nrf'])),
        accessTokenRequest: IfPresent,
        nrfId: IfPresent,
      }),
    ),
  },
  "The answer that the step's sender got.",
);

const TokenOrigin = optional(
  oneOf(
    ['none', 'presented', 'granted'],
    'presented: the one that the consumer sent. granted: one that the SCP got from the NRF.',
  ),
);

const PeerMatch = record(
  {
    requests: optional(Count),
    requestsAfterNrfAnswer: optional(Count),
    right: optional(
      listOf(
        oneOf(['method', 'authority', 'path', 'query', 'body', 'deadline']),
        'These parts are as this receiver should get them: its own authority and prefix, and the rest as sent, without ck.',
      ),
    ),
    headers: Headers,
    token: optional(
      record({
        first: TokenOrigin,
        last: TokenOrigin,
        fits: optional(listOf(oneOf(['consumer', 'audience', 'time', 'scope']), 'Every token is valid in these ways.')),
        repeated: optional(flag('Whether a token came again after this peer had challenged it.')),
      }),
    ),
  },
  'The requests that reached this peer. "target" stands for all peers.',
);

const TokenRequestMatch = record(
  {
    requests: optional(Count),
    scope: optional(Scopes),
    names: optional(oneOf(['consumer', 'producer'], 'Every request identifies this party.')),
    granted: optional(Scopes),
    refused: optional(flag()),
  },
  'The access token requests that reached the NRF.',
);

const DiscoveryMatch = record(
  { requests: optional(Count), headers: Headers, query: optional(mapOf(text(), 'It has these parameters.')) },
  'The discovery requests that reached the NRF.',
);

const subjects = {
  response: optional(ResponseMatch),
  'nrf.token': optional(TokenRequestMatch),
  'nrf.discovery': optional(DiscoveryMatch),
  reached: optional(listOf(text(), 'The request arrived, and at none but these peers.')),
  avoided: optional(listOf(text(), 'No request arrived at these peers.')),
};

const receivers = peerNames([...PEER_KINDS, 'target']);

export const Match = recordWith(subjects, receivers, PeerMatch);

export const Expectation = recordWith(
  {
    requirement: text('An id from the catalogue. Its level decides what a miss means.'),
    when: optional(Match),
    ...subjects,
  },
  receivers,
  PeerMatch,
);

export type Count = Static<typeof Count>;
export type Scopes = Static<typeof Scopes>;
export type HeaderMatch = Static<typeof HeaderMatch>;
export type ResponseMatch = Static<typeof ResponseMatch>;
export type PeerMatch = Static<typeof PeerMatch>;
export type TokenRequestMatch = Static<typeof TokenRequestMatch>;
export type DiscoveryMatch = Static<typeof DiscoveryMatch>;
export type Match = Static<typeof Match>;
export type Expectation = Static<typeof Expectation>;

const RECEIVER = new RegExp(receivers.pattern);

/** The members of a match that are about a peer. */
export function peerMatches(match: Match): [name: string, match: PeerMatch][] {
  return Object.entries(match).filter((entry): entry is [string, PeerMatch] => RECEIVER.test(entry[0]));
}
