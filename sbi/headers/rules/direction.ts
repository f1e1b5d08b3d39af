import { type CustomHeaderName, HEADERS } from '../catalogue.js';
import type { Field } from '../syntax/match.js';
import { type Direction, type Finding, finding } from './finding.js';

// The tables of 5.2.3.2.1 and 5.2.3.3.1 describe these for one direction, but do not forbid the other.
const DEFINED_FOR: Partial<Record<CustomHeaderName, Direction>> = {
  '3gpp-sbi-access-scope': 'request',
  '3gpp-sbi-other-access-scopes': 'request',
  '3gpp-sbi-consumer-info': 'request',
  '3gpp-sbi-interplmn-purpose': 'request',
  '3gpp-sbi-max-forward-hops': 'request',
  '3gpp-sbi-max-rsp-time': 'request',
  '3gpp-sbi-notif-accepted-encoding': 'request',
  '3gpp-sbi-nrf-uri-callback': 'request',
  '3gpp-sbi-originating-network-id': 'request',
  '3gpp-sbi-request-info': 'request',
  '3gpp-sbi-retry-info': 'request',
  '3gpp-sbi-selection-info': 'request',
  '3gpp-sbi-source-nf-client-credentials': 'request',
  '3gpp-sbi-access-token': 'response',
  '3gpp-sbi-producer-id': 'response',
  '3gpp-sbi-response-info': 'response',
  '3gpp-sbi-target-nf-group-id': 'response',
  '3gpp-sbi-target-nf-id': 'response',
};

const FORBIDDEN_PEER: Record<Direction, string> = { request: 'srcfqdn', response: 'dstfqdn' };

export function checkDirection(header: CustomHeaderName, fields: Field[], direction: Direction): Finding[] {
  const { clause } = HEADERS[header];
  if (header === '3gpp-sbi-routing-binding' && direction === 'response') {
    return [finding('forbidden-direction', 'a routing binding is not allowed in a response')];
  }
  if (header === '3gpp-sbi-nf-peer-info' && fields.some(({ name }) => name === FORBIDDEN_PEER[direction])) {
    return [finding('forbidden-direction', `${FORBIDDEN_PEER[direction]} is not allowed in a ${direction}`, clause)];
  }
  const usual = DEFINED_FOR[header] ?? direction;
  if (usual === direction) return [];
  return [finding('unexpected-direction', `this header is defined for ${usual}s, but came in a ${direction}`, clause)];
}
