import { type TObject, Type } from '@sinclair/typebox';
import { flag, listOf, mapOf, oneOf, optional, record, type Static, text } from '../../files/schema-kit.js';
import { commonMistakes, inSteps, type Mistake } from '../../vectors/mistakes.js';
import { scopeName } from '../../vectors/names.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';

export const OPERATIONS = {
  'token-request': 'A consumer asks for a token for a UDM.',
  register: "Registers the UDM's profile, or replaces it.",
  heartbeat: "Sends the UDM's heartbeat.",
  deregister: "Deletes the UDM's profile.",
};

const CONSUMERS = ['amf', 'amf-2', 'smf'] as const;
const PRODUCERS = ['udm', 'udm-2'] as const;
export const PEERS = [...CONSUMERS, ...PRODUCERS];

const Service = record({
  allowedNfTypes: optional(listOf(text())),
  allowedOperationsPerNfType: optional(mapOf(listOf(scopeName))),
  allowedOperationsPerNfInstance: optional(mapOf(listOf(scopeName), 'By the name of a consumer.')),
  allowedOperationsPerNfInstanceOverrides: optional(flag()),
});

const actions = {
  send: optional(
    oneOf(Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[], 'Without it, the AMF sends "method" and "path".'),
  ),
  from: optional(oneOf(CONSUMERS, 'Who asks for the token. By default amf.')),
  for: optional(oneOf(PRODUCERS, 'The UDM that the step is about. By default udm.')),
  scope: optional(listOf(scopeName)),
  by: optional(oneOf(['instance', 'type'], 'How a token request names the UDM. By default by instance.')),
  omit: optional(listOf(text(), 'Members that the token request leaves out.')),
  grantType: optional(text()),
  services: optional(mapOf(Service, 'With "register": the services that the UDM has from now on.')),
  members: optional(mapOf(Type.Unknown(), 'Members that are added to the token request, or to the profile.')),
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

export function* nrfMistakes(vector: NrfVector): Generator<Mistake> {
  yield* inSteps(vector.steps, function* ({ send, path, scope, omit }) {
    if (!send && !path) yield { path: [], message: 'a step needs "send" or "path". Add one.' };
    if (send === 'token-request' && !scope && !omit?.includes('scope'))
      yield { path: [], message: 'a token request needs a "scope". Add it.' };
  });
  const placeholders = PEERS.flatMap((name) =>
    ['nfinst', 'nfinstInUpperCase', 'nfset', 'apiRoot'].map((part) => `${name}.${part}`),
  );
  yield* commonMistakes(vector, { peers: PEERS, placeholders });
}
