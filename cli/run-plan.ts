import { makePlan, type Plan } from '../harness/run/plan.js';
import { excluding, headingsOf, withoutLongCases } from '../harness/run/selection.js';
import type { RunFlags } from './run-flags.js';
import { targetOf } from './target-of.js';

export function claimsOf({ claim = [] }: RunFlags): string[] {
  return claim.flatMap((list) => list.split(','));
}

/** Every case of the target's roles, whatever the flags select. */
export function wholePlanOf(flags: RunFlags): Plan {
  return makePlan(targetOf(flags));
}

/** A whole id selects that case alone, although other ids may start with it. */
function selectedPlan(flags: RunFlags): Plan {
  const plan = makePlan(targetOf(flags), { ...flags, claims: claimsOf(flags) });
  const named = plan.cases.filter(({ id }) => id === flags.grep);
  return named.length > 0 ? { ...plan, cases: named } : plan;
}

export function planOf(flags: RunFlags): Plan {
  const { exclude, long, vectors } = flags;
  const selected = selectedPlan(flags);
  const own = exclude && vectors ? makePlan(selected.target, { vectors }).cases : [];
  const plan = exclude ? excluding(selected, exclude, [...headingsOf(wholePlanOf(flags)), ...own]) : selected;
  return long ? plan : withoutLongCases(plan);
}
