export type Level = 'shall' | 'should';
export type Direction = 'request' | 'response';

export const HEADER_RULES = {
  grammar: {
    clause: '5.2.3',
    level: 'shall',
    summary: 'Each custom header follows its grammar.',
  },
  'repeated-header': {
    clause: '5.2.3',
    level: 'shall',
    summary: 'Only a header that is a comma-separated list comes on several lines (RFC 9110, 5.3).',
  },
  'forbidden-direction': {
    clause: '6.12.1',
    level: 'shall',
    summary: 'A routing binding and a dstfqdn peer travel only in requests, a srcfqdn peer only in responses.',
  },
  'unexpected-direction': {
    clause: '5.2.3',
    level: 'should',
    summary: 'A header that is defined for requests stays out of responses, and the other way round.',
  },
  'repeated-identifier': {
    clause: '6.13.2.1',
    level: 'should',
    summary: 'Correlation information holds at most one UE identifier of each type.',
  },
  'identifier-format': {
    clause: '5.2.3',
    level: 'shall',
    summary: 'UE, instance, set, slice and host identifiers have the format of their type.',
  },
  'binding-identifiers': {
    clause: '5.2.3.2.5',
    level: 'shall',
    summary: 'A binding indication carries the identifiers that its level needs.',
  },
  'parameter-combination': {
    clause: '5.2.3',
    level: 'shall',
    summary: 'A parameter comes with those that it depends on, and without those that it excludes.',
  },
  'parameter-value': {
    clause: '5.2.3',
    level: 'shall',
    summary: 'Flags, timestamps, NRF addresses and client assertions hold what their clause prescribes.',
  },
  'percent-encoding': {
    clause: '5.2.3.1',
    level: 'shall',
    summary: 'A token encodes the percent sign and the characters that it cannot hold, and nothing else.',
  },
  'repeated-scope': {
    clause: '5.2.3.3.14',
    level: 'shall',
    summary: 'The other access scopes do not repeat a scope that the request requires.',
  },
  'discovery-value': {
    clause: '5.2.3.2.7',
    level: 'shall',
    summary: 'A discovery header has the type and format of the discovery parameter that it conveys.',
  },
} as const satisfies Record<string, { clause: string; level: Level; summary: string }>;

export type HeaderRule = keyof typeof HEADER_RULES;

export interface Finding {
  rule: HeaderRule;
  /** The clause for this header, which may be narrower than the rule's. */
  clause: string;
  level: Level;
  message: string;
  /** The standard itself uses this form elsewhere, so it is no ground to fail a sender. */
  disputed?: true;
}

export function finding(rule: HeaderRule, message: string, clause: string = HEADER_RULES[rule].clause): Finding {
  return { rule, clause, level: HEADER_RULES[rule].level, message };
}

export function repeatedHeader(clause: string): Finding {
  return finding('repeated-header', 'this header is not a comma-separated list, but comes on several lines', clause);
}
