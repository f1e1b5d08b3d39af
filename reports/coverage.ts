import { counted } from '../harness/judge/observation.js';
import { type CaseResult, type Check, isAudit, type Results } from '../harness/results/model.js';
import { ROLES, type Role } from '../harness/role-names.js';
import { sourceMark } from './wording.js';

export const STATES = ['met', 'unmet', 'inconclusive', 'not applicable', 'untested', 'not observable'] as const;

/** Among several roles' states for one requirement, the first of these stands. */
const BY_WEIGHT: State[] = ['unmet', 'inconclusive', 'met', 'untested', 'not applicable', 'not observable'];

export type State = (typeof STATES)[number];

type Requirement = Results['requirements'][number];

/** How one role's system stands to one requirement. */
export interface Coverage {
  role: Role;
  requirement: Requirement;
  state: State;
  detail: string;
  misses: { result: CaseResult; check: Check }[];
}

function whyUntested(requirement: Requirement, cases: CaseResult[]): string {
  if (cases.length > 0) return 'Its situation did not arise in this run.';
  return requirement.notYetTested ? 'The suite has no case for it yet.' : 'No case of this run checks it.';
}

function stateOf(requirement: Requirement, cases: CaseResult[]): Pick<Coverage, 'state' | 'detail' | 'misses'> {
  const own = ({ checks }: CaseResult): Check[] => checks.filter((check) => check.requirement === requirement.id);
  const judged = cases.filter((result) => own(result).length > 0);
  const misses = judged.flatMap((result) => own(result).flatMap((check) => (check.met ? [] : { result, check })));
  const sum = (key: 'checked' | 'missed'): number =>
    judged.flatMap(own).reduce((total, check) => total + (check.count?.[key] ?? 0), 0);
  const count = judged.every(({ id }) => isAudit(id)) && { checked: sum('checked'), missed: sum('missed') };
  if (misses.length > 0) {
    const missed = new Set(misses.map(({ result }) => result)).size;
    const known = misses.every(({ check }) => check.known !== undefined) ? ' Known failure.' : '';
    const extent = count
      ? `On ${count.missed} of ${counted(count.checked, 'message')}.`
      : `In ${missed} of ${counted(judged.length, 'case')}.`;
    return { state: 'unmet', detail: extent + known, misses };
  }
  // One case that could not be judged may be the one that would have missed it.
  const open = cases.find(({ verdict }) => verdict === 'inconclusive');
  if (open) return { state: 'inconclusive', detail: open.reason ?? '', misses };
  const [skipped] = cases.filter(({ verdict }) => verdict === 'not-applicable');
  if (judged.length > 0) {
    const extent = count ? `On ${counted(count.checked, 'message')}` : `In ${counted(judged.length, 'case')}`;
    const rest = cases.length - judged.length;
    return {
      state: 'met',
      detail: `${extent}${rest ? `; ${counted(rest, 'more case')} did not judge it` : ''}.`,
      misses,
    };
  }
  if (skipped && cases.every(({ verdict }) => verdict === 'not-applicable'))
    return { state: 'not applicable', detail: skipped.reason ?? '', misses };
  if (requirement.notObservable && cases.length === 0)
    return { state: 'not observable', detail: requirement.notObservable, misses };
  return { state: 'untested', detail: whyUntested(requirement, cases), misses };
}

const byNumbers = new Intl.Collator('en', { numeric: true });

export function byClause(one: Requirement, other: Requirement): number {
  return byNumbers.compare(one.spec, other.spec) || byNumbers.compare(one.clause, other.clause);
}

/** Every requirement of each role in the run. A requirement on any role is judged for each on its own. */
export function coverageOf({ requirements, cases, target }: Results): Coverage[] {
  const planned = [...target.systems, ...cases].map(({ role }) => role);
  const named = (result: CaseResult): string[] => [
    ...result.requirements,
    ...result.checks.map((check) => check.requirement),
  ];
  const borrowed = new Set(cases.flatMap(named));
  const roles = ROLES.filter(
    (role) => planned.includes(role) || requirements.some((one) => one.role === role && !borrowed.has(one.id)),
  );
  return roles.flatMap((role) => {
    const ownCases = cases
      .filter((result) => result.role === role)
      .map((result) => ({ result, ids: new Set(named(result)) }));
    return requirements.toSorted(byClause).flatMap((requirement) => {
      const concerned = ownCases.filter(({ ids }) => ids.has(requirement.id)).map(({ result }) => result);
      const applies = requirement.role === role || requirement.role === 'any' || concerned.length > 0;
      return applies ? { role, requirement, ...stateOf(requirement, concerned) } : [];
    });
  });
}

/** One row for each requirement, although one on any role has a row for each. */
export function distinct(coverage: Coverage[]): Coverage[] {
  const weightiest = new Map<string, Coverage>();
  for (const row of coverage) {
    const earlier = weightiest.get(row.requirement.id);
    if (!earlier || BY_WEIGHT.indexOf(row.state) < BY_WEIGHT.indexOf(earlier.state))
      weightiest.set(row.requirement.id, row);
  }
  return [...weightiest.values()];
}

export function coverageLine(coverage: Coverage[]): string {
  const rows = distinct(coverage);
  const counts = STATES.map((state) => `${rows.filter((row) => row.state === state).length} ${state}`);
  const among = Object.entries({
    derived: rows.filter(({ requirement }) => requirement.derived).length,
    'user-defined': rows.filter(({ requirement }) => requirement.source === 'user').length,
  }).flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : []));
  return `Requirements: ${counts.join(', ')}, of ${rows.length}${among.length > 0 ? ` (${among.join(', ')})` : ''}.`;
}

export function requirementName(requirement: Requirement): string {
  return `${requirement.id}${sourceMark(requirement)}${requirement.derived ? ' (derived)' : ''}`;
}
