import { randomUUID } from 'node:crypto';
import { isJsonObject, type JsonObject } from '../../sbi/json.js';
import { hasFeatures, type NfProfile, servicesOf } from '../../sbi/profile.js';
import { withServices } from './discovery.js';

export type StatusEvent = 'NF_REGISTERED' | 'NF_DEREGISTERED';

export interface Notification {
  subscriptionId: string;
  uri: string;
  content: JsonObject;
}

export const MANAGEMENT_SERVICE_MAP = '1';

const MAX_SUBSCRIPTIONS = 200;
const VALIDITY_MS = 24 * 3600 * 1000;

function watches(subscription: JsonObject, profile: NfProfile, event: StatusEvent): boolean {
  const { subscrCond: condition, reqNotifEvents: events } = subscription;
  if (Array.isArray(events) && !events.includes(event)) return false;
  if (!isJsonObject(condition)) return true;
  const { nfType, nfInstanceId, nfInstanceIdList, nfSetId, serviceName, serviceNameList } = condition;
  const names: unknown[] = Array.isArray(serviceNameList) ? serviceNameList : [serviceName];
  return (
    nfType === profile.nfType ||
    nfInstanceId === profile.nfInstanceId ||
    (Array.isArray(nfInstanceIdList) && nfInstanceIdList.includes(profile.nfInstanceId)) ||
    (profile.nfSetIdList ?? []).some((id) => id === nfSetId) ||
    servicesOf(profile).some((service) => names.includes(service.serviceName))
  );
}

/** The NRF's status subscriptions. */
export class Subscriptions {
  private readonly byId = new Map<string, JsonObject>();

  /** Undefined when the store is full. */
  add(data: JsonObject): JsonObject | undefined {
    if (this.byId.size >= MAX_SUBSCRIPTIONS) return undefined;
    // A hyphen in this id would be read as a PLMN prefix.
    const subscriptionId = randomUUID().replaceAll('-', '');
    const validityTime = new Date(Date.now() + VALIDITY_MS).toISOString();
    this.byId.set(subscriptionId, { ...data, subscriptionId, validityTime });
    const { requesterFeatures: _writeOnly, completeProfileSubscription: _alsoWriteOnly, ...echoed } = data;
    return { ...echoed, subscriptionId, validityTime };
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  remove(id: string): boolean {
    return this.byId.delete(id);
  }

  notifications(event: StatusEvent, profile: NfProfile, nfInstanceUri: string): Notification[] {
    return [...this.byId]
      .filter(([, subscription]) => watches(subscription, profile, event))
      .map(([subscriptionId, { nfStatusNotificationUri, requesterFeatures }]) => {
        const asMap = hasFeatures(String(requesterFeatures), MANAGEMENT_SERVICE_MAP);
        const nfProfile = event === 'NF_REGISTERED' && { nfProfile: withServices(profile, servicesOf(profile), asMap) };
        return {
          subscriptionId,
          uri: String(nfStatusNotificationUri),
          content: { event, nfInstanceUri, ...nfProfile },
        };
      });
  }
}
