import { CORRELATION } from '../../../../sbi/headers/index.js';
import { headerValues, NO_BODY, type Request, type Response } from '../../../../sbi/message.js';
import {
  dropHeader,
  editLines,
  editPath,
  type Fault,
  type FaultContext,
  hasHeader,
  only,
  restate,
  setHeader,
} from '../../fault-kit.js';

const BINDING = '3gpp-sbi-binding';
const KIB = 1024;

const after =
  (event: FaultContext['after']) =>
  (_: unknown, context: FaultContext): boolean =>
    context.after === event;

/** As if the header were kept in one variable, which a request without it leaves as it was. */
const lingers = (name: string): Fault['toTarget'] =>
  editLines(name, (lines, { previous }) => (lines.length === 0 && previous ? headerValues(previous, name) : lines));

/** As if it were kept in one variable, which each arriving request sets. */
const isShared = (name: string): Fault['toTarget'] =>
  editLines(name, (lines, { latest }) => (latest ? headerValues(latest, name) : lines));

/** Faults that show only on a later attempt, with some traffic, or beside other requests. */
export const SITUATION_FAULTS = {
  'drops-correlation-after-challenge': {
    summary: 'Repeats a challenged request without its correlation header.',
    toTarget: only<Request>(after('challenge'), dropHeader(CORRELATION)),
  },
  'drops-body-after-challenge': {
    summary: 'Repeats a challenged request without its body.',
    toTarget: only<Request>(after('challenge'), (request) => ({ ...request, body: NO_BODY })),
  },
  'drops-binding-after-redirect': {
    summary: 'Follows a redirect without the binding indications.',
    toTarget: only<Request>(after('redirect'), dropHeader(BINDING)),
  },
  'drops-query-on-reselection': {
    summary: 'Loses the query when it tries another producer.',
    toTarget: only<Request>(
      (_, { attempt }) => attempt,
      editPath((path) => path.split('?')[0] ?? ''),
    ),
  },
  'correlation-lingers': {
    summary: "Gives a request without a correlation header the last one's.",
    toTarget: lingers(CORRELATION),
  },
  'binding-lingers': { summary: "Gives a request without a binding the last one's.", toTarget: lingers(BINDING) },
  'precondition-lingers': {
    summary: "Gives a request without If-Match the last one's.",
    toTarget: lingers('if-match'),
  },
  'overlap-swaps-correlation': {
    summary: "Gives overlapping requests the latest one's correlation header.",
    toTarget: isShared(CORRELATION),
  },
  'overlap-swaps-binding': {
    summary: "Gives overlapping requests the latest one's binding.",
    toTarget: isShared(BINDING),
  },
  'overlap-swaps-bodies': {
    summary: "Gives overlapping requests the latest one's body.",
    toTarget: (request, { latest = request }) => ({ ...request, body: latest.body }),
  },
  'overlap-shares-token': { summary: 'Gives every request that waits for a token the first one that comes.' },
  'invents-etag': {
    summary: 'Adds an ETag of its own.',
    toSender: only<Response>((one) => !hasHeader('etag')(one), setHeader('etag', '"1"')),
  },
  'success-is-always-200': {
    summary: 'Passes on a 201 as 200.',
    toSender: (response) => ({ ...response, status: response.status === 201 ? 200 : response.status }),
  },
  'congestion-becomes-503': {
    summary: "Passes on a producer's 429 as 503.",
    toSender: only<Response>(({ status }) => status === 429, restate(503)),
  },
  'drops-standard-headers': {
    summary: 'Removes the validators of conditional requests.',
    toTarget: dropHeader('if-none-match'),
    toSender: dropHeader('etag'),
  },
  'large-request-is-500': { summary: 'Answers 500 to a request over 64 KiB.' },
  'patch-becomes-put': {
    summary: 'Forwards PATCH as PUT.',
    toTarget: (request) => ({ ...request, method: request.method.replace('PATCH', 'PUT') }),
  },
  'drops-content-encoding': {
    summary: 'Removes Content-Encoding, and leaves the body in gzip.',
    toTarget: dropHeader('content-encoding'),
    toSender: dropHeader('content-encoding'),
  },
  'cuts-large-bodies': {
    summary: 'Cuts a body off at 32 KiB.',
    toTarget: (request) => ({ ...request, body: request.body.subarray(0, 32 * KIB) }),
    toSender: (response) => ({ ...response, body: response.body.subarray(0, 32 * KIB) }),
  },
  'large-response-never-arrives': {
    summary: 'Resets the stream of a response over 16 KiB.',
    toSender: (response) => {
      if (response.body.length > 16 * KIB) throw new Error('The buffer is full.');
      return response;
    },
  },
  'decodes-the-uri': {
    summary: 'Forwards the URI with its encoded slashes, plus signs and ampersands decoded.',
    toTarget: editPath((path) => path.replace(/%2[6BF]/gi, decodeURIComponent)),
  },
  'wrong-content-length': {
    summary: 'Announces one byte more than its answer has.',
    toSender: (response, context) =>
      response.status === 201
        ? setHeader('content-length', String(response.body.length + 1))(response, context)
        : response,
  },
  '400-to-long-user-agent': { summary: 'Answers 400 to a User-Agent with text after the NF type.' },
  'uses-profile-address': { summary: "Calls the address in an NF's profile, although the service has its own." },
  'reads-first-version-only': { summary: 'Looks only at the first API version of a service.' },
  'discovery-never-expires': { summary: 'Uses a discovery result for ever.' },
  'cache-ignores-slice': { summary: 'Asks for tokens by slice, and serves them to other slices.' },
  'refusal-after-challenge-is-swallowed': { summary: "Passes on a producer's 401 when the NRF then refuses a token." },
  'named-target-requires-other-scopes': {
    summary: 'With Target-apiRoot, denies a request when another scope is withheld.',
  },
  'cache-ignores-other-scopes': {
    summary: 'Asks for the other scopes, and uses the token only for the first service.',
  },
  'replacement-lacks-operation-scope': {
    summary: "Replaces a consumer's token with one that has the service's scope only.",
  },
  'tries-insufficient-token-first': {
    summary: "Sends a consumer's token that lacks a scope, and replaces it after the challenge.",
  },
  'challenged-token-stays-cached': {
    summary: 'Repeats with a new token, and gives later requests the challenged one.',
  },
  'repeats-despite-no-retries': { summary: 'Repeats a challenged request although Retry-Info forbids it.' },
  'only-400-is-a-refusal': { summary: 'Answers 502 when the NRF refuses a token with 401 or 403.' },
  'scope-matches-as-substring': { summary: "Takes a scope as granted when it is a part of the granted scope's text." },
  'cache-ignores-requester': { summary: 'Serves a discovery result to consumers of any type.' },
  'cache-ignores-nrf': { summary: 'Serves a discovery result whichever NRF the request names.' },
  'empty-post-gains-a-body': {
    summary: 'Gives a POST without a body an empty JSON object.',
    toTarget: only<Request>(
      ({ method, body }) => method === 'POST' && body.length === 0,
      (request) => ({ ...request, body: Buffer.from('{}') }),
    ),
  },
  'response-as-text': {
    summary: "Passes an answer's binary body through a text decoder.",
    toSender: (response) => ({ ...response, body: Buffer.from(response.body.toString()) }),
  },
  'refusal-sticks': { summary: "After the NRF has refused one consumer, denies all of that producer's consumers." },
  'server-is-no-fqdn': { summary: 'Calls itself SCP-Acme on its errors.', ownError: setHeader('server', 'SCP-Acme') },
} satisfies Record<string, Fault>;
