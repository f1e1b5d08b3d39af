import { dropHeader, editHeader, editPath, type Fault, hasCause, only, restate } from '../../fault-kit.js';

const PRODUCER_ID = '3gpp-sbi-producer-id';
const dropProducerId = dropHeader(PRODUCER_ID);

export const SELECTION_FAULTS = {
  'no-delegated-discovery': { summary: 'Selects only within a named set or instance.' },
  'drops-discovery-factors': { summary: 'Discovers by NF type and service name alone.' },
  'cache-ignores-factors': { summary: 'Caches discovery results by NF type and service name alone.' },
  'drops-unknown-factors': {
    summary: 'Keeps a factor that it does not know from the NRF.',
    toNrf: editPath((path) => path.replace(/&x-[^&]*/, '')),
  },
  'takes-first-service': { summary: "Uses a profile's first service, whatever its name or version." },
  'no-match-is-504': {
    summary: 'Answers 504 when nothing matches.',
    ownError: only(hasCause('NF_DISCOVERY_FAILURE'), restate(504, 'TARGET_NF_NOT_REACHABLE')),
  },
  'ignores-nrf-uri': { summary: 'Always asks its configured NRF.' },
  'ignores-selection-info': { summary: 'Ignores Selection-Info.' },
  'ignores-selection-criteria': { summary: 'Obeys reselection=true, but none of the not-select parameters.' },
  'reselects-by-binding-only': { summary: 'Gives up at a refused connection unless there is a Routing-Binding.' },
  'no-producer-id': {
    summary: 'Never says which producer it selected.',
    toSender: dropProducerId,
    ownError: dropProducerId,
  },
  'no-producer-id-on-errors': {
    summary: 'Says it on successes only.',
    toSender: only(({ status }) => status >= 400, dropProducerId),
  },
  'producer-id-has-instance-only': {
    summary: 'Producer-Id has the NF instance alone.',
    toSender: editHeader(PRODUCER_ID, (line) => line.split(';')[0] ?? ''),
  },
  'set-and-group-lost-on-cache-hit': {
    summary: 'Returns set and group ids after a discovery, but not after a cache hit.',
  },
  'adds-second-producer-id': { summary: 'Adds its Producer-Id beside one that is there.' },
  'no-target-api-root-in-response': {
    summary: 'Never returns the apiRoot that it selected.',
    toSender: dropHeader('3gpp-sbi-target-apiroot'),
  },
  'keeps-relative-location': { summary: 'Passes a relative Location on as it is.' },
  'resolves-location-against-root': {
    summary: "Resolves a relative Location against the producer's authority, not the request's URI.",
  },
  'drops-location': { summary: 'Removes Location.', toSender: dropHeader('location') },
} satisfies Record<string, Fault>;
