import { listOf, mapOf, oneOf, optional, record, type Static, text } from '../../files/schema-kit.js';
import type { Mistake } from '../../scp/vector-check.js';
import { checksOn, findEmptyOrUnknown, heading, messageMatch, status, stepsOf } from '../schema.js';

const scopes = (description?: string): ReturnType<typeof listOf<ReturnType<typeof text>>> =>
  listOf(text(undefined, { source: '^[a-zA-Z0-9_:-]+$', shape: 'a scope like nudm-sdm:am-data:read' }), description);

const subjects = {
  response: optional(
    record({
      status,
      headers: messageMatch.headers,
      error: optional(listOf(text(), 'A valid AccessTokenErr with one of these errors.')),
    }),
  ),
  token: optional(
    record({
      is: optional(
        listOf(
          oneOf(
            ['issued', 'well-formed', 'as-asked', 'as-announced'],
            'as-asked: for this consumer and producer, and not expired. as-announced: with the scope that the response gives.',
          ),
        ),
      ),
      includes: optional(scopes()),
      excludes: optional(scopes('Also met when no token is issued.')),
    }),
  ),
};

const Step = record({
  send: oneOf(['token-request', 'register', 'deregister'], "The last two act on the UDM's profile."),
  scope: optional(scopes()),
  by: optional(oneOf(['instance', 'type'], 'How a token request names the UDM. By default by instance.')),
  omit: optional(oneOf(['grant_type', 'nfInstanceId', 'scope'])),
  grantType: optional(text()),
  ...checksOn(subjects),
});

const Service = record({
  allowedNfTypes: optional(listOf(text())),
  allowedOperationsPerNfType: optional(mapOf(scopes())),
});

export const NrfVector = record({
  ...heading,
  given: optional(
    record({
      udm: mapOf(Service, 'The services of a UDM that is registered, with its consumer, an AMF, before the steps.'),
    }),
  ),
  steps: stepsOf(Step),
});

export type NrfVector = Static<typeof NrfVector>;
export type NrfStep = Static<typeof Step>;
export type NrfMatch = NonNullable<NrfStep['assume']>;

export function findNrfMistake({ steps }: NrfVector): Mistake | undefined {
  const index = steps.findIndex(({ send, scope, omit }) => send === 'token-request' && !scope && omit !== 'scope');
  return index < 0
    ? findEmptyOrUnknown(steps, [])
    : { path: ['steps', index], message: 'a token request needs a "scope". Add it.' };
}
