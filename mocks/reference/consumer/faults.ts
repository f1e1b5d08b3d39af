import type { Request } from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { EARLY_HINTS_FAULT } from '../connections.js';
import {
  dropHeader,
  editHeader,
  editJson,
  editPath,
  type Fault,
  type FaultContext,
  type Faults,
  hasHeader,
  only,
  restate,
  setHeader,
} from '../fault-kit.js';
import { BINDING_FAULTS } from '../nf-binding.js';
import { CLIENT_FAULTS, RESELECTION_FAULTS } from '../nf-client-faults.js';
import { BINDING, CORRELATION, ROUTING_BINDING } from '../nf-kit.js';

const SCOPE = '3gpp-sbi-access-scope';
const OTHER_SCOPES = '3gpp-sbi-other-access-scopes';
const factor = (name: string): string => `3gpp-sbi-discovery-${name}`;

const isRepeat = (_: Request, { attempt }: FaultContext): boolean => Boolean(attempt);
const isOnResource = hasHeader('3gpp-sbi-target-apiroot');

export const SELECTING_FAULTS = {
  'no-cache-key': { summary: 'Names its target for a GET, and sends no ck.' },
  'cache-key-is-random': { summary: 'Sends a new ck on every request.' },
  'selection-loses-its-prefix': {
    summary: "Leaves the profile's apiPrefix out of Target-apiRoot.",
    toTarget: editHeader('3gpp-sbi-target-apiroot', (line) => new URL(line).origin),
  },
  'instance-token-for-a-set': { summary: 'Lets its SCP reselect, with a token for one instance.' },
} satisfies Record<string, Fault>;

export const DIRECT_FAULTS = {
  ...RESELECTION_FAULTS,
  'reselects-without-binding': {
    summary: 'Sends a request on an unbound resource to any producer, when its own is down.',
  },
  'reselects-by-an-old-result': { summary: 'Reselects by a discovery result that has expired.' },
  'ignores-challenge-scope': { summary: 'After insufficient_scope, asks for the same scope again.' },
  'no-own-tokens': { summary: 'Communicates directly, and fetches no token.' },
  'own-token-without-scheme': {
    summary: 'Sends its token without "Bearer".',
    toTarget: editHeader('authorization', (line) => line.replace('Bearer ', '')),
  },
  'own-token-for-another-service': { summary: 'Asks the NRF for the scope of another service.' },
  'own-cache-by-scope-alone': { summary: 'Sends a token that it fetched for one instance to another.' },
  'own-cache-ignores-scope': { summary: 'Sends a token that it fetched for one service to another.' },
  'own-cache-ignores-expiry': { summary: 'Sends a token that it fetched after its expiry.' },
  'keeps-refused-own-token': { summary: 'Keeps a token that it fetched after its challenge.' },
  'repeats-without-token': {
    summary: 'Repeats a challenged direct request without a token.',
    toTarget: only(isRepeat, dropHeader('authorization')),
  },
  'keeps-producer-for-ever': { summary: 'Uses a discovery result past its validity period.' },
  'ignores-api-prefix': { summary: "Leaves the profile's apiPrefix out of its URIs." },
} satisfies Record<string, Fault>;

