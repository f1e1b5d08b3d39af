import { setTimeout as sleep } from 'node:timers/promises';
import { interrupted } from '../interruption.js';
import type { Readiness } from '../roles/role.js';

const RETRY_MS = 250;

/** Repeats a preflight until nothing stands in the way, or the deadline has passed. */
export async function repeatPreflight<Found extends Readiness>(
  preflight: () => Promise<Found>,
  deadline: number,
  signal = interrupted,
): Promise<Found> {
  for (;;) {
    const found = await preflight();
    const isOver = Date.now() >= Math.max(deadline, found.retryUntil ?? 0);
    if (!(found.all ?? found.nrf) || isOver || signal.aborted || interrupted.aborted) return found;
    await sleep(RETRY_MS);
  }
}
