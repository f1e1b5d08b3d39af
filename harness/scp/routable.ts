import { setTimeout as sleep } from 'node:timers/promises';
import { profilesOf } from '../../mocks/peer.js';
import { interrupted } from '../interruption.js';
import { announce } from '../lab/announce.js';
import { Identities } from '../lab/identities.js';
import { SYSTEM } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import type { Vector } from '../vectors/schema.js';
import { type Cast, castOf } from './cast.js';
import { Performance, type ScpUnderTest } from './performance.js';

const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 500;

/**
 * Waits until an SCP that learns its topology has caught up with the NRF. One more producer is announced after the
 * case's own, and asked for until a request reaches it. Asking for the case's own would fill the caches under test.
 */
export async function becomesRoutable(lab: Lab, scp: ScpUnderTest, cast: Cast, timeoutMs: number): Promise<boolean> {
  const send = cast.peers.some(({ nfType }) => nfType === 'UDM')
    ? 'nsmf-pdusession/release-sm-context'
    : 'nudm-sdm/get-am-data';
  const vector: Vector = {
    id: 'scp.preflight.routable',
    title: 'A request for the newest producer',
    steps: [{ send }],
  };
  const ids = new Identities(lab.target.plmn);
  const latest = castOf(vector, ids, { openRoots: lab.openRoots.toReversed(), closedRoots: [] }, lab.target);
  const profiles = profilesOf(latest.peers.filter(({ services }) => services.length > 0));
  const deadline = Date.now() + timeoutMs;
  await announce(lab, 'NF_REGISTERED', profiles);
  try {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      const performance = new Performance(lab, scp, vector, latest);
      lab.enter({ journal: performance.journal, markers: ids.markers(), peers: performance.peers() });
      await performance.run();
      if (
        performance.journal.exchanges.some(
          ({ from, to }) => from === SYSTEM && latest.peers.some(({ name }) => name === to),
        )
      )
        return true;
      if (Date.now() >= deadline || interrupted.aborted) return false;
      await sleep(pause);
    }
  } finally {
    lab.leave();
    await announce(lab, 'NF_DEREGISTERED', profiles);
  }
}
