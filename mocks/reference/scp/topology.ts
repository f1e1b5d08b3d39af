import { setTimeout as sleep } from 'node:timers/promises';
import { type JsonObject, parseJsonObject } from '../../../sbi/json.js';
import type { NfProfile } from '../../../sbi/profile.js';
import { INSTANCES_PATH } from '../../nrf/nrf.js';
import type { NrfLink } from '../nrf-link.js';

/** Real ones acknowledge a notification first, and rebuild their routes afterwards. */
const LEARNING_DELAY_MS = 15;

/** What an SCP knows when it learns from status notifications and audits, and never discovers. */
export class Topology {
  private known = new Map<string, NfProfile>();
  private updates: Promise<void> = Promise.resolve();

  constructor(private readonly nrf: NrfLink) {}

  profiles(): NfProfile[] {
    return [...this.known.values()];
  }

  notified({ event, nfInstanceUri, nfProfile }: JsonObject): void {
    const id = String(nfInstanceUri).split('/').at(-1) ?? '';
    const due = sleep(LEARNING_DELAY_MS);
    this.inTurn(async () => {
      await due;
      if (event === 'NF_DEREGISTERED') this.known.delete(id);
      else if (nfProfile) this.known.set(id, nfProfile as NfProfile);
    });
  }

  /** Reads the NRF's list, then each profile, and forgets the rest. */
  audit(): void {
    const read = async (path: string): Promise<JsonObject | undefined> => {
      const { status, body } = await this.nrf.call({ method: 'GET', path });
      return status === 200 ? parseJsonObject(body) : undefined;
    };
    this.inTurn(async () => {
      const items: { href: string }[] = Object((await read(INSTANCES_PATH))?._links).item ?? [];
      const found = await Promise.all(items.map(({ href }) => read(href.slice(href.indexOf(INSTANCES_PATH)))));
      const profiles = found.filter(Boolean) as unknown as NfProfile[];
      this.known = new Map(profiles.map((profile) => [profile.nfInstanceId, profile]));
    });
  }

  private inTurn(update: () => Promise<void>): void {
    this.updates = this.updates.then(update).catch(() => undefined);
  }
}
