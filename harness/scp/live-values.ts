import { parseVia } from '../../sbi/headers/index.js';
import { headerValue } from '../../sbi/message.js';
import { senderTimestamp } from '../../sbi/timestamp.js';
import { type Exchange, NRF, SYSTEM } from '../lab/journal.js';
import type { Placeholders } from '../lab/placeholders.js';

/** Placeholders whose values are known only once a step begins. */
export const LIVE_PLACEHOLDERS = ['scp.name', 'two-seconds-ago'];

/** `scp.name` is how the SCP named itself in Via on the case's first forwarded request. */
export function liveValues(exchanges: Exchange[]): Placeholders {
  const forwarded = exchanges.find(({ from, to }) => from === SYSTEM && to !== NRF);
  const via = parseVia((forwarded && headerValue(forwarded.request, 'via')) ?? '');
  const name = via.ok ? via.value.at(-1)?.receivedBy : undefined;
  const values = new Map([['two-seconds-ago', senderTimestamp(Date.now() - 2000)]]);
  return name ? values.set('scp.name', name) : values;
}
