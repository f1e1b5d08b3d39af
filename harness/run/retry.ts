import { type CaseResult, isFlaky, type RunOptions, type Verdict } from '../results/model.js';
import { failingChecks } from '../results/verdict.js';
import type { Case } from './case.js';
import type { RoleRun } from './role-run.js';

export interface RetryPolicy {
  retries: number;
  failOn: RunOptions['failOn'];
}

/** Runs a case, and again after a failure, until it does better or the retries are spent. The first try stands. */
export async function runWithRetries(
  roleRun: RoleRun,
  candidate: Case,
  policy: RetryPolicy | undefined,
): Promise<CaseResult> {
  const first = await roleRun.run(candidate);
  if (!policy?.retries || failingChecks(first, policy.failOn).length === 0) return first;
  // It failed for a claimed capability that its probe did not find. Another try would only repeat that finding.
  if (await roleRun.capabilities.obstacle(candidate)) return first;
  const retries: Verdict[] = [];
  while (retries.length < policy.retries && !isFlaky({ ...first, retries })) {
    // The role's run remembers a probe's outcome by the case's identity. A copy is played afresh.
    retries.push((await roleRun.run({ ...candidate })).verdict);
  }
  return { ...first, retries };
}
