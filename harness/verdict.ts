import type { Outcome } from './case.js';
import type { Finding } from './judge/judge.js';
import {
  type CaseResult,
  type Check,
  type ProfileResult,
  type Results,
  type RunVerdict,
  unmetChecks,
} from './results.js';
import type { Catalogue } from './vectors/catalogue.js';

type Decision = Pick<CaseResult, 'verdict' | 'reason' | 'checks'>;

export function decide(outcome: Outcome, catalogue: Catalogue, claims: ReadonlySet<string>): Decision {
  const toCheck = ({ evidence, ...finding }: Finding): Check => {
    const { spec, clause, level, source } = catalogue.requirement(finding.requirement);
    const { requirement, ...seen } = finding;
    return { requirement, spec, clause, level, source, ...seen, message: outcome.transcript.positionOf(evidence) };
  };
  // Not doing what the standard only permits is no fault, unless it was claimed.
  const declined = outcome.findings.filter(({ requirement, met }) => {
    const { level, capability = '' } = catalogue.requirement(requirement);
    return !met && level === 'may' && !claims.has(capability);
  });
  const checks = outcome.findings.filter((finding) => !declined.includes(finding)).map(toCheck);
  const unmet = unmetChecks({ checks });
  if (unmet.some(({ level }) => level !== 'should')) return { verdict: 'fail', checks };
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

export function runVerdict({ cases, complete, options }: Pick<Results, 'cases' | 'complete' | 'options'>): RunVerdict {
  const failing = cases.flatMap(unmetChecks).filter(({ level }) => level !== 'should' || options.failOn === 'should');
  if (failing.length > 0) return 'not-conformant';
  const judged = cases.some(({ verdict }) => verdict === 'pass' || verdict === 'warn');
  return complete && judged && cases.every(({ verdict }) => verdict !== 'inconclusive') ? 'conformant' : 'inconclusive';
}

/** A profile is passed only by a whole run of it. */
export function profileStatus(results: Pick<Results, 'cases' | 'complete' | 'options'>): ProfileResult['status'] {
  const verdict = runVerdict(results);
  if (verdict === 'not-conformant') return 'failed';
  return verdict === 'conformant' && !results.options.filtered ? 'passed' : 'incomplete';
}
