import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiRoot } from '../../../sbi/api-root.js';
import type { Lab } from '../../lab/lab.js';
import type { Recording } from '../../lab/recording.js';

const RETRY_MS = 250;

/**
 * An SCP may avoid an endpoint for a while after it has failed, and the lab has few ports to give its peers.
 * These are the ones on which a case lately made a peer fail.
 */
export function lateSetbacks({ openRoots, setbacks, target }: Lab): ApiRoot[] {
  return openRoots.filter(({ origin }) => (setbacks.get(origin) ?? 0) + target.recoverMs > Date.now());
}

export function mayHaveBeenShunned({ surroundings, stopped }: Recording, suspects: ApiRoot[]): boolean {
  const isUsed = ({ origin }: ApiRoot): boolean => surroundings.nfs.some(({ apiRoot }) => apiRoot.origin === origin);
  return suspects.some((root) => stopped !== undefined || isUsed(root));
}

/** Sends plain requests to each such port until one arrives, or the target's time for recovery is over. */
export async function awaitForgiveness(
  lab: Lab,
  reaches: (root: ApiRoot) => Promise<boolean>,
  signal: AbortSignal,
): Promise<void> {
  for (const root of lateSetbacks(lab)) {
    while (lateSetbacks(lab).includes(root) && !signal.aborted && !(await reaches(root))) await sleep(RETRY_MS);
    lab.setbacks.delete(root.origin);
  }
}
