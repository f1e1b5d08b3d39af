/** The choices that the standard leaves to an NRF. */
export interface NrfStyle {
  summary: string;
  oauth2: boolean;
  /** Says as little as it may, and prefers other error codes. */
  terse: boolean;
  /** Deregisters only with a token for nnrf-nfm. */
  demandsToken?: boolean;
  /** Has none of the options. */
  plain?: boolean;
}

export const NRF_STYLES = {
  full: {
    summary: "Has every option. Grants what the producer's profile allows, and always states the scope.",
    oauth2: true,
    terse: false,
  },
  terse: {
    summary:
      'States the scope only when it differs, reorders it, says unauthorized_client when nothing is allowed, and 403 when the consumer is not named. Deregistration needs a token. Notifies changes alone, answers a patch with 204, and gives relative Locations.',
    oauth2: true,
    demandsToken: true,
    terse: true,
  },
  minimal: {
    summary:
      'Has no token endpoint, lets nobody list or read profiles, ignores assertions and many filters, and sets its own timers.',
    oauth2: false,
    terse: true,
    plain: true,
  },
} satisfies Record<string, NrfStyle>;
