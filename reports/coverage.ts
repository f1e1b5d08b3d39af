import { counted } from '../harness/judge/observation.js';
import { type CaseResult, type Check, isAudit, type Results } from '../harness/results/model.js';
import { ROLES, type Role } from '../harness/role-names.js';
import { testStatus } from '../harness/vectors/catalogue.js';

export const STATES = ['met', 'unmet', 'inconclusive', 'not applicable', 'untested'] as const;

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
  return {
    'not-observable': `Not observable from outside: ${requirement.notObservable}`,
    'not-yet-tested': 'The suite has no case for it yet.',
    tested: 'No case of this run checks it.',
  }[testStatus(requirement)];
}

function standing(requirement: Requirement, cases: CaseResult[]): Pick<Coverage, 'state' | 'detail' | 'misses'> {
  const own = ({ checks }: CaseResult): Check[] => checks.filter((check) => check.requirement === requirement.id);
  const judged = cases.filter((result) => own(result).length > 0);
  const misses = judged.flatMap((result) => own(result).flatMap((check) => (check.met ? [] : { result, check })));
  const count = judged.every(({ id }) => isAudit(id)) ? judged.flatMap(own)[0]?.count : undefined;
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
      return applies ? { role, requirement, ...standing(requirement, concerned) } : [];
    });
  });
}

export function coverageLine(coverage: Coverage[]): string {
  const counts = STATES.map((state) => `${coverage.filter((row) => row.state === state).length} ${state}`);
  return `Requirements: ${counts.join(', ')}, of ${coverage.length}.`;
}

export function requirementName({ id, source }: Requirement): string {
  return source === 'proposal' ? `${id} (proposal)` : id;
}
