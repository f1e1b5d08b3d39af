import type { TObject } from '@sinclair/typebox';
import { OPERATION_NAMES, OPERATIONS, type Operation } from '../../../mocks/operations.js';
import { flag, integer, listOf, oneOf, optional, record, type Static, shortOr, text } from '../../files/schema-kit.js';
import { PREFIX_FORM } from '../../target/scp.js';
import type { Answer, NrfScript } from '../../vectors/message-schema.js';
import { scopeName, serviceName } from '../../vectors/names.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';

const label = (description: string): ReturnType<typeof text> =>
  text(description, { source: '^[a-z0-9]+$', shape: 'lower-case letters and digits' });

const prefix = (description: string): ReturnType<typeof text> => text(description, PREFIX_FORM);

const PeerSpec = record({
  services: optional(listOf(serviceName, 'By default every service of its NF type that the suite or the case knows.')),
  oauth2: optional(oneOf(['required', 'off', 'undeclared'], 'undeclared: required, although its profile denies it.')),
  requires: optional(listOf(scopeName, 'The operation-level scopes that it demands.', 0)),
  instance: optional(label('Peers with the same label are service instances of one NF instance.')),
  set: optional(label('Its NF set. Peers without a label share one.')),
  serviceSet: optional(label('Its NF service set.')),
  serviceInstance: optional(
    label('Peers of different NF instances with this label have the same service instance id.'),
  ),
  standsAlone: optional(flag('It is in no NF set.')),
  priority: optional(integer(0, 65535, 'Lower is preferred. By default 10.')),
  down: optional(flag('Registered, but its port is closed.')),
  registered: optional(
    oneOf(['here', 'nowhere', 'other-nrf'], 'Which NRF knows it. The other is at <other-nrf.apiRoot>.'),
  ),
  behind: optional(oneOf(['next-hop', 'sepp'], 'The SCP reaches it through this proxy, which answers for it.')),
  prefix: optional(prefix('Its deployment prefix.')),
  callbackPrefix: optional(prefix('The prefix that its services register for callback URIs.')),
  version: optional(text('Offers this API version only.', { source: '^v[1-9]$', shape: 'a major version like v1' })),
  features: optional(text('Its SupportedFeatures.', { source: '^[0-9A-Fa-f]+$', shape: 'hex digits' })),
  sd: optional(
    text('Serves only the slice with this differentiator.', { source: '^[0-9A-Fa-f]{6}$', shape: 'six hex digits' }),
  ),
  slices: optional(listOf(record({ sst: integer(0, 255), sd: optional(text()) }), 'Serves these slices.')),
  profile: optional(
    oneOf(
      ['port-only', 'other-address', 'older-version-first', 'two-networks'],
      'A less usual profile. Its services give a port alone; or its own address is not theirs; or they also have an older API version; or it is in a set of a second PLMN too.',
    ),
  ),
  allows: optional(listOf(text(), 'The only NF types that may discover it.')),
  foreign: optional(flag('It has another PLMN id.')),
  dnn: optional(text('The DNN that an SMF serves.')),
  group: optional(label("A UDM's NF group.")),
  defaultSubscriptions: optional(
    listOf(text(), 'The types of its default subscriptions, each with any message class, as in N1_MESSAGES/LPP.'),
  ),
  bindsDefaults: optional(flag('Those subscriptions are bound to its NF set.')),
  secondary: optional(text('For a primary CHF: the peer that is its secondary.')),
  downBeside: optional(text('It is down, at the port of this peer on another address.')),
});

const answer = {
  rejects: optional(oneOf(['first-token', 'every-token'], 'Challenges a token although it is valid.')),
  challenge: optional(oneOf([401, 403], 'The status of that challenge. By default 401.')),
};

const actions = {
  send: optional(oneOf(OPERATION_NAMES, 'A named operation. Without one, "path" says which service is called.')),
  from: optional(text('The sender. By default the consumer, or the producer for a notification.')),
  to: optional(text('The receiver that the sender has in mind. By default the first that fits.')),
  route: optional(
    oneOf(
      ['instance', 'set', 'type', 'api-root'],
      'How the request names its receiver: by discovery headers down to that level, or by Target-apiRoot.',
    ),
  ),
  registers: optional(listOf(text(), 'Peers that register at the NRF before the request.')),
  deregisters: optional(listOf(text(), 'Peers that deregister before the request.')),
  unannounced: optional(flag("The NRF's notifications of those changes get lost.")),
  intercepted: optional(flag('The request has the URI of its receiver, and no header for an SCP (6.10.2A).')),
  assertion: optional(
    oneOf(['own', 'with-source'], "Carries the consumer's client credentials assertion, or a source NF's too."),
  ),
  token: optional(
    shortOr(
      oneOf(['returned']),
      record({ scope: listOf(scopeName), scheme: optional(oneOf(['Bearer', 'bearer', 'BEARER'])) }),
      'Presents the token that the SCP returned, or a new one.',
    ),
  ),
};

export const SCP_SCHEMA = vectorSchema({
  actions,
  answer,
  peer: PeerSpec,
  variations: [
    'route',
    'challenge',
    'reselection',
    'redirect',
    'failure',
    'lifetime',
    'third-target',
    'method',
    'status',
  ],
});

export type PeerSpec = Static<typeof PeerSpec>;
export type ScpAnswer = Answer & Static<TObject<typeof answer>>;
export type ScpStep = Step<ScpAnswer> & Static<TObject<typeof actions>>;
export type ScpVector = Vector<ScpStep, Record<string, PeerSpec | NrfScript | undefined>>;
export type ScpScenario = Pick<ScpVector, 'given' | 'steps'>;

/** The named operation, as the step's own method and path change it. */
export function operationOf({ send, method, path }: ScpStep): Operation {
  const named = send && OPERATIONS[send];
  if (named && !path) return { ...named, method: method ?? named.method };
  const [, service = '', version, ...rest] = (path ?? '').split('/');
  if (named?.callback) return { ...named, method: method ?? named.method, path: path ?? '' };
  const own = { service, version, path: `/${rest.join('/')}`, method: method ?? named?.method ?? 'GET' };
  return {
    status: own.method === 'GET' ? 200 : 204,
    answer: own.method === 'GET' ? () => ({}) : undefined,
    ...named,
    ...own,
  };
}

export function routeOf(step: ScpStep): NonNullable<ScpStep['route']> {
  const { callback, notificationType } = operationOf(step);
  return step.route ?? (notificationType ? 'set' : callback || step.intercepted ? 'api-root' : 'instance');
}
