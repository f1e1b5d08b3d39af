import { makePlan, type Plan } from '../harness/run/plan.js';
import type { RunFlags } from './run.js';
import { targetOf } from './target-of.js';

export function claimsOf({ claim = [] }: RunFlags): string[] {
  return claim.flatMap((list) => list.split(','));
}

/** A whole id selects that case alone, although other ids may start with it. */
export function planOf(flags: RunFlags): Plan {
  const plan = makePlan(targetOf(flags), { ...flags, claims: claimsOf(flags) });
  const named = plan.cases.filter(({ id }) => id === flags.grep);
  return named.length > 0 ? { ...plan, cases: named } : plan;
}
