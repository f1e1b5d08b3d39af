import { parseVia } from '../../../sbi/headers/index.js';
import { headerValue, type Request } from '../../../sbi/message.js';
import { Rejection } from './call.js';
import type { ScpSetup } from './setup.js';

/** TS 29.500 6.10.10.3. */
export function rejectLoop(request: Request, { fqdn, style, faults }: ScpSetup): void {
  if (!style.extras || faults.has('no-loop-detection')) return;
  const via = parseVia(headerValue(request, 'via') ?? '');
  const names = via.ok ? via.value.map(({ receivedBy }) => receivedBy.toLowerCase()) : [];
  const searched = faults.has('loop-check-reads-last-entry') ? names.slice(-1) : names;
  const own = `scp-${fqdn}`;
  const isOwn = (name: string): boolean => (faults.has('loop-check-matches-part') ? name.includes(own) : name === own);
  if (searched.some(isOwn)) throw new Rejection(400, { cause: 'MSG_LOOP_DETECTED' });
}
