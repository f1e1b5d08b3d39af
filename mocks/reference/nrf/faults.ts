import { problemResponse } from '../../../sbi/responses.js';
import { FRAME_FAULTS, ONE_CONNECTION_FAULT } from '../connections.js';
import { dropHeader, editHeader, editJson, type Fault, type Faults, only } from '../fault-kit.js';
import { DISCOVERY_FAULTS } from './discovery-faults.js';
import { isRegistration } from './kit.js';
import { MANAGEMENT_FAULTS } from './management-faults.js';
import { SERVER_FAULTS } from './server-faults.js';
import { SUBSCRIPTION_FAULTS } from './subscription-faults.js';

export const NRF_FAULTS = {
  ...FRAME_FAULTS,
  ...ONE_CONNECTION_FAULT,
  'no-token-endpoint': { summary: 'Has no token endpoint.' },
  'all-or-nothing': { summary: 'Refuses a request that is allowed only in part.' },
  'grants-everything': { summary: "Does not look at the producer's profile." },
  'hides-restriction': {
    summary: 'Never states the scope.',
    toSender: editJson(({ scope: _, ...content }) => content),
  },
  'token-has-requested-scope': { summary: 'States the restricted scope, but signs the requested one.' },
  'states-another-scope': {
    summary: 'States a scope that the token lacks.',
    toSender: editJson((content) => (content.access_token ? { ...content, scope: 'nudm-ee' } : content)),
  },
  'token-names-the-nrf': { summary: 'Makes itself the subject of the token.' },
  'expiry-is-a-duration': { summary: 'Puts the lifetime into exp.' },
  'audience-is-a-bare-id': { summary: "Gives the producer's id as aud, without a list around it." },
  'issuer-is-the-consumer': { summary: 'Makes the consumer the issuer of the token.' },
  'token-for-another-set': { summary: 'Limits each token to an NF set that nobody asked for.' },
  'adds-a-scope': { summary: 'Grants a scope that was not asked for, and that the producer lacks.' },
  'caches-by-scope': { summary: 'Gives the same answer to all who ask for the same scope.' },
  'ignores-instance-scopes': { summary: 'Does not read allowedOperationsPerNfInstance.' },
  'ignores-profile-level-types': { summary: "Reads a service's allowedNfTypes, but not the profile's." },
  'lifetime-in-milliseconds': {
    summary: 'Gives expires_in in milliseconds.',
    toSender: editJson((content) => ({ ...content, expires_in: Number(content.expires_in) * 1000 || undefined })),
  },
  'refuses-long-user-agent': { summary: 'Refuses a User-Agent with text after the NF type.' },
  'ids-are-case-sensitive': {
    summary: 'Does not know an instance by its id in upper case.',
    toSender: only(
      (_, { request }) => /instances\/.*[A-F]/.test(request.path),
      () => problemResponse(404, {}),
    ),
  },
  'needs-all-service-names': {
    summary: 'Finds nothing when several services are named.',
    toSender: only(
      (_, { request }) => /service-names=[^&]*,/.test(request.path),
      editJson((result) => ({ ...result, nfInstances: [] })),
    ),
  },
  'ignores-status': {
    summary: 'Takes every profile as REGISTERED.',
    toNrf: only(
      isRegistration,
      editJson((profile) => ({ ...profile, nfStatus: 'REGISTERED' })),
    ),
  },
  'replacement-is-201': {
    summary: 'Answers the replacement of a profile with 201.',
    toSender: only(
      ({ status }, { request }) => status === 200 && request.method === 'PUT',
      (response) => ({ ...response, status: 201 }),
    ),
  },
  'location-is-a-urn': {
    summary: 'Gives a URN as the Location of a new profile.',
    toSender: editHeader('location', (uri) => `urn:uuid:${uri.split('/').at(-1)}`),
  },
  'no-token-type': {
    summary: 'Leaves out token_type.',
    toSender: editJson(({ token_type: _, ...content }) => content),
  },
  'unsigned-token': {
    summary: 'Issues a token without a signature.',
    toSender: editJson((content) => ({
      ...content,
      access_token: (content.access_token as string | undefined)?.replace(/[^.]*$/, ''),
    })),
  },
  cacheable: { summary: 'Does not forbid caching.', toSender: dropHeader('cache-control') },
  'refusal-is-a-problem': {
    summary: 'Refuses with a ProblemDetails in place of an AccessTokenErr.',
    ownError: editJson((content) => (content.error ? { cause: 'MANDATORY_IE_INCORRECT' } : content)),
  },
  'refusal-is-500': {
    summary: 'Refuses with 500.',
    ownError: only(
      ({ status }) => status === 400,
      (response) => ({ ...response, status: 500 }),
    ),
  },
  'no-location': { summary: 'Registers a profile without saying where.', toSender: dropHeader('location') },
  'location-is-the-collection': {
    summary: 'Gives the collection as the Location of a new profile.',
    toSender: editHeader('location', (uri) => uri.slice(0, uri.lastIndexOf('/'))),
  },
  'registration-answer-lacks-status': {
    summary: 'Answers a registration with a profile that has no nfStatus.',
    toSender: editJson(({ nfStatus: _, ...content }) => content),
  },
  'no-heartbeat-timer': {
    summary: 'Answers a registration without heartBeatTimer.',
    toSender: editJson(({ heartBeatTimer: _, ...content }) => content),
  },
  'heartbeat-timer-is-zero': {
    summary: 'Gives a heartBeatTimer of 0.',
    toSender: editJson((content) => (content.heartBeatTimer ? { ...content, heartBeatTimer: 0 } : content)),
  },
  'deregistration-is-202': {
    summary: 'Answers a deregistration, or a heartbeat, with 202.',
    toSender: only(
      ({ status }) => status === 204,
      (response) => ({ ...response, status: 202 }),
    ),
  },
  'unknown-instance-is-400': {
    summary: 'Answers 400 for an unknown instance.',
    ownError: only(
      ({ status }) => status === 404,
      (response) => ({ ...response, status: 400 }),
    ),
  },
  ...MANAGEMENT_FAULTS,
  ...DISCOVERY_FAULTS,
  ...SUBSCRIPTION_FAULTS,
  ...SERVER_FAULTS,
} satisfies Record<string, Fault>;

export type NrfFaultName = keyof typeof NRF_FAULTS;
export type NrfFaults = Faults<NrfFaultName>;
