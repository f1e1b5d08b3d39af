import { isDeepStrictEqual } from 'node:util';
import { Http2Client } from '../../../sbi/http2-client.js';
import { isJsonObject, type JsonObject } from '../../../sbi/json.js';
import type { Request } from '../../../sbi/message.js';
import type { Notification } from '../../nrf/subscriptions.js';
import type { NrfFaults } from './faults.js';
import { without } from './kit.js';
import type { NrfStyle } from './styles.js';

const TIMEOUT_MS = 5000;
const REMEMBERED_PROFILES = 1000;

/** Whole members only, since an array may be notified in no other way (TS 29.510 6.1.6.2.17, NOTE 2). */
function changesBetween(before: JsonObject, after: JsonObject): JsonObject[] {
  return Object.keys({ ...before, ...after })
    .filter((name) => !isDeepStrictEqual(before[name], after[name]))
    .map((name) => ({
      op: name in after ? (name in before ? 'REPLACE' : 'ADD') : 'REMOVE',
      path: `/${name}`,
      newValue: after[name],
    }));
}

/** Sends status notifications, in order, without holding up the answer to the request that caused them. */
export class Notifier {
  private readonly client = new Http2Client();
  private readonly lastTold = new Map<string, JsonObject>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly name: string,
    private readonly style: NrfStyle,
    private readonly faults: NrfFaults,
  ) {}

  send(notifications: Notification[]): void {
    if (this.faults.has('never-notifies')) return;
    // It has not got the Inter-Plmn-Fqdn feature (TS 29.510 6.1.6.2.2).
    const hidden = (name: string, value: unknown): unknown =>
      name === 'interPlmnFqdn' && !this.faults.has('notification-shows-inter-plmn-fqdn') ? undefined : value;
    for (const notification of notifications.slice(0, this.faults.has('notifies-one-subscriber') ? 1 : undefined)) {
      const { origin, host, pathname, search } = new URL(notification.uri);
      const request: Request = {
        method: 'POST',
        authority: host,
        path: pathname + search,
        headers: [
          ['content-type', 'application/json'],
          ['user-agent', this.name],
        ],
        body: Buffer.from(JSON.stringify(this.contentOf(notification), hidden)),
      };
      const altered = this.faults.alter('toTarget', request, { request });
      this.queue = this.queue.then(() => this.client.send(origin, altered, TIMEOUT_MS)).catch(() => undefined);
    }
  }

  /** Resolves when all that is owed so far has been sent. */
  async settled(): Promise<void> {
    await this.queue;
  }

  stop(): void {
    this.client.close();
  }

  private contentOf({ subscriptionId, content }: Notification): JsonObject {
    const { event, nfInstanceUri, nfProfile, conditionEvent } = content;
    if (!this.style.terse || !isJsonObject(nfProfile)) return content;
    const key = `${subscriptionId} ${nfInstanceUri}`;
    const before = this.lastTold.get(key);
    if (this.lastTold.size >= REMEMBERED_PROFILES) this.lastTold.clear();
    this.lastTold.set(key, nfProfile);
    if (event !== 'NF_PROFILE_CHANGED' || conditionEvent === 'NF_ADDED') return content;
    const profileChanges = before ? changesBetween(before, nfProfile) : [];
    return profileChanges.length > 0 ? { ...without(content, 'nfProfile'), profileChanges } : content;
  }
}
