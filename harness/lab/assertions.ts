import { randomUUID } from 'node:crypto';
import { signAssertion } from '../../mocks/assertion.js';
import type { Credential } from '../../mocks/certificates.js';
import type { Lab } from './lab.js';
import type { KnownNf } from './recording.js';

export const ASSERTION_FLAWS = ['badly-signed', 'other-audience', 'expired', 'other-certificate'] as const;

/** Well beyond any allowance for clock skew. */
const LONG_AGO_MS = 1_200_000;

let passingAuthority: Promise<Credential> | undefined;

/** The built-in systems trust no CA, so a lab without certificates makes one that it does not keep. */
async function credentialOf({ tls }: Lab, nfInstanceId: string, nfType: string): Promise<Credential> {
  if (tls) return tls.credentialOf(nfInstanceId, nfType);
  const { createAuthority, issueCertificate } = await import('../../mocks/certificates.js');
  passingAuthority ??= createAuthority();
  return issueCertificate(await passingAuthority, nfInstanceId, [`urn:uuid:${nfInstanceId}`], [nfType]);
}

/** The same claims under a signature with one character changed. */
export function badlySigned(jws: string): string {
  return jws.replace(/\.([^.])([^.]*)$/, (_, first, rest) => `.${first === 'A' ? 'B' : 'A'}${rest}`);
}

/** A mock NF's client credentials assertion for the NRF and one type of producer. Any name but those of ASSERTION_FLAWS gives a valid one. */
export async function assertionOf(
  lab: Lab,
  { nfInstanceId, nfType }: Pick<KnownNf, 'nfInstanceId' | 'nfType'>,
  producerType: string,
  flaw?: string,
): Promise<string> {
  const credential = await credentialOf(lab, flaw === 'other-certificate' ? randomUUID() : nfInstanceId, nfType);
  const otherType = producerType === 'NSSF' ? 'BSF' : 'NSSF';
  const audience = flaw === 'other-audience' ? [otherType] : [...new Set(['NRF', producerType])];
  const time = Date.now() - (flaw === 'expired' ? LONG_AGO_MS : 0);
  const assertion = await signAssertion(credential, nfInstanceId, audience, time);
  return flaw === 'badly-signed' ? badlySigned(assertion) : assertion;
}
