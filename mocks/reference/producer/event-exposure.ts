import { randomUUID } from 'node:crypto';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse, jsonResponse } from '../../../sbi/responses.js';
import { ExpiringCache } from '../expiring-cache.js';
import type { Errand } from '../nf-client.js';
import { BINDING, lineIf } from '../nf-kit.js';
import { targetsIn } from '../nf-reselection.js';
import { isLate } from './admission.js';
import type { ProducerSetup } from './setup.js';

const SUBSCRIPTIONS = '/namf-evts/v1/subscriptions';

/** The reference UDM as an intermediate NF: it subscribes at an AMF on behalf of its consumer (TS 29.500 6.2.2). */
export class EventExposure {
  private readonly removals = new ExpiringCache<Errand>();

  constructor(private readonly setup: ProducerSetup) {}

  async subscribe(request: Request, path: string, content: JsonObject): Promise<Response> {
    const { nf, client, style, faults } = this.setup;
    const [target] = targetsIn(await nf.discover({ 'target-nf-type': 'AMF', 'service-names': ['namf-evts'] }));
    if (!target) return nf.problem(504, 'TARGET_NF_NOT_REACHABLE');
    const passedOn = [...(style.binding ? [BINDING] : []), ...(style.options ? ['3gpp-sbi-consumer-info'] : [])];
    const headers: HeaderLines = [
      ...request.headers.filter(([name]) => passedOn.includes(name)),
      ...lineIf(BINDING, style.binding && `bl=nf-set; nfset=${nf.nfSetId}; scope=subscription-events`),
    ];
    const way = { target, scp: style.usesScp ? await nf.discoverScp() : undefined };
    const body = { subscription: { eventNotifyUri: content.callbackReference, nfId: nf.nfInstanceId } };
    const { response } = await client.send({
      ...way,
      method: 'POST',
      path: SUBSCRIPTIONS,
      body,
      headers: () => headers,
    });
    if (response.status !== 201)
      return faults.has('relays-upstream-overload')
        ? nf.problem(504, 'UPSTREAM_SERVER_ERROR')
        : nf.problem(502, 'INBOUND_SERVER_ERROR');
    const id = randomUUID();
    const upstreamId = headerValue(response, 'location')?.split('/').at(-1);
    this.removals.set(
      id,
      { ...way, method: 'DELETE', path: `${SUBSCRIPTIONS}/${upstreamId}`, headers: () => [] },
      Infinity,
    );
    if (!isLate(request, this.setup))
      return jsonResponse(201, { eeSubscription: content }, [['location', `${nf.apiRoot.origin}${path}/${id}`]]);
    if (!faults.has('keeps-upstream-resource')) await this.unsubscribe(id);
    return nf.problem(504, 'TIMED_OUT_REQUEST');
  }

  async unsubscribe(id: string): Promise<Response> {
    const removal = this.removals.get(id);
    if (!removal) return this.setup.nf.problem(404, 'SUBSCRIPTION_NOT_FOUND');
    this.removals.delete(id);
    await this.setup.client.send(removal);
    return emptyResponse(204);
  }
}
