import type { ReferenceOptions } from '../nf-kit.js';
import { CHF_FAULTS, DIRECT_FAULTS } from './notification-faults.js';

/** The choices that the standard leaves to a producer. */
export interface ProducerStyle {
  summary: string;
  nfType: string;
  /** Uses the optional mechanisms: overload control, reselection, assertions, late requests, the optional claims and headers. */
  options: boolean;
  /** Leaves the choice of a default subscription to its SCP. */
  delegates: boolean;
  /** `checked`: it serves a request without a token, and validates one that comes. */
  tokens: 'required' | 'checked';
  operationScopes: boolean;
  echoes: 'always' | 'on-success' | 'never';
  binding: boolean;
  announcesMembers: boolean;
  /** Sends through an SCP, where its NRF knows one. */
  usesScp: boolean;
  /** Names the subscriber on a success, though the request had no correlation header. */
  addsCorrelation: boolean;
  /** Uses NOTE 5 of 5.2.7.2, and leaves out every other optional part. Refuses gzip and large bodies, allows for clock skew, and ignores a token's set. */
  terse: boolean;
}

const FULL: ProducerStyle = {
  summary: 'A UDM with every capability, which demands a token with operation-level scopes.',
  nfType: 'UDM',
  options: true,
  delegates: true,
  tokens: 'required',
  operationScopes: true,
  echoes: 'always',
  usesScp: true,
  addsCorrelation: true,
  binding: true,
  announcesMembers: true,
  terse: false,
};

export const PRODUCER_STYLES = {
  full: FULL,
  minimal: {
    summary: 'Demands no token, has no binding or correlation, and answers an unknown API version with a bare 404.',
    nfType: 'UDM',
    options: false,
    delegates: false,
    tokens: 'checked',
    operationScopes: false,
    echoes: 'never',
    usesScp: false,
    addsCorrelation: false,
    binding: false,
    announcesMembers: false,
    terse: true,
  },
  tolerant: {
    summary: 'Serves a request without a token, needs only the service-level scope, and echoes only on success.',
    nfType: 'UDM',
    options: false,
    delegates: false,
    tokens: 'checked',
    operationScopes: false,
    echoes: 'on-success',
    usesScp: false,
    addsCorrelation: false,
    binding: true,
    announcesMembers: false,
    terse: true,
  },
  direct: {
    ...FULL,
    summary: 'Uses no SCP: it discovers default subscriptions, and reselects its consumers.',
    usesScp: false,
    delegates: false,
  },
  chf: {
    ...FULL,
    summary: "A CHF by type, with the UDM's operations. It has no binding, and discovers for itself behind an SCP.",
    nfType: 'CHF',
    delegates: false,
    binding: false,
    announcesMembers: false,
  },
} satisfies Record<string, ProducerStyle>;

/** A fault that shows in one style only brings that style with it. */
export function styleOf({ style = 'full', faults = [] }: Omit<ReferenceOptions, 'port'> = {}): ProducerStyle {
  if (faults.some((name) => name in CHF_FAULTS)) return PRODUCER_STYLES.chf;
  const chosen: ProducerStyle = PRODUCER_STYLES[style as keyof typeof PRODUCER_STYLES];
  return faults.some((name) => name in DIRECT_FAULTS) ? { ...chosen, usesScp: false, delegates: false } : chosen;
}
