import { randomUUID } from 'node:crypto';
import { signAssertion } from '../../../mocks/assertion.js';
import type { Credential } from '../../../mocks/certificates.js';
import type { HeaderLines } from '../../../sbi/message.js';
import type { Lab } from '../../lab/lab.js';
import type { StepParties } from './peers.js';
import type { ScpStep } from './schema.js';

/** The built-in SCP trusts no CA, so a lab without certificates makes one that it does not keep. */
async function credentialOf({ tls }: Lab, nfInstanceId: string, nfType: string): Promise<Credential> {
  if (tls) return tls.credentialOf(nfInstanceId, nfType);
  const { createAuthority, issueCertificate } = await import('../../../mocks/certificates.js');
  return issueCertificate(await createAuthority(), nfInstanceId, [`urn:uuid:${nfInstanceId}`], [nfType]);
}

/** The consumer's client credentials assertion, and where the step asks for it that of an NF on whose behalf it acts. */
export async function assertionHeaders(
  lab: Lab,
  step: ScpStep,
  { sender, receiver }: StepParties,
): Promise<HeaderLines> {
  const sign = async (id: string, nfType: string): Promise<string> =>
    signAssertion(await credentialOf(lab, id, nfType), id, receiver.nfType);
  const own: HeaderLines = [['3gpp-sbi-client-credentials', await sign(sender.nfInstanceId, sender.nfType)]];
  if (step.assertion !== 'with-source') return own;
  return [...own, ['3gpp-sbi-source-nf-client-credentials', await sign(randomUUID(), 'NWDAF')]];
}
