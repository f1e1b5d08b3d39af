import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse, problemResponse } from '../../../sbi/responses.js';
import {
  type Alteration,
  dropHeader,
  editHeader,
  editJson,
  editLines,
  type Fault,
  type Faults,
  hasCause,
  keepHeader,
  only,
  restate,
  setHeader,
} from '../fault-kit.js';
import { BINDING_FAULTS } from '../nf-binding.js';
import { BINDING, CORRELATION, ROUTING_BINDING } from '../nf-kit.js';
import { NRF_LINK_FAULTS } from '../nrf-link-faults.js';
import { ADMISSION_FAULTS } from './admission-faults.js';
import { NOTIFICATION_FAULTS } from './notification-faults.js';

const CHALLENGE = 'www-authenticate';
const is =
  (wanted: number) =>
  (response: Response): boolean =>
    response.status === wanted;
const isServiceRequest = (request: Request): boolean => headerValue(request, '3gpp-sbi-callback') === undefined;
const otherUe = editHeader(CORRELATION, () => 'imsi-001019999999999');
const supiIn = ({ path }: Request): string | undefined => /imsi-\d+/.exec(path)?.[0];

const refusal = (status: number, applies: (request: Request) => unknown): Alteration<Response> =>
  only(
    (_, { request }) => applies(request),
    () => problemResponse(status, {}),
  );

function withEarlierSubscriber(): Alteration<Response> {
  let latest: string | undefined;
  return (response, context) => {
    const supi = latest;
    latest = supiIn(context.request);
    return editJson(() => ({ supi }))(response, context);
  };
}

