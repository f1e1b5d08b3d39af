import { randomUUID } from 'node:crypto';
import type { HeaderLines } from '../../../sbi/message.js';
import { assertionOf } from '../../lab/assertions.js';
import type { Lab } from '../../lab/lab.js';
import type { StepParties } from './peers.js';
import type { ScpStep } from './schema.js';

/** The consumer's client credentials assertion, and where the step asks for it that of an NF on whose behalf it acts. */
export async function assertionHeaders(
  lab: Lab,
  step: ScpStep,
  { sender, receiver }: StepParties,
): Promise<HeaderLines> {
  const own: HeaderLines = [['3gpp-sbi-client-credentials', await assertionOf(lab, sender, receiver.nfType)]];
  if (step.assertion !== 'with-source') return own;
  const source = await assertionOf(lab, { nfInstanceId: randomUUID(), nfType: 'NWDAF' }, receiver.nfType);
  return [...own, ['3gpp-sbi-source-nf-client-credentials', source]];
}
