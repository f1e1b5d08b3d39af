import { jsonOf } from '../../../sbi/body.js';
import type { Request } from '../../../sbi/message.js';
import { dropHeader, editHeader, editJson, type Fault, only, restate, setHeader } from '../fault-kit.js';
import { answering, refusing, withStatus } from './fault-makers.js';
import { isListing, isRegistration, isRetrieval, isUpdate, withJson, without, withoutParameters } from './kit.js';

const unlisted = (...names: string[]): Fault['toNrf'] =>
  only(isListing, (request: Request) => withoutParameters(request, (name) => names.includes(name)));

export const MANAGEMENT_FAULTS = {
  'refuses-custom-types': {
    summary: 'Refuses a profile of an NF type that 3GPP has not defined.',
    toSender: refusing((request) => String(jsonOf(request)?.nfType).startsWith('CUSTOM')),
  },
  'drops-unknown-members': {
    summary: 'Stores neither customInfo nor vendor-specific members, nor nfServiceList.',
    toNrf: only(
      isRegistration,
      editJson((profile) => without(profile, 'customInfo', 'vendorSpecific-032473', 'nfServiceList')),
    ),
  },
  'echoes-write-only-members': {
    summary: 'Returns nfProfileChangesSupportInd.',
    toSender: answering(
      isRegistration,
      editJson((profile) => ({ ...profile, nfProfileChangesSupportInd: true })),
    ),
  },
  'merges-replacements': { summary: 'Keeps what a replacement leaves out.' },
  'ignores-patches': {
    summary: 'Accepts a patch of a profile, and changes nothing.',
    toNrf: only(isUpdate, (request) => withJson(request, [{ op: 'add', path: '/locality', value: 'here' }])),
  },
  'keeps-half-a-patch': { summary: 'Keeps the first operation of a patch that fails.' },
  'conflict-is-400': {
    summary: 'Answers 400 to a patch that cannot be applied.',
    ownError: withStatus(409, restate(400)),
  },
  'ignores-if-match': { summary: 'Applies a patch whatever its If-Match says.', toNrf: dropHeader('if-match') },
  'refuses-every-tag': {
    summary: 'Answers 412 to the current entity tag too.',
    toNrf: editHeader('if-match', () => '"other"'),
  },
  'no-entity-tags': { summary: 'Gives no entity tags.', toSender: dropHeader('etag') },
  'weak-entity-tags': { summary: 'Gives weak entity tags.', toSender: editHeader('etag', (tag) => `W/${tag}`) },
  'one-entity-tag': {
    summary: 'Gives the same entity tag in every answer, that to a heartbeat too.',
    toSender: setHeader('etag', '"1"'),
  },
  'never-suspends': { summary: 'Keeps a silent NF discoverable.' },
  'forbids-retrieval': { summary: 'Lets nobody list or read profiles.' },
  'returns-a-bare-profile': {
    summary: 'Leaves the services out of a profile that is read.',
    toSender: answering(
      isRetrieval,
      editJson((profile) => without(profile, 'nfServices')),
    ),
  },
  'list-says-items': {
    summary: 'Calls the links of a list "items".',
    toSender: answering(
      isListing,
      editJson(({ _links, ...list }) => ({ ...list, _links: { items: Object(_links).item } })),
    ),
  },
  'list-is-plain-json': {
    summary: 'Labels a list application/json.',
    toSender: answering(isListing, setHeader('content-type', 'application/json')),
  },
  'list-has-no-count': {
    summary: 'Leaves totalItemCount out of a list.',
    toSender: editJson((list) => without(list, 'totalItemCount')),
  },
  'lists-everything': {
    summary: 'Ignores the type, the limit and the page of a list.',
    toNrf: unlisted('nf-type', 'limit', 'page-number', 'page-size'),
  },
} satisfies Record<string, Fault>;
