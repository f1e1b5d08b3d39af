/** The choices that the standard leaves to an NRF. */
export interface NrfStyle {
  summary: string;
  oauth2: boolean;
  /** Leaves out an unchanged scope, reorders the scopes, names the producer by type, and prefers other error codes. */
  terse: boolean;
  /** Deregisters only with a token for nnrf-nfm. */
  demandsToken?: boolean;
}

export const NRF_STYLES = {
  full: {
    summary: "Grants what the producer's profile allows, and always states the scope.",
    oauth2: true,
    terse: false,
  },
  terse: {
    summary:
      'States the scope only when it differs, reorders it, says unauthorized_client when nothing is allowed, and 403 when the consumer is not named. Deregistration needs a token.',
    oauth2: true,
    demandsToken: true,
    terse: true,
  },
  minimal: { summary: 'Has no token endpoint.', oauth2: false, terse: true },
} satisfies Record<string, NrfStyle>;
