import { INSTANCES_PATH } from '../../mocks/nrf/nrf.js';
import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { NO_BODY } from '../../sbi/message.js';
import type { Lab } from './lab.js';

/** What the system, an NF of this type, has registered at the mock NRF. `others` are the lab's own NFs. */
export async function ownProfileAt(
  { nrf, target }: Lab,
  nfType: string,
  others: { nfInstanceId?: unknown }[],
): Promise<JsonObject | undefined> {
  const known = [...others, ...(target.lab.nrf?.profiles ?? [])].map((one) =>
    String(Object(one).nfInstanceId).toLowerCase(),
  );
  const id = nrf.instanceIds(nfType).findLast((one) => !known.includes(one));
  if (!id) return undefined;
  const path = `${INSTANCES_PATH}/${id}`;
  const { status, body } = await nrf.answer({ method: 'GET', authority: '', path, headers: [], body: NO_BODY });
  return status === 200 ? parseJsonObject(body) : undefined;
}
