import { Lab } from '../lab/lab.js';
import type { Target } from '../target/target.js';
import type { Hop } from './hop.js';
import { scpHops } from './scp.js';

/** Checks one hop at a time. The caller stops at the first that fails, which ends the lab. */
export async function* diagnose(target: Target, heading: (text: string) => void): AsyncGenerator<Hop> {
  heading('SCP');
  const lab = await Lab.start(target);
  try {
    yield* scpHops(lab);
  } finally {
    await lab.stop();
  }
}
