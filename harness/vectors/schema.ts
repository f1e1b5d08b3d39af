import { Type } from '@sinclair/typebox';
import { OPERATION_NAMES } from '../../mocks/operations.js';
import { SERVICE_NAMES } from '../../mocks/services.js';
import {
  flag,
  formatVersion,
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
import { ROLES, type Role } from '../role-names.js';
import { Expectation, headerName, Match, PEER_KINDS, peerNames } from './match-schema.js';

const scope = text(undefined, { source: '^[a-zA-Z0-9_:-]+$', shape: 'a scope like nudm-sdm:am-data:read' });
const label = (description: string): ReturnType<typeof text> =>
  text(description, { source: '^[a-z0-9]+$', shape: 'lower-case letters and digits' });

const HeaderLines = mapOf(
  listOf(text(undefined, { source: '^[\\t\\x20-\\x7e]*$', shape: 'one line of ASCII text' }), undefined, 0),
  'A list is sent as separate lines. An empty list leaves the usual header out.',
  headerName,
);

const PeerSpec = record({
  services: optional(listOf(oneOf(SERVICE_NAMES), 'By default every service of its NF type.')),
  oauth2: optional(oneOf(['required', 'off', 'undeclared'], 'undeclared: required, although its profile denies it.')),
  requires: optional(listOf(scope, 'The operation-level scopes that it demands.', 0)),
  instance: optional(label('Peers with the same label are service instances of one NF instance.')),
  set: optional(label('Its NF set. Peers without a label share one.')),
  serviceSet: optional(label('Its NF service set.')),
  priority: optional(integer(0, 65535, 'Lower is preferred. By default 10.')),
  down: optional(flag('Registered, but its port is closed.')),
  registered: optional(
    oneOf(['here', 'nowhere', 'other-nrf'], 'Which NRF knows it. The other is at <other-nrf.apiRoot>.'),
  ),
  prefix: optional(text('Its deployment prefix.', { source: '^(/[A-Za-z0-9._~-]+)+$', shape: 'a path like /a/b' })),
  version: optional(text('Offers this API version only.', { source: '^v[1-9]$', shape: 'a major version like v1' })),
  features: optional(text('Its SupportedFeatures.', { source: '^[0-9A-Fa-f]+$', shape: 'hex digits' })),
  sd: optional(
    text('Serves only the slice with this differentiator.', { source: '^[0-9A-Fa-f]{6}$', shape: 'six hex digits' }),
  ),
  foreign: optional(flag('It has another PLMN id.')),
  dnn: optional(text('The DNN that an SMF serves.')),
  group: optional(label("A UDM's NF group.")),
  defaultSubscriptions: optional(listOf(text(), 'The notification types for which it has a default subscription.')),
});

const NrfScript = record({
  grants: optional(listOf(scope, 'Grants these scopes only.')),
  withholds: optional(listOf(scope, 'Grants all but these.', 0)),
  refuses: optional(
    oneOf(['invalid_request', 'invalid_client', 'invalid_grant', 'unauthorized_client', 'invalid_scope']),
  ),
  omitsScope: optional(flag('Leaves "scope" out of a response that grants everything.')),
  lifetimeSeconds: optional(integer(1, 86400)),
  discoveryStatus: optional(oneOf([400, 403, 429, 500, 503], 'Answers every discovery with this error.')),
  down: optional(flag('Its port is closed during the step.')),
});

const Answer = record({
  status: optional(integer(300, 599, "An error in place of the operation's result.")),
  cause: optional(text()),
  headers: optional(HeaderLines),
  resets: optional(flag('Reads the request, then resets its stream.')),
  rejects: optional(oneOf(['first-token', 'every-token'], 'Challenges a token although it is valid.')),
  challenge: optional(oneOf([401, 403], 'The status of that challenge. By default 401.')),
});

const Step = record({
  send: oneOf(OPERATION_NAMES),
  from: optional(text('The sender. By default the consumer, or the producer for a notification.')),
  to: optional(text('The receiver that the sender has in mind. By default the first that fits.')),
  route: optional(
    oneOf(
      ['instance', 'set', 'type', 'api-root'],
      'How the request names its receiver: by discovery headers down to that level, or by Target-apiRoot.',
    ),
  ),
  query: optional(text('Sent after the path, as it is.', { source: '^[!-~]+$', shape: 'percent-encoded text' })),
  headers: optional(HeaderLines),
  token: optional(
    shortOr(
      oneOf(['returned']),
      record({ scope: listOf(scope) }),
      'Presents the token that the SCP returned, or a new one.',
    ),
  ),
  after: optional(oneOf(['token-expiry'], 'Waits until every token of the case has expired.')),
  nrf: optional(NrfScript),
  answer: optional(mapOf(Answer, 'How peers answer in this step.')),
  assume: optional(listOf(Match, 'Unmet: the case is inconclusive.')),
  onlyIf: optional(
    record(
      { match: optional(Match), not: optional(Match), otherwise: text('Why the case does not apply.') },
      'A choice that the standard leaves to the system. Unmet: the case is not applicable.',
    ),
  ),
  expect: optional(listOf(Expectation)),
});

export const Vector = record({
  $schema: optional(text()),
  formatVersion,
  id: text('A stable name: role.area.name.', {
    source: `^(${ROLES.join('|')})(\\.[a-z0-9]+(-[a-z0-9]+)*){2}$`,
    shape: 'role.area.name, like scp.tokens.my-case',
  }),
  title: text(),
  needs: optional(listOf(text(), 'Capabilities without which the case does not apply.', 0)),
  given: optional(recordWith({ nrf: optional(NrfScript) }, peerNames(PEER_KINDS), PeerSpec)),
  steps: Type.Array(Step, { minItems: 1, maxItems: 50 }),
});

export type PeerSpec = Static<typeof PeerSpec>;
export type Answer = Static<typeof Answer>;
export type Step = Static<typeof Step>;
export type Vector = Static<typeof Vector>;

export function roleOf(caseId: string): Role {
  return caseId.split('.')[0] as Role;
}

export function areaOf(caseId: string): string {
  return caseId.split('.')[1] ?? '';
}
