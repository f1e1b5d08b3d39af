import type { JudgedCheck } from '../judge/judge.js';
import type { Outcome } from '../run/case.js';
import type { Catalogue } from '../vectors/catalogue.js';
import { untestedClaims } from './claims.js';
import { findingsOf } from './findings/findings.js';
import {
  absentShards,
  type CaseResult,
  type Check,
  isAudit,
  isBinding,
  isPartial,
  type ProfileResult,
  type Results,
  type RunOptions,
  type RunVerdict,
  unmetChecks,
} from './model.js';

type Decision = Pick<CaseResult, 'verdict' | 'reason' | 'checks'>;

export function decide(outcome: Outcome, catalogue: Catalogue, claims: ReadonlySet<string>): Decision {
  const toCheck = ({ evidence, ...judged }: JudgedCheck): Check => {
    const { spec, clause, level, source, derived, requiredBy } = catalogue.requirement(judged.requirement);
    const { requirement, ...seen } = judged;
    return {
      requirement,
      spec,
      clause,
      level,
      source,
      derived,
      requiredBy,
      ...seen,
      message: outcome.transcript.positionOf(evidence),
    };
  };
  // Not doing what the standard only permits is no fault, unless it was claimed.
  const declined = outcome.checks.filter(({ requirement, met }) => {
    const { role, level, capability = '' } = catalogue.requirement(requirement);
    return !met && level === 'may' && !catalogue.claimedIn(role, claims).has(capability);
  });
  const checks = outcome.checks.filter((judged) => !declined.includes(judged)).map(toCheck);
  const unmet = unmetChecks({ checks });
  if (unmet.some(isBinding)) return { verdict: 'fail', checks };
  const [option] = declined;
  const optionReason =
    option &&
    `The system does not use the option "${catalogue.requirement(option.requirement).capability}" here: ${option.observed}.`;
  const notApplicable = optionReason ?? outcome.notApplicable;
  if (notApplicable && unmet.length === 0) return { verdict: 'not-applicable', reason: notApplicable, checks: [] };
  if (outcome.inconclusive && !notApplicable) return { verdict: 'inconclusive', reason: outcome.inconclusive, checks };
  if (unmet.length > 0) return { verdict: 'warn', checks };
  if (checks.length === 0)
    return { verdict: 'inconclusive', reason: 'None of the situations that it checks arose.', checks };
  return { verdict: 'pass', checks };
}

type Judged = Pick<
  Results,
  'cases' | 'complete' | 'options' | 'shards' | 'claims' | 'capabilities' | 'requirements' | 'profile'
>;

/** The unmet checks that make a run not conformant. */
export function failingChecks(result: Pick<CaseResult, 'checks'>, failOn: RunOptions['failOn']): Check[] {
  return unmetChecks(result).filter((check) => isBinding(check) || failOn === 'should');
}

/** A shard that got none of the cases. The few messages of its preflight prove nothing. */
export function isEmptyShard({ shards, cases }: Judged): boolean {
  return shards !== undefined && !shards.merged && cases.every(({ id }) => isAudit(id));
}

export function isConclusive(results: Judged): boolean {
  const { cases, complete, shards } = results;
  if (!complete || isEmptyShard(results) || (shards?.merged && absentShards(results).length > 0)) return false;
  if (untestedClaims(results).some(({ tried, byName }) => tried && byName)) return false;
  return (
    cases.some(({ verdict }) => verdict !== 'not-applicable') &&
    cases.every(({ verdict }) => verdict !== 'inconclusive')
  );
}

function verdictCounting(results: Judged, counts: (check: Check) => boolean): RunVerdict {
  if (results.cases.some((result) => failingChecks(result, results.options.failOn).some(counts)))
    return 'not-conformant';
  return isConclusive(results) ? 'conformant' : 'inconclusive';
}

function runVerdict(results: Judged): RunVerdict {
  return verdictCounting(results, () => true);
}

/** Decides the exit code, and nothing else: a known failure is still a failure. */
export function verdictBeyondBaseline(results: Judged): RunVerdict {
  return verdictCounting(results, ({ known }) => known === undefined);
}

type Unconcluded = Omit<Results, 'findings'>;

/** A profile is passed only by a whole run of it. */
function profileStatus(results: Unconcluded): ProfileResult['status'] {
  const verdict = runVerdict(results);
  if (verdict === 'not-conformant') return 'failed';
  return verdict === 'conformant' && !isPartial(results) && !results.notRun?.length ? 'passed' : 'incomplete';
}

/** The results, with the verdict, the profile's status and the findings that follow from their cases. */
export function concluded(results: Unconcluded): Results {
  const profile = results.profile && { ...results.profile, status: profileStatus(results) };
  return { ...results, verdict: runVerdict(results), profile, findings: findingsOf(results) };
}
