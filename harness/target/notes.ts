import type { Target } from './target.js';

/** The settings that qualify a verdict, which every report must show. */
export function notesOn({ tls, identities, lab }: Target): string[] {
  return [
    ...(tls?.verify === false ? ["TLS verification is off: the system's certificates were not checked."] : []),
    ...(identities ? ['The target pins identities, so the cases that need other ones were not played.'] : []),
    ...(lab.signingKey?.file ? ["The lab signed tokens with the target's own key, so they are masked."] : []),
  ];
}
