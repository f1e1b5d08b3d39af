import { randomUUID } from 'node:crypto';
import type { HeaderLines } from '../../../sbi/message.js';
import { assertionOf } from '../../lab/assertions.js';
import type { Lab } from '../../lab/lab.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { ProducerStep } from './schema.js';

/** The assertions of a request. `sourceId` is the source NF that its token names, if it names one. */
export async function assertionHeaders(
  lab: Lab,
  { nfType, consumerType, clientCredentials }: ProducerTarget,
  kind: ProducerStep['assertion'],
  { consumerId, sourceId }: { consumerId: string; sourceId?: string },
): Promise<HeaderLines> {
  if (!kind && !clientCredentials) return [];
  const consumer = { nfType: consumerType, nfInstanceId: kind === 'of-another' ? randomUUID() : consumerId };
  const own: HeaderLines = [['3gpp-sbi-client-credentials', await assertionOf(lab, consumer, nfType, kind)]];
  if (!sourceId) return own;
  const source = { nfType: 'NWDAF', nfInstanceId: kind === 'source-of-another' ? randomUUID() : sourceId };
  const ofSource = await assertionOf(lab, source, nfType, kind === 'source-badly-signed' ? 'badly-signed' : undefined);
  return [...own, ['3gpp-sbi-source-nf-client-credentials', ofSource]];
}
