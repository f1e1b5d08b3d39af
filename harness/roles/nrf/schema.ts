import { type TObject, Type } from '@sinclair/typebox';
import { flag, integer, listOf, mapOf, oneOf, optional, record, type Static, text } from '../../files/schema-kit.js';
import { commonMistakes, inSteps, type Mistake, matchesOf, unknownPeer } from '../../vectors/mistakes.js';
import { scopeName } from '../../vectors/names.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';
import { placeholderNames } from './placeholders.js';

export const OPERATIONS = {
  'token-request': 'A consumer asks for a token for a UDM.',
  register: "Registers an NF's profile, or replaces it.",
  heartbeat: "Sends an NF's heartbeat.",
  update: "Patches an NF's profile.",
  deregister: "Deletes an NF's profile.",
  read: "Reads an NF's profile.",
  list: "A consumer lists the instances of an NF's type.",
  discover: 'A consumer searches for an NF.',
  subscribe: "A consumer subscribes to an NF's status.",
  renew: 'It asks for a subscription to last two hours.',
  unsubscribe: 'It deletes a subscription.',
};

const CONSUMERS = ['amf', 'amf-2', 'smf'] as const;
export const PEERS = [...CONSUMERS, 'udm', 'udm-2', 'custom'] as const;

const Members = (description: string): ReturnType<typeof mapOf<ReturnType<typeof Type.Unknown>>> =>
  mapOf(Type.Unknown(), description);

const Service = record({
  allowedNfTypes: optional(listOf(text())),
  allowedOperationsPerNfType: optional(mapOf(listOf(scopeName))),
  allowedOperationsPerNfInstance: optional(mapOf(listOf(scopeName), 'By the name of a consumer.')),
  allowedOperationsPerNfInstanceOverrides: optional(flag()),
  members: optional(Members('Any other members of the service.')),
});

const actions = {
  send: optional(
    oneOf(Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[], 'Without it, the AMF sends "method" and "path".'),
  ),
  from: optional(oneOf(CONSUMERS, 'Which consumer asks. By default amf. An NF manages and reads its own profile.')),
  for: optional(oneOf(PEERS, 'The NF that the step is about. By default udm.')),
  scope: optional(listOf(scopeName)),
  by: optional(
    oneOf(['instance', 'type'], 'How a token request, a discovery or a subscription names it. By default by instance.'),
  ),
  omit: optional(listOf(text(), 'Members or query parameters that are left out.')),
  grantType: optional(text()),
  services: optional(mapOf(Service, 'With "register": the services that the NF has from now on.')),
  serviceMap: optional(flag('With "register": the services are sent as nfServiceList.')),
  members: optional(Members('More members of the token request, profile or subscription, or more query parameters.')),
  patch: optional(listOf(Type.Unknown(), 'With "update": the operations of a JSON Patch.')),
  subscription: optional(integer(1, 50, 'Which one to renew or delete. By default the first.')),
  flaw: optional(
    oneOf(
      ['repeated-member', 'repeated-inner-member', 'too-deep', 'too-many-leaves'],
      'Of the JSON in a registration or a subscription.',
    ),
  ),
  token: optional(
    oneOf(
      ['valid', 'malformed', 'badly-signed', 'altered', 'unsigned', 'other-service', 'other-producer'],
      'A token for the service of the NRF. By default one is sent only where it is demanded.',
    ),
  ),
  assertion: optional(
    oneOf(
      ['valid', 'badly-signed', 'expired', 'other-audience', 'other-certificate', 'other-consumer'],
      "The sender's client credentials assertion. other-consumer: a valid one of amf-2.",
    ),
  ),
  silent: optional(flag('With "register": the lab sends no heartbeats for this NF of its own accord.')),
  pauseSeconds: optional(integer(1, 300, 'Waits so long first.')),
  withinSeconds: optional(integer(1, 300, 'Repeats a query for up to so long, until "found" holds.')),
};

const given = {
  udm: optional(
    mapOf(Service, "The services of a UDM that is registered before the steps, with the case's consumers."),
  ),
  'udm-2': optional(mapOf(Service, 'Those of a second UDM, in another set.')),
};

export const NRF_SCHEMA = vectorSchema({ actions, given });

export type NrfStep = Step & Static<TObject<typeof actions>>;
export type NrfVector = Vector<NrfStep, Static<TObject<typeof given>>>;

export type Services = Record<string, Static<typeof Service>>;

function* stepMistakes(step: NrfStep, earlier: NrfStep[]): Generator<Mistake> {
  const { send, path, scope, omit, patch, body, subscription = 1 } = step;
  if (!send && !path) yield { path: [], message: 'a step needs "send" or "path". Add one.' };
  if (send === 'token-request' && !scope && !omit?.includes('scope'))
    yield { path: [], message: 'a token request needs a "scope". Add it.' };
  if (send === 'update' && !patch && !body) yield { path: [], message: 'an update needs a "patch". Add it.' };
  const named = send === 'renew' || send === 'unsubscribe' ? [subscription] : [];
  for (const [at, { found, notified, unnotified }] of matchesOf(step)) {
    named.push(...(notified?.of ?? []), ...(unnotified?.of ?? []));
    for (const name of [...(found?.includes ?? []), ...(found?.excludes ?? [])])
      yield* unknownPeer([...at, 'found'], name, [...PEERS]);
  }
  const missing = named.find((number) => number > earlier.filter((one) => one.send === 'subscribe').length);
  if (missing) yield { path: [], message: `no earlier step makes subscription ${missing}. Add "send: subscribe".` };
}

export function* nrfMistakes(vector: NrfVector): Generator<Mistake> {
  yield* inSteps(vector.steps, stepMistakes);
  yield* commonMistakes(vector, { peers: [...PEERS], placeholders: placeholderNames(PEERS, vector.steps.length) });
}
