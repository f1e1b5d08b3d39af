import { randomUUID } from 'node:crypto';
import type { BindingIndication } from '../../../sbi/headers/index.js';
import type { JsonObject } from '../../../sbi/json.js';
import { headerValue, type Message, type Request } from '../../../sbi/message.js';
import { isSelectedBy, regrouped } from '../nf-binding.js';
import { CORRELATION, indicationsIn, parameterOf } from '../nf-kit.js';
import type { ProducerSetup } from './setup.js';

export interface Subscription {
  supi: string;
  data: JsonObject;
  /** The request that created it. */
  request: Request;
  correlation?: string;
  /** By scope. */
  bindings: Map<string, BindingIndication>;
}

/** The reference UDM's subscriptions, and their bindings. */
export class Subscriptions {
  readonly byId = new Map<string, Subscription>();

  constructor(private readonly setup: ProducerSetup) {}

  add(supi: string, data: JsonObject, request: Request): string {
    const correlation = this.setup.style.echoes === 'never' ? undefined : headerValue(request, CORRELATION);
    const subscription = { supi, data: { ...data }, request, correlation, bindings: new Map() };
    this.store(subscription, request);
    const id = randomUUID();
    this.byId.set(id, subscription);
    return id;
  }

  update(subscription: Subscription, changes: JsonObject, request: Request): void {
    const { nfInstanceId = subscription.data.nfInstanceId } = changes;
    if (nfInstanceId !== subscription.data.nfInstanceId && !this.setup.faults.has('keeps-old-consumers-binding'))
      subscription.bindings.clear();
    Object.assign(subscription.data, changes);
    this.store(subscription, request);
  }

  end(subscription: Subscription): void {
    for (const [id, one] of this.byId) if (one === subscription) this.byId.delete(id);
  }

  store({ bindings }: Subscription, message: Message): void {
    const { style, faults } = this.setup;
    const indications = style.binding ? indicationsIn(message) : [];
    if (faults.has('ignores-binding-update') && bindings.size > 0) return;
    if (faults.has('absence-clears-binding')) bindings.clear();
    for (const indication of faults.has('ignores-binding-scope') ? indications.slice(0, 1) : indications) {
      const scopes = this.scopesOf(indication, message);
      const services = parameterOf(indication, 'servname').slice(0, faults.has('reads-one-value') ? 1 : undefined);
      const isForOthers = (scope: string): boolean =>
        scope === 'other-service' &&
        !faults.has('ignores-binding-scope') &&
        services.length > 0 &&
        !services.includes('namf-comm');
      for (const scope of scopes.length > 0 ? scopes : ['callback']) {
        if (!isForOthers(scope)) bindings.set(scope, indication);
      }
      this.rebindGroup(indication);
    }
    if (faults.has('ignores-members')) bindings.delete('member-service');
  }

  of(supi: string): Subscription[] {
    return [...this.byId.values()].filter((subscription) => subscription.supi === supi);
  }

  private scopesOf(indication: BindingIndication, message: Message): string[] {
    const { faults } = this.setup;
    if (faults.has('ignores-binding-scope')) return ['callback', 'other-service'];
    if (faults.has('any-answer-rebinds') && 'status' in message) return ['callback'];
    return parameterOf(indication, 'scope').slice(faults.has('reads-one-value') ? -1 : 0);
  }

  private rebindGroup(indication: BindingIndication): void {
    const { style, faults } = this.setup;
    if (!style.options || faults.has('ignores-groups') || !parameterOf(indication, 'group').includes('true')) return;
    for (const { bindings, data } of this.byId.values()) {
      const stored = bindings.get('callback');
      if (
        faults.has('group-update-hits-all') ||
        isSelectedBy(indication, stored, String(data.callbackReference), faults)
      )
        bindings.set('callback', regrouped(indication, stored, faults));
    }
  }
}
