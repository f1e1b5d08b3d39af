import { ONE_CONNECTION_FAULT } from '../connections.js';
import {
  dropHeader,
  editHeader,
  editJson,
  type Fault,
  hasCause,
  keepHeader,
  only,
  restate,
  setHeader,
} from '../fault-kit.js';
import { PEER_INFO } from '../nf-client-faults.js';
import { BINDING } from '../nf-kit.js';

export const ADMISSION_FAULTS = {
  ...ONE_CONNECTION_FAULT,
  'ignores-optional-claims': { summary: "Looks at none of a token's slices, slice instances and PLMNs." },
  'optional-claims-on-reads-only': { summary: "Looks at a token's slices, slice instances and PLMNs on a GET only." },
  'roamer-needs-no-plmn': { summary: "Serves another PLMN's consumer whose token names no producer PLMN." },
  'missing-claim-is-unnamed': {
    summary: 'Does not say which claim a token lacks.',
    ownError: only(
      hasCause('ACCESS_TOKEN_CLAIM_MISSING'),
      editJson(({ status }) => ({ status })),
    ),
  },
  'ignores-assertions': { summary: 'Looks at no client credentials assertion.' },
  'checks-assertion-signature-only': { summary: "Does not look at an assertion's audience and expiry." },
  'ignores-assertion-subject': { summary: "Does not compare an assertion's subject with the token's." },
  'ignores-source-assertions': { summary: "Does not look at a source NF's assertion." },
  'bad-assertion-is-401': {
    summary: 'Answers 401 to an assertion that fails.',
    ownError: only(hasCause('CCA_VERIFICATION_FAILURE'), restate(401)),
  },
  'ignores-unknown-query': { summary: 'Ignores a query parameter that it does not know, on any method.' },
  'unknown-query-is-404': { summary: 'Answers 404 to a query parameter that it does not know.' },
  'accepts-repeated-members': { summary: 'Accepts a body that has a member twice.' },
  'no-json-limits': { summary: 'Accepts a body of any depth, and with any number of leaves.' },
  'limits-depth-only': { summary: 'Accepts a body with any number of leaves.' },
  'serves-late-requests': { summary: 'Serves a request whose sender has given up.' },
  'late-reads-only': { summary: 'Notices only on a GET that its sender has given up.' },
  'every-stamped-request-is-late': { summary: 'Takes Max-Rsp-Time for microseconds.' },
  'options-without-codings': {
    summary: 'Takes gzip, and does not say so in its answer to OPTIONS.',
    toSender: dropHeader('accept-encoding'),
  },
  'always-compresses': { summary: 'Answers in gzip, whatever the request accepts.' },
  'lists-all-its-features': {
    summary: 'Answers with its own features, not those that it shares with the consumer.',
    toSender: editJson((body) => (body.supportedFeatures ? { ...body, supportedFeatures: '1f' } : body)),
  },
  'names-another-patch-type': {
    summary: 'Names JSON Patch in Accept-Patch, and takes only merge patches.',
    ownError: editHeader('accept-patch', () => 'application/json-patch+json'),
  },
  'hides-load-control': { summary: 'Reports its load, and does not register that it does.' },
  'mirrors-peer-info': {
    summary: "Answers with the request's NF-Peer-Info, unswapped.",
    toSender: keepHeader(PEER_INFO),
  },
  'no-service-set': {
    summary: 'Leaves its service set out of its indications.',
    toSender: editHeader(BINDING, (line) => line.replace(/; nfserviceset=[^;]*/, '')),
  },
  'redirects-with-302': {
    summary: 'Redirects with 302.',
    toSender: only(({ status }) => status === 307, restate(302)),
  },
  'redirect-is-relative': {
    summary: 'Redirects to a bare path.',
    toSender: only(({ status }) => status === 307, setHeader('location', '/elsewhere')),
  },
  'no-target-nf-id': {
    summary: 'Does not name the instance to which it redirects.',
    toSender: dropHeader('3gpp-sbi-target-nf-id'),
  },
} satisfies Record<string, Fault>;
