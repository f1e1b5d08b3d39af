import { setTimeout as sleep } from 'node:timers/promises';
import { DISCOVERY_PATH, DISCOVERY_VALIDITY_SECONDS } from '../../../mocks/nrf/nrf.js';
import { type Exchange, NRF } from '../../lab/journal.js';
import type { Recording } from '../../lab/recording.js';
import { routeOf, type ScpScenario } from './schema.js';

const MARGIN_MS = 200;
const NAMES_THIS_CASE = /[?&]target-nf-(set|service-set|instance)-id=/;

const expiryOf = (discovery: Exchange | undefined): number =>
  discovery ? discovery.time + DISCOVERY_VALIDITY_SECONDS * 1000 + MARGIN_MS : 0;

/**
 * An SCP may keep a discovery result for its validity period, and the lab replaces its producers much faster.
 * A miss that such a result could explain is no ground for a verdict, so the case is played again once it has expired.
 */
export class StaleCacheGuard {
  /** Until then the SCP may answer a query such as "all SMFs" from its cache. */
  private answerValidUntil = 0;
  /** Until then it may select a producer that it discovered, and was never told is gone. */
  private profileValidUntil = 0;

  /** Until then it may take an apiRoot for that of a producer in any result. */
  private endpointValidUntil = 0;

  /** Notes what the SCP may now have cached. True when an earlier case's producers may have confused it in this one. */
  mayHaveBeenStale(vector: ScpScenario, { exchanges, toldOfDeparture }: Recording): boolean {
    const discoveries = exchanges.filter(({ to, request }) => to === NRF && request.path.startsWith(DISCOVERY_PATH));
    const began = exchanges[0]?.time ?? Infinity;
    const choosesFreely = vector.steps.some((step) => ['set', 'type'].includes(routeOf(step)));
    const asksFirst = discoveries.some(({ step }) => step === 1);
    const namesEndpoint = vector.steps.some((step) => routeOf(step) === 'api-root');
    const suspect =
      (!asksFirst && began < (namesEndpoint ? this.endpointValidUntil : this.answerValidUntil)) ||
      (choosesFreely && began < this.profileValidUntil);
    this.endpointValidUntil = Math.max(this.endpointValidUntil, expiryOf(discoveries.at(-1)));
    const broad = discoveries.findLast(({ request }) => !NAMES_THIS_CASE.test(request.path));
    this.answerValidUntil = Math.max(this.answerValidUntil, expiryOf(broad));
    if (!toldOfDeparture) this.profileValidUntil = Math.max(this.profileValidUntil, expiryOf(discoveries.at(-1)));
    return suspect;
  }

  expired(): Promise<void> {
    return sleep(Math.max(0, this.endpointValidUntil - Date.now()));
  }
}
