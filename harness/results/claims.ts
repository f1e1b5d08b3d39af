import type { CapabilityResult, CaseResult, Results } from './model.js';

/** A claim that the run neither confirmed nor refuted. */
export interface UntestedClaim {
  name: string;
  /** Its cases were in the run, and none could be judged. */
  tried: boolean;
  /** It was asked for by its name, or by that of a claim that rests on it, and not only through `all`. */
  byName: boolean;
  reason: string;
}

type Claimed = Pick<Results, 'claims' | 'capabilities' | 'requirements' | 'cases' | 'shards' | 'profile'>;

const isJudged = ({ verdict }: CaseResult): boolean => verdict !== 'not-applicable' && verdict !== 'inconclusive';

/** Its probe, and the cases that need it. */
function casesOf({ name, role }: CapabilityResult, { cases, requirements }: Claimed): CaseResult[] {
  const options = requirements.filter(({ capability }) => capability === name).map(({ id }) => id);
  return cases.filter(
    (one) => one.role === role && (one.needs.includes(name) || one.requirements.some((id) => options.includes(id))),
  );
}

/** One shard of several has none, since another may hold the case that tests a claim. */
export function untestedClaims(results: Claimed): UntestedClaim[] {
  const { capabilities, claims: named = [], shards } = results;
  if (shards && !shards.merged && shards.total > 1) return [];
  const claimed = capabilities.filter((capability) => capability.claimed);
  const own = claimed.flatMap((capability) => {
    const { name, role, status, impliedBy = [] } = capability;
    const cases = casesOf(capability, results);
    if (status === 'detected' || status === 'absent' || cases.some(isJudged)) return [];
    const [first] = cases;
    // A profile may have cases for the claim in only some of the roles that know its name.
    const isOtherRoles = claimed.some((one) => one.name === name && casesOf(one, results).length > 0);
    if (!first && results.profile && isOtherRoles) return [];
    // What rests on an untested capability is not shown either, whichever of its own cases passed.
    const resting = first ? claimed.filter((one) => one.role === role && impliedBy.includes(one.name)) : [];
    const names = [name, ...resting.map((one) => one.name)];
    return names.map((each) => ({
      name: each,
      tried: first !== undefined,
      byName: names.some((one) => named.includes(one)),
      reason: first?.reason ?? 'The run has no case for it.',
    }));
  });
  const foreign = named
    .filter((name) => name !== 'all' && !capabilities.some((capability) => capability.name === name))
    .map((name) => ({ name, tried: false, byName: true, reason: 'No tested role has such a capability.' }));
  return [...own, ...foreign];
}