export const PRODUCER_FAULTS = {
  ...ADMISSION_FAULTS,
  ...NOTIFICATION_FAULTS,
  ...BINDING_FAULTS,
  'no-oauth2': { summary: 'Looks at no token.' },
  'ignores-expiry': { summary: 'Accepts an expired token.' },
  'ignores-signature': { summary: 'Accepts a token whatever its signature.' },
  'ignores-audience': { summary: 'Accepts a token for another producer.' },
  'ignores-scope': { summary: 'Accepts a token for another service.' },
  'ignores-operation-scope': { summary: 'Never requires an operation-level scope.' },
  'unreadable-token-is-accepted': { summary: 'Serves a request whose token it cannot read.' },
  'wants-exact-scope': { summary: 'Refuses a token with more scopes than it needs.' },
  'accepts-alg-none': { summary: 'Accepts a token that says it needs no signature.' },
  'delete-is-open': { summary: 'Looks at no token on a DELETE.' },
  'matches-part-of-a-scope': { summary: 'Finds a scope inside a longer one.' },
  'remembers-accepted-tokens': { summary: 'Never looks again at a token that it has once accepted.' },
  'shares-request-state': { summary: "Of overlapping requests, checks the latest one's token for all." },
  'compares-set-name-only': { summary: "Takes a token for a set of its own set's name in any PLMN." },
  'refuses-unknown-claims': { summary: 'Refuses a token with a claim that it does not know.' },
  'scheme-is-case-sensitive': { summary: 'Overlooks a token whose scheme is written "bearer".' },
  'scope-has-no-case': { summary: 'Takes a scope in capitals for its own.' },
  'reads-few-scopes': { summary: "Reads only a token's first eight scopes." },
  'reads-first-of-a-list': { summary: "Reads only the first of a token's instances or slices." },
  'acts-though-it-refuses': { summary: 'Refuses an update or a deletion, and carries it out.' },
  'challenge-is-400': {
    summary: 'Refuses tokens with 400.',
    ownError: only(({ status }) => status === 401 || status === 403, restate(400)),
  },
  'no-challenge': { summary: 'Refuses without WWW-Authenticate.', ownError: dropHeader(CHALLENGE) },
  'realm-is-a-name': {
    summary: 'Gives "udm" as the realm.',
    ownError: editHeader(CHALLENGE, (line) => line.replace(/realm="[^"]*"/, 'realm="udm"')),
  },
  'error-without-token': {
    summary: 'Says invalid_token when no token came.',
    ownError: editHeader(CHALLENGE, (line) => (line.includes('error=') ? line : `${line}, error="invalid_token"`)),
  },
  'challenge-without-scope': {
    summary: 'Does not name the scopes that it needs.',
    ownError: editHeader(CHALLENGE, (line) => line.replace(/, scope=.*/, '')),
  },
  'token-on-notification': {
    summary: 'Puts a token on its notifications.',
    toTarget: setHeader('authorization', 'Bearer e30.e30.e30'),
  },
  'no-callback-header': {
    summary: 'Does not tell its SCP that a request is a notification.',
    toTarget: dropHeader('3gpp-sbi-callback'),
  },
  'targets-itself': {
    summary: "Gives its SCP another apiRoot than the callback's.",
    toTarget: editHeader('3gpp-sbi-target-apiroot', () => 'http://udm.sbi-conform.test'),
  },
  'no-correlation-echo': { summary: 'Never echoes the correlation header.', toSender: dropHeader(CORRELATION) },
  'echoes-another-ue': { summary: "Echoes another subscriber's identifier.", toSender: otherUe },
  'echoes-the-uri': {
    summary: "Echoes the SUPI of the URI, whatever the request's header said.",
    toSender: editLines(CORRELATION, (lines, { request }) => lines.map((line) => supiIn(request) ?? line)),
  },
  'echoes-the-latest-request': { summary: "Of overlapping requests, echoes the latest one's identifier to all." },
  'adds-no-correlation': {
    summary: 'Names a subscriber only where the request did.',
    toSender: only((_, { request }) => !headerValue(request, CORRELATION), dropHeader(CORRELATION)),
  },
  'error-invents-correlation': {
    summary: 'Puts an identifier of its own choice on every error.',
    ownError: setHeader(CORRELATION, 'imsi-001019999999999'),
  },
  'forgets-correlation': {
    summary: 'Sends notifications without the stored identifier.',
    toTarget: dropHeader(CORRELATION),
  },
  'one-correlation-for-all': { summary: "Uses the latest subscription's identifier for every notification." },
  'no-binding-indication': { summary: 'Announces no binding.', toSender: dropHeader(BINDING) },
  'binding-level-misspelt': {
    summary: 'Writes bl=nfinstance.',
    toSender: editHeader(BINDING, (line) => line.replace('bl=nf-', 'bl=nf')),
  },
  'reflects-binding': {
    summary: "Announces the consumer's indication as its own.",
    toSender: only((_, { request }) => headerValue(request, BINDING), keepHeader(BINDING)),
  },
  'one-binding-for-all': { summary: "Uses the binding of a subscriber's first subscription for every notification." },
  'member-of-another-set': {
    summary: 'Announces a member of another NF set.',
    toSender: editLines(BINDING, (lines) =>
      lines.map((line) => (line.includes('member-service') ? line.replace('=set1.', '=set2.') : line)),
    ),
  },
  'no-routing-binding': { summary: 'Never sends Routing-Binding.', toTarget: dropHeader(ROUTING_BINDING) },
  'no-routing-binding-on-requests': {
    summary: 'Sends Routing-Binding on notifications only.',
    toTarget: only(isServiceRequest, dropHeader(ROUTING_BINDING)),
  },
  'routing-binding-loses-its-set': {
    summary: 'Leaves the NF set out of Routing-Binding.',
    toTarget: editHeader(ROUTING_BINDING, (line) => line.replace(/; nfset=[^;]*/, '')),
  },
  'routing-binding-loses-its-backup': {
    summary: 'Leaves the backup NF out of Routing-Binding.',
    toTarget: editHeader(ROUTING_BINDING, (line) => line.replace(/; backup[^;]*/, '')),
  },
  'routing-binding-keeps-scope': { summary: 'Copies scope into Routing-Binding, which has no such parameter.' },
  'ignores-binding-scope': { summary: 'Uses the first indication for everything.' },
  'reads-one-value': { summary: "Reads only an indication's last scope, and its first service name." },
  'any-answer-rebinds': { summary: "Takes every indication in a notification's response for one about callbacks." },
  'ignores-binding-update': { summary: 'Keeps the first binding.' },
  'absence-clears-binding': { summary: 'Forgets the binding when a message has none.' },
  'ignores-members': { summary: 'Does not store an indication with scope=member-service.' },
  'unknown-resource-is-405': {
    summary: 'Answers 405 for a resource that it does not have.',
    ownError: only(is(404), restate(405)),
  },
  'plain-text-404': {
    summary: 'Answers 404 in plain text.',
    ownError: only<Response>(is(404), (response, context) =>
      setHeader('content-type', 'text/plain')({ ...response, body: Buffer.from('404 page not found') }, context),
    ),
  },
  'errors-without-cause': {
    summary: 'Leaves cause out of its errors.',
    ownError: editJson(({ cause: _, ...problem }) => problem),
  },
  'wrong-method-is-403': {
    summary: 'Answers 403 for a method that it does not support.',
    ownError: only(({ status }) => status === 405 || status === 501, restate(403)),
  },
  'no-allow': { summary: 'Answers 405 without Allow.', ownError: dropHeader('allow') },
  'unknown-version-is-500': {
    summary: 'Answers 500 for an unknown API version.',
    ownError: only(hasCause('INVALID_API'), restate(500)),
  },
  'media-type-is-400': { summary: 'Answers 400 for an unknown media type.', ownError: only(is(415), restate(400)) },
  'broken-json-is-500': {
    summary: 'Answers 500 for a body that is not JSON.',
    ownError: only(hasCause('INVALID_MSG_FORMAT'), restate(500)),
  },
  'refuses-unknown-members': { summary: 'Refuses a body with a member that it does not know.' },
  'accepts-what-it-should-refuse': {
    summary: 'Answers 204 to a body that lacks a mandatory member.',
    ownError: only(hasCause('MANDATORY_IE_MISSING'), () => emptyResponse(204)),
  },
  'no-invalid-params': {
    summary: 'Does not say which member is missing.',
    ownError: editJson(({ invalidParams: _, ...problem }) => problem),
  },
  'no-accept-patch': {
    summary: 'Refuses a patch document without Accept-Patch.',
    ownError: dropHeader('accept-patch'),
  },
  'status-member-differs': {
    summary: 'Gives another status in ProblemDetails than in the answer.',
    ownError: editJson((problem) => ({ ...problem, status: 500 })),
  },
  'no-content-type': { summary: 'Does not label its bodies.', toSender: dropHeader('content-type') },
  'location-is-a-urn': {
    summary: 'Gives a URN as the Location of what it creates.',
    toSender: editHeader('location', (uri) => `urn:uuid:${uri.split('/').at(-1)}`),
  },
  'location-is-the-collection': {
    summary: "Leaves a subscription's id out of its Location.",
    toSender: editHeader('location', (uri) => uri.replace(/(?<=subscriptions\/).*/, '')),
  },
  'answers-for-another-ue': {
    summary: 'Gives each 201 a body about the subscriber of the one before.',
    toSender: only(is(201), withEarlierSubscriber()),
  },
  'refuses-long-user-agent': { summary: 'Refuses a User-Agent with text after the NF type.' },
  'refuses-optional-headers': {
    summary: 'Refuses a request with a header that it does not support.',
    toSender: refusal(400, (request) => headerValue(request, '3gpp-sbi-max-rsp-time')),
  },
  'refuses-charset': {
    summary: 'Refuses a media type with a parameter.',
    toSender: refusal(415, (request) => headerValue(request, 'content-type')?.includes(';')),
  },
  'gzip-is-400': {
    summary: 'Answers 400 to a body in gzip.',
    toSender: refusal(400, (request) => headerValue(request, 'content-encoding')),
  },
  'large-body-is-500': {
    summary: 'Answers 500 to a large body.',
    toSender: refusal(500, ({ body }) => body.length > 65_536),
  },
  'problem-as-plain-json': {
    summary: 'Labels ProblemDetails application/json.',
    ownError: setHeader('content-type', 'application/json'),
  },
  'problem-status-is-text': {
    summary: 'Writes the status of ProblemDetails as a string.',
    ownError: editJson((problem) => ({ ...problem, status: String(problem.status) })),
  },
  'server-is-product-name': {
    summary: 'Gives its product in Server, not its instance.',
    ownError: setHeader('server', 'udm-2.1'),
  },
  'api-prefix-is-a-url': NRF_LINK_FAULTS['api-prefix-is-a-url'],
  'no-heartbeat': NRF_LINK_FAULTS['no-heartbeat'],
} satisfies Record<string, Fault>;

export type ProducerFaultName = keyof typeof PRODUCER_FAULTS;
export type ProducerFaults = Faults<ProducerFaultName>;
