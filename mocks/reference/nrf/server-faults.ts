import { jsonOf } from '../../../sbi/body.js';
import { dropHeader, editHeader, editJson, type Fault, hasHeader, only, restate, setHeader } from '../fault-kit.js';
import { answering, refusing, withStatus } from './fault-makers.js';
import { isDiscovery, queryOf, without } from './kit.js';

const PEER_INFO = '3gpp-sbi-nf-peer-info';

export const SERVER_FAULTS = {
  'validates-nothing': { summary: 'Makes the best of a request that breaks its schema.' },
  'stores-before-checking': { summary: 'Refuses a flawed profile, but has stored it.' },
  'errors-have-no-cause': { summary: 'Gives no cause.', ownError: editJson((problem) => without(problem, 'cause')) },
  'errors-name-no-parameter': {
    summary: 'Gives no invalidParams.',
    ownError: editJson((problem) => without(problem, 'invalidParams')),
  },
  'errors-are-successes': {
    summary: 'Answers 200 where it should refuse a request.',
    ownError: (response) => ({ ...response, status: 200 }),
  },
  'unknown-method-is-405': { summary: 'Answers 405 to a method that none of its resources has.' },
  'no-allow': { summary: 'Answers 405 without Allow.', ownError: dropHeader('allow') },
  'ignores-media-type': { summary: 'Reads any body as JSON.' },
  'no-accept-patch': {
    summary: 'Refuses a patch format without naming its own.',
    ownError: dropHeader('accept-patch'),
  },
  'no-accept-encoding': { summary: 'Never says which codings it takes.', toSender: dropHeader('accept-encoding') },
  'gzip-is-400': { summary: 'Reads a body in gzip as if it were plain.', toNrf: dropHeader('content-encoding') },
  'options-is-404': {
    summary: 'Answers OPTIONS with 404.',
    toSender: answering(({ method }) => method === 'OPTIONS', restate(404)),
  },
  'labels-answers-gzip': {
    summary: 'Labels its results gzip, whatever the requester accepts.',
    toSender: answering(isDiscovery, setHeader('content-encoding', 'gzip')),
  },
  'ignores-unknown-parameters': {
    summary: 'Changes a resource although the query has a parameter that it does not know.',
  },
  'refuses-the-unknown': {
    summary: 'Refuses a query parameter, a member, a service or a feature that it does not know.',
    toSender: refusing(
      (request) =>
        /later|requester-features/i.test(`${queryOf(request)} ${request.body}`) || jsonOf(request)?.requesterFeatures,
    ),
  },
  'refuses-control-headers': {
    summary: 'Refuses a request with a priority, an overload report or a load report.',
    toSender: refusing(({ headers }) => headers.some(([name]) => /^3gpp-sbi-(message-priority|oci|lci)$/.test(name))),
  },
  'no-peer-info': { summary: 'Never sends NF-Peer-Info.', toSender: dropHeader(PEER_INFO) },
  'peer-info-is-not-swapped': {
    summary: 'Names the consumer as the source of its answer.',
    toSender: editHeader(PEER_INFO, (line) => line.replace(/^.*dstinst/, 'srcinst')),
  },
  'no-tokens-for-itself': { summary: 'Grants no token for its own services.' },
  'ignores-tokens': { summary: 'Serves its own services whatever token comes.' },
  'refuses-its-own-tokens': { summary: 'Takes no token for its own services.' },
  'bad-token-is-400': {
    summary: 'Refuses a token for its own services with 400.',
    ownError: only(hasHeader('www-authenticate'), restate(400)),
  },
  'no-challenge': {
    summary: 'Answers 401 without a challenge.',
    ownError: withStatus(401, dropHeader('www-authenticate')),
  },
  'ignores-assertions': { summary: 'Does not verify client credentials assertions.' },
  'checks-only-the-signature': { summary: 'Takes any assertion that its consumer signed.' },
} satisfies Record<string, Fault>;
