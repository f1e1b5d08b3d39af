import { randomUUID } from 'node:crypto';
import { signAssertion } from '../../mocks/assertion.js';
import type { Credential } from '../../mocks/certificates.js';
import type { Lab } from './lab.js';
import type { KnownNf } from './recording.js';

export const ASSERTION_FLAWS = ['badly-signed', 'other-audience', 'expired', 'other-certificate'] as const;

/** Well beyond any allowance for clock skew. */
const LONG_AGO_MS = 1_200_000;

/** The built-in systems trust no CA, so a lab without certificates makes one that it does not keep. */
async function credentialOf({ tls }: Lab, nfInstanceId: string, nfType: string): Promise<Credential> {
  if (tls) return tls.credentialOf(nfInstanceId, nfType);
  const { createAuthority, issueCertificate } = await import('../../mocks/certificates.js');
  return issueCertificate(await createAuthority(), nfInstanceId, [`urn:uuid:${nfInstanceId}`], [nfType]);
}

/** A mock NF's client credentials assertion for the NRF and one type of producer. */
export async function assertionOf(
  lab: Lab,
  { nfInstanceId, nfType }: Pick<KnownNf, 'nfInstanceId' | 'nfType'>,
  producerType: string,
  flaw?: (typeof ASSERTION_FLAWS)[number],
): Promise<string> {
  const credential = await credentialOf(lab, flaw === 'other-certificate' ? randomUUID() : nfInstanceId, nfType);
  const otherType = producerType === 'NSSF' ? 'BSF' : 'NSSF';
  const audience = flaw === 'other-audience' ? [otherType] : [...new Set(['NRF', producerType])];
  const sign = (time: number): Promise<string> => signAssertion(credential, nfInstanceId, audience, time);
  const assertion = await sign(Date.now() - (flaw === 'expired' ? LONG_AGO_MS : 0));
  if (flaw !== 'badly-signed') return assertion;
  const other = await sign(0);
  return assertion.slice(0, assertion.lastIndexOf('.')) + other.slice(other.lastIndexOf('.'));
}
