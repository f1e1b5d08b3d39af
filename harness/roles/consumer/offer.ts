import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { DISCOVERY_PATH } from '../../../mocks/nrf/nrf.js';
import { parseDiscoveryQuery } from '../../../sbi/discovery.js';
import { pathAndQuery } from '../../../sbi/message.js';
import type { NfProfile } from '../../../sbi/profile.js';
import { announce } from '../../lab/announce.js';
import { apiOf, serviceOf } from '../../lab/api-calls.js';
import { momentOf } from '../../lab/expiry.js';
import type { Exchange } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { profileOf } from '../../lab/profiles.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import type { NrfScript } from '../../vectors/message-schema.js';
import type { Producer } from './peers.js';

/** Short, so that what a direct consumer has cached is soon out of the next case's way. */
export const SHORT_LIVED: NrfScript = { validitySeconds: 1, lifetimeSeconds: 2 };

/** The producers that the mock NRF offers a consumer that discovers for itself, as a rule one. They stay registered between cases. */
export class Offer {
  private shown: NfProfile[] = [];
  private cachedUntil = 0;

  constructor(
    private readonly lab: Lab,
    private readonly target: ConsumerTarget,
  ) {}

  static wasSought({ nfType }: ConsumerTarget, exchanges: Exchange[]): boolean {
    return exchanges
      .map(({ request }) => pathAndQuery(request))
      .some(
        ({ path, query }) => path.endsWith(DISCOVERY_PATH) && parseDiscoveryQuery(query)['target-nf-type'] === nfType,
      );
  }

  /** True when that changes the offer. Each is preferred to the next. */
  async show(...producers: Producer[]): Promise<boolean> {
    const before = this.shown;
    this.shown = producers.map((one, position) => ({ ...this.profileOf(one), priority: position + 1 }));
    const notIn =
      (others: NfProfile[]) =>
      (one: NfProfile): boolean =>
        !others.some((other) => isDeepStrictEqual(one, other));
    await announce(this.lab, 'NF_DEREGISTERED', before.filter(notIn(this.shown)));
    await announce(this.lab, 'NF_REGISTERED', this.shown.filter(notIn(before)));
    return !isDeepStrictEqual(before, this.shown);
  }

  noteResults(exchanges: Exchange[]): void {
    this.cachedUntil = Math.max(this.cachedUntil, momentOf('discovery-expiry', exchanges) ?? 0);
  }

  /** Waits until the discovery results of earlier cases have expired. */
  async outlastResults(signal: AbortSignal): Promise<void> {
    await sleep(Math.max(0, this.cachedUntil - Date.now()), undefined, { signal }).catch(() => undefined);
  }

  private profileOf(producer: Producer): NfProfile {
    const services = Object.values(this.target.operations).map((operation) => {
      const major = apiOf(operation).replace(/.*\/v/, '');
      const members = {
        versions: [{ apiVersionInUri: `v${major}`, apiFullVersion: `${major}.0.0` }],
        oauth2Required: true,
        ...(producer.apiRoot.prefix && { apiPrefix: producer.apiRoot.prefix }),
      };
      return [serviceOf(operation), members];
    });
    return profileOf(this.lab, producer, Object.fromEntries(services));
  }
}
