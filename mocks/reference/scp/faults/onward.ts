// Faults towards other proxies, with notifications and assertions, in the SCP's own errors and in what it may add.
import { headerValue, type Request, type Response } from '../../../../sbi/message.js';
import {
  type Alteration,
  dropHeader,
  editHeader,
  editJson,
  editLines,
  editPath,
  type Fault,
  hasCause,
  only,
  restate,
} from '../../fault-kit.js';

const ASSERTION = '3gpp-sbi-client-credentials';
const TARGET = '3gpp-sbi-target-apiroot';
const ALTERNATE_CHF = '3gpp-sbi-alternate-chf-id';

const isForProxy = (request: Request): boolean => headerValue(request, TARGET) !== undefined;
const withoutMember = (name: string): Alteration<Response> => editJson(({ [name]: _, ...rest }) => rest);
const isAboutHeader = (response: Response): boolean => /"cause":"\w+_IE_/.test(response.body.toString());

export const ONWARD_FAULTS = {
  'tunnels-with-connect': {
    summary: 'Asks a next hop for a tunnel.',
    toTarget: only(isForProxy, (request) => ({ ...request, method: 'CONNECT' })),
  },
  'omits-next-hop-prefix': {
    summary: "Leaves the next hop's prefix out of the path.",
    toTarget: only(
      isForProxy,
      editPath((path) => path.slice(path.indexOf('/nudm-'))),
    ),
  },
  'next-hop-gets-the-old-target': {
    summary: 'Gives a next hop the Target-apiRoot that came, whichever NF it has selected.',
    toTarget: only(
      isForProxy,
      editLines(TARGET, (_, { request }) => [headerValue(request, TARGET) ?? []].flat()),
    ),
  },
  'delegates-without-the-requester': { summary: 'Leaves discovery to a next hop, and keeps some factors from it.' },
  'adds-no-hop-limit': { summary: 'Adds no Max-Forward-Hops to a request that has none.' },
  'drops-inter-plmn-headers': {
    summary: 'Removes Originating-Network-Id.',
    toTarget: dropHeader('3gpp-sbi-originating-network-id'),
  },
  'does-not-intercept': { summary: 'Serves only requests that are addressed to it.' },
  'ignores-message-class': { summary: 'Takes the first default subscription of a type, whatever its class.' },
  'reselected-default-keeps-its-path': { summary: "Puts the old path behind the new consumer's default URI." },
  'ignores-default-binding': { summary: 'Ignores the binding of a default subscription.' },
  'reselects-consumers-by-service-only': { summary: 'Finds no other consumer when the binding names no service.' },
  'keeps-old-callback-prefix': { summary: "Ignores the new consumer's callback prefix." },
  'loses-old-callback-prefix': { summary: 'Drops the callback prefix when the new consumer has none.' },
  'ignores-the-challenged-scope': { summary: 'After a challenge, asks for the same scopes again.' },
  'drops-assertion': { summary: "Removes the consumer's assertion.", toTarget: dropHeader(ASSERTION) },
  'drops-source-assertion': {
    summary: "Removes the source NF's assertion.",
    toTarget: dropHeader('3gpp-sbi-source-nf-client-credentials'),
  },
  'no-assertion-for-the-nrf': {
    summary: "Leaves the consumer's assertion off its token requests.",
    toNrf: dropHeader(ASSERTION),
  },
  'merges-duplicate-keys': {
    summary: 'Parses and rewrites a JSON body, which leaves one of two equal keys.',
    toTarget: editJson((content) => content),
  },
  'refused-assertion-is-401': {
    summary: "Turns a producer's refusal of an assertion into a 401.",
    toSender: only(hasCause('CCA_VERIFICATION_FAILURE'), restate(401)),
  },
  'bad-header-is-500': {
    summary: 'Answers 500 to a routing header that is wrong or missing.',
    ownError: only(isAboutHeader, restate(500, 'SYSTEM_FAILURE')),
  },
  'bad-header-is-422': {
    summary: 'Gives the cause of a wrong or missing header with 422.',
    ownError: only(isAboutHeader, restate(422)),
  },
  'bad-header-is-not-named': {
    summary: 'Does not say which header is wrong or missing.',
    ownError: only(isAboutHeader, withoutMember('invalidParams')),
  },
  'unusual-statuses-become-500': {
    summary: 'Turns the statuses that it seldom sees into 500.',
    toSender: only(({ status }) => [202, 300, 303, 405, 501, 502].includes(status), restate(500)),
  },
  'drops-accept-encoding': {
    summary: 'Removes Accept-Encoding from answers.',
    toSender: dropHeader('accept-encoding'),
  },
  'lists-no-versions': {
    summary: 'Does not say which API versions there are.',
    ownError: only(hasCause('INVALID_API'), withoutMember('supportedApiVersions')),
  },
  'explains-no-mismatch': {
    summary: 'Does not say why no producer matches.',
    ownError: only(hasCause('NF_DISCOVERY_FAILURE'), withoutMember('noProfileMatchInfo')),
  },
  'lists-no-attempts': {
    summary: 'Does not say which instances it tried.',
    ownError: editHeader('3gpp-sbi-response-info', (line) => line.replace(/; nfinst=.*/, '')),
  },
  'keeps-old-destination': { summary: 'Leaves dstinst in NF-Peer-Info as it came.' },
  'names-no-alternate-chf': { summary: 'Adds no Alternate-Chf-Id.' },
  'drops-alternate-chf': { summary: 'Removes Alternate-Chf-Id.', toSender: dropHeader(ALTERNATE_CHF) },
} satisfies Record<string, Fault>;
