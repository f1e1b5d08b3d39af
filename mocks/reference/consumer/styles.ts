import type { ReferenceOptions } from '../nf-kit.js';
import { DIRECT_FAULTS, SELECTING_FAULTS } from './faults.js';

/** The choices that the standard leaves to a consumer. */
export interface ConsumerStyle {
  summary: string;
  /** Uses no SCP. */
  direct: boolean;
  /** Behind an SCP, it discovers and fetches its tokens itself (model C). */
  selects: boolean;
  /** Uses the optional mechanisms: overload control, reselection, retries and the optional headers. */
  options: boolean;
  oauth2: boolean;
  otherScopes: boolean;
  /** Sends Access-Scope and every factor even with a token that makes them needless, a GPSI beside the SUPI, and an assertion in place of its instance id. */
  verbose: boolean;
  retriesAfterChallenge: boolean;
  binding: boolean;
  groups: boolean;
  correlation: boolean;
}

const FULL: ConsumerStyle = {
  summary: 'An AMF with every capability, which repeats a challenged request without its token.',
  direct: false,
  selects: false,
  options: true,
  oauth2: true,
  otherScopes: true,
  verbose: false,
  retriesAfterChallenge: true,
  binding: true,
  groups: true,
  correlation: true,
};

export const CONSUMER_STYLES = {
  full: FULL,
  minimal: {
    ...FULL,
    summary: 'Delegates discovery, and has no OAuth 2.0, binding or correlation.',
    options: false,
    oauth2: false,
    otherScopes: false,
    binding: false,
    groups: false,
    correlation: false,
  },
  verbose: {
    ...FULL,
    summary:
      "Always sends Access-Scope and an assertion, adds a GPSI, echoes, prefers a member's binding, never retries, and has no groups.",
    otherScopes: false,
    options: false,
    verbose: true,
    retriesAfterChallenge: false,
    groups: false,
  },
  direct: {
    ...FULL,
    summary: 'Uses no SCP: it discovers its producers, and fetches and caches a token for each instance.',
    direct: true,
  },
  selecting: {
    ...FULL,
    summary: 'Discovers, selects and fetches its tokens itself, and sends through an SCP (model C).',
    selects: true,
  },
} satisfies Record<string, ConsumerStyle>;

/** A fault that shows in one style only brings that style with it. */
export function styleOf({ style, faults = [] }: Omit<ReferenceOptions, 'port'> = {}): ConsumerStyle {
  const chosen: ConsumerStyle = CONSUMER_STYLES[(style ?? 'full') as keyof typeof CONSUMER_STYLES];
  if (faults.some((name) => name in SELECTING_FAULTS)) return { ...chosen, selects: true };
  return faults.some((name) => name in DIRECT_FAULTS) ? { ...chosen, direct: true } : chosen;
}
