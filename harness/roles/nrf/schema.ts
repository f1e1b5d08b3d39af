import type { TObject } from '@sinclair/typebox';
import { listOf, mapOf, oneOf, optional, record, type Static, text } from '../../files/schema-kit.js';
import { commonMistakes, inSteps, type Mistake } from '../../vectors/mistakes.js';
import { scopeName } from '../../vectors/names.js';
import { type Step, type Vector, vectorSchema } from '../../vectors/schema.js';

export const OPERATIONS = {
  'token-request': 'The AMF asks for a token for the UDM.',
  register: "Registers the UDM's profile.",
  deregister: "Deletes the UDM's profile.",
};

const actions = {
  send: optional(
    oneOf(Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[], 'Without it, the AMF sends "method" and "path".'),
  ),
  scope: optional(listOf(scopeName)),
  by: optional(oneOf(['instance', 'type'], 'How a token request names the UDM. By default by instance.')),
  omit: optional(oneOf(['grant_type', 'nfInstanceId', 'scope'])),
  grantType: optional(text()),
};

const Service = record({
  allowedNfTypes: optional(listOf(text())),
  allowedOperationsPerNfType: optional(mapOf(listOf(scopeName))),
});

const given = {
  udm: optional(
    mapOf(Service, 'The services of a UDM that is registered, with its consumer, an AMF, before the steps.'),
  ),
};

export const NRF_SCHEMA = vectorSchema({ actions, given });

export type NrfStep = Step & Static<TObject<typeof actions>>;
export type NrfVector = Vector<NrfStep, Static<TObject<typeof given>>>;

const PEERS = ['amf', 'udm'];

export function* nrfMistakes(vector: NrfVector): Generator<Mistake> {
  yield* inSteps(vector.steps, function* ({ send, path, scope, omit }) {
    if (!send && !path) yield { path: [], message: 'a step needs "send" or "path". Add one.' };
    if (send === 'token-request' && !scope && omit !== 'scope')
      yield { path: [], message: 'a token request needs a "scope". Add it.' };
  });
  const placeholders = PEERS.flatMap((name) => ['nfinst', 'nfset', 'apiRoot'].map((part) => `${name}.${part}`));
  yield* commonMistakes(vector, { peers: PEERS, placeholders });
}
