import { type TObject, Type } from '@sinclair/typebox';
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
import { headerName, isPeerName, peerNames } from './names.js';
import { nrfSubjects } from './nrf-match-schema.js';
import type { Share } from './share.js';

const Count = shortOr(
  integer(0, 1000),
  record({ atLeast: optional(integer(0, 1000)), atMost: optional(integer(0, 1000)) }),
  'How many messages.',
);

const scopes = { includes: optional(listOf(text())), excludes: optional(listOf(text())) };

const HeaderMatch = shortOr(
  oneOf(
    ['unchanged', 'equivalent', 'present', 'absent', 'echoed-or-absent', 'extended'],
    'unchanged: the same text as the lab sent. equivalent: the same parsed value. extended: a list that starts with what was sent.',
  ),
  record({
    equals: optional(text('This parsed value.')),
    has: optional(mapOf(text(), 'These parameters, with these values; "any" for any value.')),
    lacks: optional(mapOf(text(), 'None of these parameters with these values.')),
    includes: optional(text('Each of these items, parted by spaces, is among its items.')),
    first: optional(text('Its first item.')),
    startsWith: optional(text()),
    lists: optional(listOf(text(), 'A comma-separated header has each of these elements, by their parsed values.')),
    omits: optional(listOf(text(), 'It has none of these elements, or is absent.')),
  }),
);

const contents = {
  has: optional(Type.Unknown({ description: 'JSON that it contains. A list holds at least the items given.' })),
  lacks: optional(Type.Unknown({ description: 'JSON that it does not contain.' })),
};

const BodyMatch = shortOr(oneOf(['unchanged', 'empty']), record(contents));

/** What can be said of a request and of an answer alike. */
const message = {
  headers: optional(mapOf(HeaderMatch, undefined, headerName)),
  body: optional(BodyMatch),
  routingBinding: optional(
    listOf(text(), 'Routing-Binding has the level and the entities of one of these indications.'),
  ),
  binding: optional(
    oneOf(
      ['well-formed', 'has-members', 'members-in-own-set', 'has-own', 'own-is-for-subscription-events'],
      "About its binding indications. Its own are those that name the sender's NF set.",
    ),
  ),
};

const IfPresent = optional(oneOf(['right-if-present']));

const ResponseMatch = record({
  ...message,
  comes: optional(oneOf(['yes', 'no'], 'Without this, a reset or a silence makes the case inconclusive.')),
  status: optional(
    listOf(
      Type.Unsafe<number | string>({
        type: ['integer', 'string'],
        pattern: '^[1-5]([0-9]{2}|xx)$',
        patternErrorMessage: 'a status like 403 or 2xx',
      }),
      'One of these statuses.',
    ),
  ),
  from: optional(text('Who made this answer: system (or scp), a peer, or target for any peer.')),
  server: optional(oneOf(['scp', 'not-scp'], 'Whether the Server header names the SCP.')),
  accessToken: IfPresent,
  features: optional(oneOf(['negotiated'], "Its supportedFeatures, if it has any, are among the request's.")),
  allow: optional(oneOf(['right'], "Allow has the operation's method, and not the refused one.")),
  error: optional(listOf(text(), 'A valid AccessTokenErr with one of these errors.')),
  challenge: optional(
    record(
      {
        error: optional(oneOf(['none', 'invalid_token', 'insufficient_scope'])),
        realm: optional(oneOf(['api-uri'])),
        scope: optional(oneOf(['service', 'operation'], 'The scope that it must name.')),
      },
      'The Bearer challenge in WWW-Authenticate.',
    ),
  ),
  problem: optional(
    record({
      cause: optional(listOf(text(), 'One of these causes, or "any".')),
      invalidParams: optional(listOf(text(), 'An entry names one of these.')),
      accessTokenError: optional(oneOf(['from-nrf'])),
      accessTokenRequest: IfPresent,
      nrfId: IfPresent,
    }),
  ),
});

const TokenOrigin = optional(
  oneOf(
    ['none', 'any', 'presented', 'granted'],
    "presented: the one in the step's request. granted: one that the system got from the NRF.",
  ),
);

const request = {
  ...message,
  requests: optional(Count),
  requestsSoFar: optional(Count),
  requestsAfterNrfAnswer: optional(Count),
  method: optional(text()),
  path: optional(text('Its path ends like this.')),
  query: optional(mapOf(text(), 'It has these parameters; "any" for any value.')),
  addresses: optional(text('It goes to this apiRoot: directly, or by Target-apiRoot.')),
  sameAsFirst: optional(oneOf(['yes'], "It has the method of the step's first request, and a body if that had one.")),
  served: optional(oneOf(['yes'], "The system waited for the peer's answer, and acknowledged its PING.")),
  right: optional(
    listOf(
      oneOf(['method', 'authority', 'path', 'query', 'body', 'deadline']),
      'These parts are as this receiver should get them: its own authority and prefix, and the rest as sent, without ck.',
    ),
  ),
  token: optional(
    record({
      first: TokenOrigin,
      last: TokenOrigin,
      from: optional(integer(1, 50, 'It carries the token that the lab gave out in this step.')),
      notFrom: optional(integer(1, 50, 'It does not carry that token.')),
      fits: optional(
        listOf(oneOf(['consumer', 'audience', 'slice', 'time', 'scope']), 'Every token is valid in these ways.'),
      ),
      repeated: optional(flag('Whether a token came again after this peer had challenged it.')),
    }),
  ),
  uses: optional(
    oneOf(
      ['delegated-discovery', 'oauth2', 'own-tokens', 'instance-id', 'reselection', 'discovery-factors'],
      "instance-id: it gives the sender's, in a header or an assertion. reselection: it lets an SCP pick another instance of a set.",
    ),
  ),
  otherScopes: optional(oneOf(['only-with-access-scope'])),
};