export const CONSUMER_FAULTS = {
  ...DIRECT_FAULTS,
  ...SELECTING_FAULTS,
  ...CLIENT_FAULTS,
  ...BINDING_FAULTS,
  ...EARLY_HINTS_FAULT,
  'set-without-factors': {
    summary: 'Names an NF set, and not the service.',
    toTarget: (request, context) =>
      dropHeader(factor('service-names'))(
        setHeader(factor('target-nf-set-id'), 'set1.udmset.5gc.mnc001.mcc001')(request, context),
        context,
      ),
  },
  'prefers-another-version': {
    summary: 'Prefers another major version than its URI has.',
    toTarget: setHeader(factor('preferred-api-versions'), '{"nudm-sdm":"^1.0.0"}'),
  },
  'no-factors-on-resources': {
    summary: 'Sends no discovery header on a request for a resource.',
    toTarget: only<Request>(isOnResource, (request) => ({
      ...request,
      headers: request.headers.filter(([name]) => !name.startsWith(factor(''))),
    })),
  },
  'offers-gzip-in-vain': { summary: 'Accepts gzip, and cannot read it.' },
  'unknown-path-is-204': {
    summary: 'Answers 204 to a request for a resource that it does not have.',
    ownError: only(
      ({ status }) => status === 404,
      () => emptyResponse(204),
    ),
  },
  'ignores-retry-after': { summary: 'Goes on sending to a producer whose 429 asked it to wait.' },
  'no-nrf-uri': { summary: 'Does not name its NRF.', toTarget: dropHeader('3gpp-sbi-nrf-uri') },
  'no-deadline': { summary: 'Does not say how long it waits.', toTarget: dropHeader('3gpp-sbi-max-rsp-time') },
  'no-binding-indication': { summary: 'Announces no binding.', toTarget: dropHeader(BINDING) },
  'own-binding-unscoped': {
    summary: 'Subscribing for another NF, gives its own indication no scope.',
    toTarget: editHeader(BINDING, (line) => line.replace('; scope=subscription-events', '')),
  },
  'keeps-old-producers-binding': { summary: 'Keeps a binding when it moves the subscription to another producer.' },
  'keeps-registered-binding': { summary: "Does not tell its NRF of a default subscription's new binding." },
  'refuses-unknown-members': { summary: 'Refuses an answer or a notification with a member that it does not know.' },
  'knows-only-its-producer': { summary: "Refuses a notification from another producer of the subscription's set." },
  'selects-by-itself': { summary: 'Names an NF set, and leaves neither discovery nor tokens to the SCP.' },
  'no-requester-nf-type': {
    summary: 'Delegates discovery without requester-nf-type.',
    toTarget: dropHeader(factor('requester-nf-type')),
  },
  'no-requester-instance': {
    summary: 'Does not say which instance it is.',
    toTarget: dropHeader(factor('requester-nf-instance-id')),
  },
  'requester-type-is-the-targets': {
    summary: "Gives the producer's type as its own.",
    toTarget: setHeader(factor('requester-nf-type'), 'UDM'),
  },
  'no-service-name-on-resources': {
    summary: 'Does not name the service on a request for a resource.',
    toTarget: only<Request>(isOnResource, dropHeader(factor('service-names'))),
  },
  'no-service-names': { summary: 'Does not name the service.', toTarget: dropHeader(factor('service-names')) },
  'own-service-second': {
    summary: 'Lists another service first.',
    toTarget: editHeader(factor('service-names'), (line) => `nudm-ee,${line}`),
  },
  'tai-as-array': {
    summary: 'Sends the tai factor as an array.',
    toTarget: setHeader(factor('tai'), '[{"plmnId":{"mcc":"001","mnc":"01"},"tac":"000001"}]'),
  },
  'no-user-agent': { summary: 'Sends no User-Agent.', toTarget: dropHeader('user-agent') },
  'user-agent-is-a-product': {
    summary: 'Names its HTTP library in User-Agent.',
    toTarget: setHeader('user-agent', 'http-client/2.0'),
  },
  'callback-is-a-path': {
    summary: 'Gives only the path of its callback.',
    toTarget: editJson((body) => ({ ...body, callbackReference: '/callbacks/sdm' })),
  },
  'makes-up-subscription-id': {
    summary: 'Addresses a subscription by an id of its own, not by the Location.',
    toTarget: editPath((path) => path.replace(/(subscriptions\/).+/, '$11')),
  },
  'api-root-loses-its-prefix': {
    summary: "Leaves the Location's prefix out of Target-apiRoot.",
    toTarget: editHeader('3gpp-sbi-target-apiroot', (line) => new URL(line).origin),
  },
  'ignores-new-api-root': { summary: 'Keeps the old apiRoot of a resource after a reselection.' },
  'callback-on-requests': {
    summary: 'Marks ordinary requests as callbacks.',
    toTarget: setHeader('3gpp-sbi-callback', 'Nudm_SDM_Notification'),
  },
  'no-target-api-root': {
    summary: 'Does not say where its resource is.',
    toTarget: dropHeader('3gpp-sbi-target-apiroot'),
  },
  'no-access-scope': { summary: 'Never sends Access-Scope.', toTarget: dropHeader(SCOPE) },
  'service-scope-only': {
    summary: 'Leaves the operation-level scope out of Access-Scope.',
    toTarget: editHeader(SCOPE, (line) => line.split(' ')[0] ?? ''),
  },
  'no-access-scope-with-token': {
    summary: 'Leaves Access-Scope out whenever it has a token.',
    toTarget: only<Request>(hasHeader('authorization'), dropHeader(SCOPE)),
  },
  'repeat-loses-access-scope': {
    summary: 'Leaves Access-Scope out when it repeats a challenged request.',
    toTarget: only(isRepeat, dropHeader(SCOPE)),
  },
  'access-scope-names-two-services': {
    summary: 'Puts the other service into Access-Scope.',
    toTarget: editHeader(SCOPE, (line) => `${line} nudm-ee`),
  },
  'other-scopes-of-another-nf': {
    summary: "Asks a UDM for an SMF's service.",
    toTarget: editHeader(OTHER_SCOPES, (line) => `${line} nsmf-pdusession`),
  },
  'assertion-for-another-type': { summary: "Sends an assertion whose audience lacks the producer's type." },
  'assertion-of-another': { summary: "Sends an assertion in another instance's name." },
  'no-other-scopes': { summary: 'Never sends Other-Access-Scopes.', toTarget: dropHeader(OTHER_SCOPES) },
  'other-scopes-always': {
    summary: 'Sends Other-Access-Scopes on every request.',
    toTarget: setHeader(OTHER_SCOPES, 'nudm-ee'),
  },
  'other-scopes-repeat': {
    summary: 'Repeats its own service in Other-Access-Scopes.',
    toTarget: editHeader(OTHER_SCOPES, () => 'nudm-sdm nudm-uecm'),
  },
  'never-reuses-tokens': { summary: 'Stores no token.' },
  'ignores-token-on-403': { summary: 'Stores no token that comes with an error.' },
  'ignores-token-on-repeat': { summary: 'Stores no token that comes with the answer to a repeat.' },
  'token-from-usual-answers-only': { summary: 'Stores a token only from a 200, a 201 or a 403.' },
  'reads-first-of-a-list': { summary: 'Keeps a token only for the first service and instance that it names.' },
  'drops-token-for-one-service': { summary: 'Goes on using a challenged token for its other services.' },
  'cache-by-scope-alone': { summary: 'Sends a token to another audience.' },
  'cache-ignores-set': { summary: 'Sends a token to another NF set.' },
  'cache-ignores-plmn': { summary: 'Sends a token to another PLMN.' },
  'cache-ignores-slice': { summary: 'Sends a token to another slice.' },
  'cache-ignores-nsi': { summary: 'Sends a token to another slice instance.' },
  'keeps-one-token': { summary: 'Forgets its other tokens when a new one comes.' },
  'any-403-drops-token': { summary: 'Deletes its token after a 403 that is no challenge.' },
  'repeats-with-challenged-token': {
    summary: 'Repeats a challenged request with the same token, and then deletes it.',
  },
  'cache-ignores-scope': { summary: 'Sends a token to another service.' },
  'cache-ignores-expiry': { summary: 'Sends a token that has expired.' },
  'takes-oldest-token': { summary: 'Takes the first valid token, though a later one matches in full.' },
  'keeps-challenged-token': { summary: 'Sends a token again after its challenge.' },
  'notification-needs-token': { summary: 'Answers 401 to a notification that has no token.' },
  'media-type-is-400': {
    summary: 'Answers 400 for an unknown media type.',
    ownError: only(({ status }) => status === 415, restate(400)),
  },
  'no-routing-binding': { summary: 'Never sends Routing-Binding.', toTarget: dropHeader(ROUTING_BINDING) },
  'routing-binding-loses-its-set': {
    summary: 'Leaves the NF set out of Routing-Binding.',
    toTarget: editHeader(ROUTING_BINDING, (line) => line.replace(/; nfset=[^;]*/, '')),
  },
  'routing-binding-keeps-all': { summary: 'Copies scope and recoverytime into Routing-Binding.' },
  'repeat-loses-binding': {
    summary: 'Leaves Routing-Binding out when it repeats a challenged request.',
    toTarget: only(isRepeat, dropHeader(ROUTING_BINDING)),
  },
  'delete-loses-binding': {
    summary: 'Leaves Routing-Binding out of a DELETE.',
    toTarget: only<Request>(({ method }) => method === 'DELETE', dropHeader(ROUTING_BINDING)),
  },
  'one-binding-per-ue': { summary: "Keeps one binding for all of a UE's resources." },
  'latest-binding-on-any-request': { summary: 'Sends the binding that came last on requests that have none.' },
  'binds-the-latest-call': { summary: "Applies an answer's binding to the call that began last." },
  'ignores-binding-update': { summary: 'Keeps the first binding.' },
  'absence-clears-binding': { summary: 'Forgets the binding when a message has none.' },
  'ignores-members': { summary: 'Does not store an indication with scope=member-service.' },
  'member-of-another-set': {
    summary: 'Announces a member of another NF set.',
    toTarget: editHeader(BINDING, (line) =>
      line.includes('member-service') ? line.replace('=set001', '=set002') : line,
    ),
  },
  'ignores-groups': { summary: 'Applies a group update to one context only.' },
  'group-update-hits-all': { summary: 'Applies a group update to every context.' },
  'no-correlation': { summary: 'Sends no correlation header.', toTarget: dropHeader(CORRELATION) },
  'correlates-by-gpsi': {
    summary: 'Sends a GPSI though it knows the SUPI.',
    toTarget: setHeader(CORRELATION, 'msisdn-999000000001'),
  },
  'repeat-names-the-latest-ue': { summary: 'Puts the UE of the call that began last on a repeated request.' },
  'answer-names-the-latest-ue': { summary: 'Answers a notification with the UE of the call that began last.' },
  'two-imsis': {
    summary: 'Sends two identifiers of one type.',
    toTarget: editHeader(CORRELATION, (line) => `${line}; imsi-001019999999999`),
  },
} satisfies Record<string, Fault>;

export type ConsumerFaultName = keyof typeof CONSUMER_FAULTS;
export type ConsumerFaults = Faults<ConsumerFaultName>;
