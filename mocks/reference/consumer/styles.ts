/** The choices that the standard leaves to a consumer. */
export interface ConsumerStyle {
  summary: string;
  oauth2: boolean;
  otherScopes: boolean;
  /** Sends Access-Scope and every factor even with a token that makes them needless, and a GPSI beside the SUPI. */
  verbose: boolean;
  retriesAfterChallenge: boolean;
  binding: boolean;
  groups: boolean;
  correlation: boolean;
}

const FULL: ConsumerStyle = {
  summary: 'An AMF with every capability, which repeats a challenged request without its token.',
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
    oauth2: false,
    otherScopes: false,
    binding: false,
    groups: false,
    correlation: false,
  },
  verbose: {
    ...FULL,
    summary: "Always sends Access-Scope, adds a GPSI, prefers a member's binding, never retries, and has no groups.",
    otherScopes: false,
    verbose: true,
    retriesAfterChallenge: false,
    groups: false,
  },
} satisfies Record<string, ConsumerStyle>;
