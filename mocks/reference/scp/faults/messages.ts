import { CORRELATION } from '../../../../sbi/headers/index.js';
import { headerValues } from '../../../../sbi/message.js';
import { DISCOVERY_PATH, INSTANCES_PATH, SUBSCRIPTIONS_PATH } from '../../../nrf/nrf.js';
import { TOKEN_PATH } from '../../../nrf/token-endpoint.js';
import {
  dropHeader,
  editHeader,
  editJson,
  editLines,
  editPath,
  type Fault,
  isAtPath,
  keepHeader,
  only,
  setHeader,
} from '../../fault-kit.js';

const PRODUCER_ID = '3gpp-sbi-producer-id';
const SOME_SET = 'nfset=set1.smfset.5gc.mnc001.mcc001';
const SOME_ID = '3f6c1d0a-5b7e-4c29-9d44-a18e72b0c5f3';

export const MESSAGE_FAULTS = {
  'no-server-header': { summary: 'Its errors have no Server header.', ownError: dropHeader('server') },
  'server-is-product-name': {
    summary: 'Server names the product, not the SCP.',
    ownError: setHeader('server', 'ExampleProxy/2.8'),
  },
  'problem-status-is-text': {
    summary: 'ProblemDetails has its status as a string.',
    ownError: editJson((problem) => ({ ...problem, status: String(problem.status) })),
  },
  'problem-as-plain-json': {
    summary: 'ProblemDetails goes out as application/json.',
    ownError: setHeader('content-type', 'application/json'),
  },
  'no-via-on-requests': { summary: 'Adds no Via to requests.', toTarget: dropHeader('via') },
  'no-via-on-errors': {
    summary: 'Adds no Via to errors.',
    toSender: only(({ status }) => status >= 400, dropHeader('via')),
  },
  'via-says-http-1': {
    summary: 'Its Via entry says 1.1.',
    toTarget: editHeader('via', (line) => line.replace('2.0 SCP', '1.1 SCP')),
  },
  '500-to-nrf-notification': { summary: 'Answers 500 to a status notification that it subscribed to.' },
  'producer-id-is-a-bare-uuid': {
    summary: 'Producer-Id lacks "nfinst=".',
    toSender: editHeader(PRODUCER_ID, (line) => line.slice(7, 43)),
  },
  'producer-id-twice': {
    summary: 'Sends Producer-Id on two lines.',
    toSender: editLines(PRODUCER_ID, (lines) => [...lines, ...lines]),
  },
  'encodes-dots-in-producer-id': {
    summary: 'Percent-encodes the dots in Producer-Id.',
    toSender: editHeader(PRODUCER_ID, (line) => line.replaceAll('.', '%2E')),
  },
  'routing-binding-in-response': {
    summary: 'Copies Routing-Binding to the response.',
    toSender: keepHeader('3gpp-sbi-routing-binding'),
  },
  'access-scope-in-response': {
    summary: 'Copies Access-Scope to the response.',
    toSender: keepHeader('3gpp-sbi-access-scope'),
  },
  'error-has-two-imsis': {
    summary: 'Its errors correlate to two IMSIs.',
    ownError: setHeader(CORRELATION, 'imsi-001010000000001; imsi-001010000000002'),
  },
  'error-has-a-lettered-imsi': {
    summary: 'Its errors correlate to "imsi-unknown".',
    ownError: setHeader(CORRELATION, 'imsi-unknown'),
  },
  'adds-binding-without-its-set': {
    summary: 'Adds a set binding that names no set.',
    ownError: setHeader('3gpp-sbi-binding', `bl=nf-set; nfinst=${SOME_ID}`),
  },
  'adds-binding-with-half-a-group-update': {
    summary: 'Adds a binding with oldgroupid and no groupid.',
    ownError: setHeader('3gpp-sbi-binding', `bl=nf-set; ${SOME_SET}; group=true; oldgroupid=${SOME_ID}`),
  },
  'retransmitted-is-yes': {
    summary: 'Writes request-retransmitted=yes.',
    ownError: setHeader('3gpp-sbi-response-info', 'request-retransmitted=yes'),
  },
  'copies-scopes-to-other-scopes': {
    summary: 'Forwards Access-Scope, and repeats it in Other-Access-Scopes.',
    toTarget: (request, context) =>
      setHeader('3gpp-sbi-other-access-scopes', ...headerValues(context.request, '3gpp-sbi-access-scope'))(
        keepHeader('3gpp-sbi-access-scope')(request, context),
        context,
      ),
  },
  'adds-tai-as-array': {
    summary: 'Adds a tai discovery header that is an array.',
    toTarget: setHeader('3gpp-sbi-discovery-tai', '[{"plmnId":{"mcc":"001","mnc":"01"},"tac":"000001"}]'),
  },
  'token-request-as-text': {
    summary: 'Sends the token request as text/plain.',
    toNrf: only(isAtPath(TOKEN_PATH), setHeader('content-type', 'text/plain')),
  },
  'token-request-unescaped': {
    summary: 'Leaves the colons of a scope unescaped.',
    toNrf: (request) => ({ ...request, body: Buffer.from(request.body.toString().replaceAll('%3A', ':')) }),
  },
  'discovery-without-requester-type': {
    summary: 'Discovers NRFs without requester-nf-type.',
    toNrf: editPath((path) => path.replace('&requester-nf-type=SCP', '')),
  },
  'discovery-query-unescaped': {
    summary: 'Puts JSON factors into the query unescaped.',
    toNrf: only(isAtPath(DISCOVERY_PATH), editPath(decodeURIComponent)),
  },
  'nrf-requests-as-consumer': { summary: 'Calls the NRF as an AMF.', toNrf: setHeader('user-agent', 'AMF') },
  'profile-has-bad-capacity': {
    summary: 'Registers a capacity out of range.',
    toNrf: only(
      isAtPath(INSTANCES_PATH),
      editJson((profile) => ({ ...profile, capacity: 100000 })),
    ),
  },
  'subscription-has-bad-events': {
    summary: 'Subscribes with a single event in place of a list.',
    toNrf: only(
      isAtPath(SUBSCRIPTIONS_PATH),
      editJson((data) => ({ ...data, reqNotifEvents: 'NF_REGISTERED' })),
    ),
  },
} satisfies Record<string, Fault>;
