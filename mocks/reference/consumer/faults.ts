import type { Request } from '../../../sbi/message.js';
import { dropHeader, editHeader, type Fault, type Faults, hasHeader, only, restate, setHeader } from '../fault-kit.js';
import { BINDING, CORRELATION, ROUTING_BINDING } from '../nf-kit.js';

const SCOPE = '3gpp-sbi-access-scope';
const OTHER_SCOPES = '3gpp-sbi-other-access-scopes';
const factor = (name: string): string => `3gpp-sbi-discovery-${name}`;

export const CONSUMER_FAULTS = {
  'selects-by-itself': { summary: 'Names an NF set, and leaves neither discovery nor tokens to the SCP.' },
  'no-requester-nf-type': {
    summary: 'Delegates discovery without requester-nf-type.',
    toTarget: dropHeader(factor('requester-nf-type')),
  },
  'no-requester-instance': {
    summary: 'Does not say which instance it is.',
    toTarget: dropHeader(factor('requester-nf-instance-id')),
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
  'cache-by-scope-alone': { summary: 'Sends a token to another audience.' },
  'cache-ignores-set': { summary: 'Sends a token to another NF set.' },
  'cache-ignores-plmn': { summary: 'Sends a token to another PLMN.' },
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
  'two-imsis': {
    summary: 'Sends two identifiers of one type.',
    toTarget: editHeader(CORRELATION, (line) => `${line}; imsi-001019999999999`),
  },
} satisfies Record<string, Fault>;

export type ConsumerFaultName = keyof typeof CONSUMER_FAULTS;
export type ConsumerFaults = Faults<ConsumerFaultName>;
