import { dropHeader, editHeader, type Fault } from '../fault-kit.js';
import { CLIENT_FAULTS, RESELECTION_FAULTS } from '../nf-client-faults.js';
import { BINDING } from '../nf-kit.js';

export const ALTERNATE_CHF = '3gpp-sbi-alternate-chf-id';
const CALLBACK = '3gpp-sbi-callback';

export const DIRECT_FAULTS = {
  ...RESELECTION_FAULTS,
  'default-keeps-its-path': {
    summary: "After a reselection, keeps the path of the first consumer's default subscription.",
  },
  'default-is-unbound': { summary: "Leaves the binding in a consumer's profile off its default notifications." },
} satisfies Record<string, Fault>;

export const CHF_FAULTS = {
  'no-alternate-chf': { summary: 'Does not name its partner CHF.', toSender: dropHeader(ALTERNATE_CHF) },
  'default-is-unmarked': {
    summary: 'Does not tell its SCP that a discovered default notification is one.',
    toTarget: dropHeader(CALLBACK),
  },
  'no-callback-prefix': { summary: "Knows a callback's prefix, and does not give it in Request-Info." },
} satisfies Record<string, Fault>;

export const NOTIFICATION_FAULTS = {
  ...CLIENT_FAULTS,
  ...DIRECT_FAULTS,
  ...CHF_FAULTS,
  'no-callback-version': {
    summary: 'Leaves the API version out of 3gpp-Sbi-Callback.',
    toTarget: editHeader(CALLBACK, (line) => line.replace(/;.*/, '')),
  },
  'loses-callback-prefix': {
    summary: "Takes a callback's prefix off the path, and leaves it out of Target-apiRoot.",
    toTarget: editHeader('3gpp-sbi-target-apiroot', (line) => new URL(line).origin),
  },
  'no-consumer-type': {
    summary: "Does not tell its SCP the consumer's NF type.",
    toTarget: dropHeader('3gpp-sbi-discovery-target-nf-type'),
  },
  'forgets-nrf-uri': { summary: "Does not pass on the consumer's NRF.", toTarget: dropHeader('3gpp-sbi-nrf-uri') },
  'keeps-dead-subscription': { summary: 'Goes on notifying a consumer that no longer knows the subscription.' },
  'keeps-old-consumers-binding': { summary: 'Keeps a binding when another consumer takes the subscription over.' },
  'knows-only-its-subscriber': { summary: "Refuses an update from another consumer of the subscriber's set." },
  'ignores-groups': { summary: 'Applies a group update to one subscription only.' },
  'group-update-hits-all': { summary: 'Applies a group update to every subscription.' },
  'throttles-service-requests': { summary: "Applies a consumer's overload report to that NF's own services too." },
  'own-binding-unscoped': {
    summary: 'Subscribing for another NF, gives its own indication no scope.',
    toTarget: editHeader(BINDING, (line) => line.replace('; scope=subscription-events', '')),
  },
  'drops-consumer-info': {
    summary: 'Does not pass Consumer-Info upstream.',
    toTarget: dropHeader('3gpp-sbi-consumer-info'),
  },
  'keeps-upstream-resource': { summary: 'Drops a late request, and leaves what it created upstream.' },
  'relays-upstream-overload': { summary: 'Answers 504, not 502, when the next NF is overloaded.' },
} satisfies Record<string, Fault>;
