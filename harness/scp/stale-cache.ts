import { setTimeout as sleep } from 'node:timers/promises';
import { DISCOVERY_PATH, DISCOVERY_VALIDITY_SECONDS } from '../../mocks/nrf/nrf.js';
import { type Exchange, NRF } from '../lab/journal.js';

const MARGIN_MS = 200;
const NAMES_THIS_CASE = /[?&]target-nf-(set|service-set|instance)-id=/;

const discoveriesIn = (exchanges: Exchange[]): Exchange[] =>
  exchanges.filter(({ to, request }) => to === NRF && request.path.startsWith(DISCOVERY_PATH));

/**
 * An SCP may keep the answer to "all SMFs" for its validity period, and the lab replaces its SMFs much faster.
 * A miss that such an answer could explain is no ground for a verdict, so the case is played again once it has expired.
 */
export class StaleCacheGuard {
  private validUntil = 0;

  /** Notes what the SCP may now have cached. True when it may have served this case from an earlier one's answer. */
  mayHaveBeenStale(exchanges: Exchange[]): boolean {
    const discoveries = discoveriesIn(exchanges);
    const suspect = discoveries.length === 0 && (exchanges[0]?.time ?? 0) < this.validUntil;
    const broad = discoveries.findLast(({ request }) => !NAMES_THIS_CASE.test(request.path));
    if (broad) this.validUntil = broad.time + DISCOVERY_VALIDITY_SECONDS * 1000 + MARGIN_MS;
    return suspect;
  }

  expired(): Promise<void> {
    return sleep(Math.max(0, this.validUntil - Date.now()));
  }
}