const RequestMatch = record(request, 'The requests that reached this peer. "target" stands for all peers.');

const TokenRequestMatch = record(
  {
    ...request,
    scope: optional(record(scopes)),
    names: optional(oneOf(['consumer', 'producer'], 'Every request identifies this party.')),
    granted: optional(record(scopes)),
    refused: optional(flag()),
  },
  'The access token requests that reached the NRF.',
);

const IssuedTokenMatch = record(
  {
    is: optional(
      listOf(
        oneOf(
          ['issued', 'well-formed', 'as-asked', 'as-announced'],
          'as-asked: for this consumer and producer, and not expired. as-announced: with the scope that the response gives.',
        ),
      ),
    ),
    ...scopes,
  },
  'The token in the answer to a token request. "excludes" is also met when none is issued.',
);

const subjects = {
  response: optional(ResponseMatch),
  someResponse: optional(record(ResponseMatch.properties, 'The answer of this step, or of an earlier one.')),
  token: optional(IssuedTokenMatch),
  ...nrfSubjects,
  request: optional(record(request, 'The first service request that the step caused.')),
  notification: optional(
    record(
      {
        ...request,
        of: optional(
          shortOr(oneOf(['default']), integer(1, 50), 'Which subscription of the case. By default the first.'),
        ),
      },
      'The first notification that the step caused.',
    ),
  ),
  repeat: optional(record(request, 'Every further attempt at that request or notification.')),
  upstream: optional(
    record(request, 'What a producer asked of the next NF on behalf of its consumer. One that fits will do.'),
  ),
  profile: optional(
    record(
      {
        registered: optional(oneOf(['yes'])),
        ...contents,
        changed: optional(text('A member of this name, at any depth, has changed in this step.')),
      },
      "The system's own profile at the mock NRF.",
    ),
  ),
  'nrf.token': optional(TokenRequestMatch),
  'nrf.discovery': optional(record(request, 'The discovery requests that reached the NRF. One that fits will do.')),
  reached: optional(listOf(text(), 'The request arrived, and at none but these peers.')),
  avoided: optional(listOf(text(), 'No request arrived at these peers.')),
  challengedToken: optional(oneOf(['dropped'], 'No token has come again after its challenge, in any step so far.')),
  retryAfter: optional(oneOf(['heeded'], 'A peer that answered 429 has had no request before its Retry-After.')),
};

export const Match = recordWith(subjects, peerNames('target'), RequestMatch);

export const Assumption = recordWith({ not: optional(Match), ...subjects }, peerNames('target'), RequestMatch);

export const Expectation = recordWith(
  {
    requirement: text('An id from the catalogue. Its level decides what a miss means.'),
    when: optional(Match),
    share: optional(
      record(
        { atLeast: optional(integer(0, 100)), atMost: optional(integer(0, 100)) },
        "The match holds in so many per cent of the step's playings, give or take chance.",
      ),
    ),
    ...subjects,
  },
  peerNames('target'),
  RequestMatch,
);

export type Count = Static<typeof Count>;
export type Scopes = Static<TObject<typeof scopes>>;
export type HeaderMatch = Static<typeof HeaderMatch>;
export type BodyMatch = Static<typeof BodyMatch>;
export type MessageMatch = Static<TObject<typeof message>>;
export type ResponseMatch = Static<typeof ResponseMatch>;
export type RequestMatch = Static<typeof RequestMatch>;
export type TokenRequestMatch = Static<typeof TokenRequestMatch>;
export type IssuedTokenMatch = Static<typeof IssuedTokenMatch>;
/** Its other members are named after peers. */
export type Match = Static<TObject<typeof subjects>> & Record<string, unknown>;
export type Assumption = Match & { not?: Match };
export type Expectation = Match & { requirement: string; when?: Match; share?: Share };

export function peerMatches(match: Match): [name: string, match: RequestMatch][] {
  return Object.entries(match).filter((entry): entry is [string, RequestMatch] => isPeerName(entry[0]));
}

/** Whether the rule compares a header with the one that the lab gave the system. */
export function isComparison(rule: HeaderMatch): boolean {
  return rule === 'unchanged' || rule === 'equivalent' || rule === 'extended';
}
