import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isJsonObject, type JsonObject } from '../../sbi/json.js';
import { hasFeatures, type NfProfile } from '../../sbi/profile.js';
import { usablePart } from '../../sbi/schemas/index.js';
import { isMonitoredChange, watches } from './conditions.js';
import { publicProfile } from './discovery.js';
import { overlap } from './matching.js';

export type StatusEvent = 'NF_REGISTERED' | 'NF_DEREGISTERED';

export interface Notification {
  subscriptionId: string;
  uri: string;
  content: JsonObject;
  /** The subscription is from an earlier run, and its owner may have forgotten it since. */
  inherited: boolean;
}

/** A profile before and after. A registration has no `before`, and a deregistration no `after`. */
export interface Change {
  nfInstanceUri: string;
  before?: NfProfile;
  after?: NfProfile;
  /** The system made it, and not the lab. */
  bySystem?: boolean;
}

export const MANAGEMENT_SERVICE_MAP = '1';

const MAX_SUBSCRIPTIONS = 200;
/** Longer than the pause between two nightly runs, in which nobody would answer a renewal. */
const VALIDITY_MS = 7 * 24 * 3600 * 1000;

interface Entry {
  data: JsonObject;
  inherited?: boolean;
  muted?: boolean;
}

const isValid = ({ validityTime }: JsonObject): boolean => Date.parse(String(validityTime)) > Date.now();

function grantedValidity(wished: unknown): string {
  const [wish, longest] = [Date.parse(String(wished)), Date.now() + VALIDITY_MS];
  return wish > Date.now() && wish <= longest ? String(wished) : new Date(longest).toISOString();
}

function representation({
  requesterFeatures: _one,
  completeProfileSubscription: _other,
  ...readable
}: JsonObject): JsonObject {
  return { ...readable, nrfSupportedFeatures: MANAGEMENT_SERVICE_MAP };
}

/** Real NFs refuse a notification about themselves, so none is sent where the subscriber may be that NF. */
function mayBeSubscriber({ reqNfInstanceId, reqNfType }: JsonObject, profile: NfProfile): boolean {
  return reqNfInstanceId ? overlap(reqNfInstanceId, profile.nfInstanceId) : !reqNfType || reqNfType === profile.nfType;
}

function contentFor(
  subscription: JsonObject,
  { nfInstanceUri, before, after, bySystem }: Change,
): JsonObject | undefined {
  const { subscriptionId, subscrCond, reqNotifEvents, requesterFeatures } = subscription;
  const [was, is] = [before, after].map((profile) => profile !== undefined && watches(subscription, profile));
  const event = after ? (before ? 'NF_PROFILE_CHANGED' : 'NF_REGISTERED') : 'NF_DEREGISTERED';
  if (!(was || is) || (reqNotifEvents && !overlap(reqNotifEvents, event))) return undefined;
  // Who may use an NF is no subscriber's business, so neither is a change of it.
  const [old, current] = [before, after].map((profile) => profile && publicProfile(profile, !profile.nfServices));
  if (old && current && was === is && !isMonitoredChange(subscription, old, current)) return undefined;
  if (bySystem && mayBeSubscriber(subscription, (after ?? before) as NfProfile)) return undefined;
  return {
    event,
    nfInstanceUri,
    ...(after && { nfProfile: publicProfile(after, hasFeatures(String(requesterFeatures), MANAGEMENT_SERVICE_MAP)) }),
    ...(before && after && was !== is && { conditionEvent: is ? 'NF_ADDED' : 'NF_REMOVED' }),
    subscriptionContext: { subscriptionId, ...(isJsonObject(subscrCond) && { subscrCond }) },
  };
}

/** The NRF's status subscriptions. */
export class Subscriptions {
  /** Told of the whole list whenever it changes, so that it can outlive the process. */
  keeper: ((subscriptions: JsonObject[]) => void) | undefined;
  private readonly inheritedIds = new Set<string>();
  private readonly byId = new Map<string, Entry>();

  /** Takes over the subscriptions that an earlier run granted. */
  inherit(subscriptions: JsonObject[]): void {
    for (const data of subscriptions.slice(-MAX_SUBSCRIPTIONS)) {
      this.byId.set(String(data.subscriptionId), { data, inherited: true });
      this.inheritedIds.add(String(data.subscriptionId));
    }
  }

  get hasInherited(): boolean {
    return this.inheritedIds.size > 0;
  }

  /** Whether an earlier run granted it, even if it has ended since. */
  wasInherited(id: unknown): boolean {
    return this.inheritedIds.has(String(id));
  }

  /** Undefined when the store is full. */
  add(sent: JsonObject): JsonObject | undefined {
    const data = usablePart('SubscriptionData', sent);
    const isRepeated = (old: JsonObject): boolean =>
      ['nfStatusNotificationUri', 'subscrCond', 'reqNotifEvents'].every((name) =>
        isDeepStrictEqual(old[name], data[name]),
      );
    for (const [id, old] of this.valid()) {
      if (old.inherited && (isRepeated(old.data) || this.byId.size >= MAX_SUBSCRIPTIONS)) this.byId.delete(id);
    }
    if (this.byId.size >= MAX_SUBSCRIPTIONS) return undefined;
    // A hyphen in this id would be read as a PLMN prefix.
    return this.keep({ ...data, subscriptionId: randomUUID().replaceAll('-', '') });
  }

  get(id: string): JsonObject | undefined {
    return this.valid().get(id)?.data;
  }

  /** Grants the validity time that is wished for, or another. */
  renew(id: string, validityTime: unknown): JsonObject {
    return this.keep({ ...this.get(id), validityTime: undefined, ...usablePart('SubscriptionData', { validityTime }) });
  }

  remove(id: string): void {
    this.byId.delete(id);
    this.save();
  }

  /** Sends it nothing more in this run, unless it is renewed. */
  mute(id: string): void {
    const entry = this.byId.get(id);
    if (entry) entry.muted = true;
  }

  notifications(change: Change): Notification[] {
    return [...this.valid()].flatMap(([subscriptionId, { data, muted, inherited = false }]) => {
      const content = !muted && contentFor(data, change);
      return content ? { subscriptionId, uri: String(data.nfStatusNotificationUri), content, inherited } : [];
    });
  }

  private valid(): Map<string, Entry> {
    for (const [id, { data }] of this.byId) if (!isValid(data)) this.byId.delete(id);
    return this.byId;
  }

  private keep(wished: JsonObject): JsonObject {
    const data = { ...wished, validityTime: grantedValidity(wished.validityTime) };
    this.byId.set(String(wished.subscriptionId), { data });
    this.save();
    return representation(data);
  }

  private save(): void {
    this.keeper?.([...this.valid().values()].map(({ data }) => data));
  }
}
