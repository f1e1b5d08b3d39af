import { randomUUID } from 'node:crypto';
import type { BindingIndication } from '../../../sbi/headers/index.js';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, type Message, type Request, type Response } from '../../../sbi/message.js';
import { serviceApiRoot, servicesOf } from '../../../sbi/profile.js';
import { CORRELATION, indicationsIn, lineIf, parameterOf, routingLine } from '../nf-kit.js';
import { UPSTREAM_TIMEOUT_MS } from '../nrf-link.js';
import type { ProducerSetup } from './setup.js';

interface Subscription {
  supi: string;
  data: JsonObject;
  correlation?: string;
  /** By scope. */
  bindings: Map<string, BindingIndication>;
}

/** The reference UDM's subscriptions, and the requests that it sends because of them. */
export class Subscriptions {
  readonly byId = new Map<string, Subscription>();

  constructor(private readonly setup: ProducerSetup) {}

  add(supi: string, data: JsonObject, request: Request): string {
    const correlation = this.setup.style.echoes === 'never' ? undefined : headerValue(request, CORRELATION);
    const subscription = { supi, data, correlation, bindings: new Map() };
    this.store(subscription, request);
    const id = randomUUID();
    this.byId.set(id, subscription);
    return id;
  }

  store({ bindings }: Subscription, message: Message): void {
    const { style, faults } = this.setup;
    const indications = style.binding ? indicationsIn(message) : [];
    if (faults.has('ignores-binding-update') && bindings.size > 0) return;
    if (faults.has('absence-clears-binding')) bindings.clear();
    for (const indication of faults.has('ignores-binding-scope') ? indications.slice(0, 1) : indications) {
      const scopes = faults.has('ignores-binding-scope')
        ? ['callback', 'other-service']
        : parameterOf(indication, 'scope');
      const isForOthers = (scope: string): boolean =>
        scope === 'other-service' &&
        !faults.has('ignores-binding-scope') &&
        parameterOf(indication, 'servname').some((name) => name !== 'namf-comm');
      for (const scope of scopes.length > 0 ? scopes : ['callback']) {
        if (!isForOthers(scope)) bindings.set(scope, indication);
      }
    }
    if (faults.has('ignores-members')) bindings.delete('member-service');
  }

  async notify(supi: string): Promise<void> {
    const { nf, style, faults } = this.setup;
    const all = this.of(supi);
    const latest = [...this.byId.values()].findLast(({ correlation }) => correlation);
    for (const subscription of all) {
      const { correlation } = faults.has('one-correlation-for-all') ? (latest ?? subscription) : subscription;
      const { bindings } = faults.has('one-binding-for-all') ? (all[0] ?? subscription) : subscription;
      const changes = [{ op: 'REPLACE', path: '/rfspIndex', newValue: 2 }];
      const content = { notifyItems: [{ resourceId: `${nf.apiRoot.origin}/nudm-sdm/v2/${supi}/am-data`, changes }] };
      const answer = await this.post(String(subscription.data.callbackReference), content, [
        ['3gpp-sbi-callback', 'Nudm_SDM_Notification; apiversion=2'],
        ...lineIf(CORRELATION, correlation),
        ...this.routing(bindings.get('callback'), style.terse ? [] : ['servname']),
      ]);
      this.store(subscription, answer);
    }
  }

  /** Calls a service of each subscriber, as an SMF calls the AMF that created its context. */
  async callBack(supi: string): Promise<void> {
    for (const { data, bindings } of this.of(supi)) {
      const factors = {
        'target-nf-type': 'AMF',
        'target-nf-instance-id': data.nfInstanceId,
        'service-names': ['namf-comm'],
      };
      const profile = await this.setup.nf.discover(factors);
      const [service] = profile ? servicesOf(profile) : [];
      if (!profile || !service) continue;
      const uri = `${serviceApiRoot(profile, service).origin}/namf-comm/v1/ue-contexts/${supi}/assign-ebi`;
      const scopes = this.setup.style.terse ? ['member-service', 'other-service'] : ['other-service', 'member-service'];
      await this.post(
        uri,
        { pduSessionId: 5, releasedEbiList: [6] },
        this.routing(scopes.map((scope) => bindings.get(scope)).find(Boolean)),
      );
    }
  }

  private of(supi: string): Subscription[] {
    return [...this.byId.values()].filter((subscription) => subscription.supi === supi);
  }

  private routing(indication: BindingIndication | undefined, kept: string[] = []): HeaderLines {
    return routingLine(indication, this.setup.faults.has('routing-binding-keeps-scope') ? [...kept, 'scope'] : kept);
  }

  private async post(uri: string, content: JsonObject, more: HeaderLines): Promise<Response> {
    const { nf, style, faults } = this.setup;
    const { origin, host, pathname } = new URL(uri);
    const scp = style.usesScp ? await nf.discoverScp() : undefined;
    const headers: HeaderLines = [
      ['user-agent', nf.name],
      ['content-type', 'application/json'],
      ...lineIf('3gpp-sbi-target-apiroot', scp && origin),
      ...more,
    ];
    const request = {
      method: 'POST',
      authority: scp?.authority ?? host,
      path: pathname,
      headers,
      body: Buffer.from(JSON.stringify(content)),
    };
    return nf.client.send(scp?.origin ?? origin, faults.alter('toTarget', request, { request }), UPSTREAM_TIMEOUT_MS);
  }
}
