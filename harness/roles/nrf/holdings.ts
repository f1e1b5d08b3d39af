import { INSTANCES_PATH, SUBSCRIPTIONS_PATH } from '../../../mocks/nrf/nrf.js';
import { jsonOf, rootOf } from '../../../sbi/body.js';
import { objectsIn, parseJson } from '../../../sbi/json.js';
import { createdPath } from '../../../sbi/location.js';
import { isSuccess, pathAndQuery } from '../../../sbi/message.js';
import type { Exchange } from '../../lab/journal.js';
import type { NrfPeer } from './peers.js';

/** A profile or a subscription that a case made. */
export interface Holding {
  /** Below the NRF's apiRoot. */
  path: string;
  owner: NrfPeer;
  /** False after a failure or a silence, which may have left it there all the same. */
  isSure: boolean;
  /** For a profile: the status that its heartbeat repeats, its timer, and when it was last heard of. */
  life?: { status: string; timerMs: number; contact: number };
}

/** The path of the subscription that this exchange made. Only the id is taken from the NRF, so no other host is called. */
export function subscriptionPathIn({ request, response }: Exchange): string | undefined {
  if (request.method !== 'POST' || !pathAndQuery(request).path.endsWith(SUBSCRIPTIONS_PATH)) return undefined;
  if (!response || !isSuccess(response.status)) return undefined;
  const [, located] = createdPath(request, response)?.split(`${SUBSCRIPTIONS_PATH}/`) ?? [];
  const stated = jsonOf(response)?.subscriptionId;
  const id = located || (typeof stated === 'string' && encodeURIComponent(stated));
  return id ? `${SUBSCRIPTIONS_PATH}/${id}` : undefined;
}

/** What a case has at the NRF. It is learnt from the traffic, so a step with its own path counts too. */
export class Holdings {
  private readonly byPath = new Map<string, Holding>();

  constructor(private readonly peers: NrfPeer[]) {}

  /** In the order of their removal: subscriptions, so that the rest causes no notifications, then the newest NFs. */
  all(): Holding[] {
    const rank = ({ path }: Holding): number => (path.startsWith(SUBSCRIPTIONS_PATH) ? 0 : 1);
    return [...this.byPath.values()].reverse().sort((one, other) => rank(one) - rank(other));
  }

  has({ path }: Holding): boolean {
    return this.byPath.has(path);
  }

  note(sender: NrfPeer, exchange: Exchange): void {
    const { request, response, failure } = exchange;
    const subscription = subscriptionPathIn(exchange);
    if (subscription) this.byPath.set(subscription, { path: subscription, owner: sender, isSure: true });
    const sent = pathAndQuery(request).path;
    const owner = this.peers.find(({ nfInstanceId }) =>
      sent.toLowerCase().endsWith(`${INSTANCES_PATH}/${nfInstanceId}`),
    );
    const path = sent.slice(sent.indexOf('/nnrf-'));
    const status = response?.status ?? 0;
    if (request.method === 'DELETE' && (isSuccess(status) || status === 404)) this.byPath.delete(path);
    if (!owner) return;
    const known = this.byPath.get(path);
    const isUnclear = status >= 500 || (failure && failure.kind !== 'refused');
    if (request.method === 'PUT' && isUnclear && !known)
      this.byPath.set(path, { path, owner, isSure: failure?.kind === 'timeout' });
    if (isSuccess(status) && (request.method === 'PUT' || (request.method === 'PATCH' && known)))
      this.byPath.set(path, { path, owner, isSure: true, life: lifeAfter(exchange, known?.life) });
  }
}

function lifeAfter({ request, response, time }: Exchange, before: Holding['life']): Holding['life'] {
  const patched = objectsIn(parseJson(rootOf(request))).findLast(({ path }) => path === '/nfStatus')?.value;
  const timerMs = Number(response && jsonOf(response)?.heartBeatTimer) * 1000 || before?.timerMs;
  const status = String(patched ?? jsonOf(request)?.nfStatus ?? before?.status);
  return timerMs && timerMs >= 1000 ? { status, timerMs, contact: time } : undefined;
}
