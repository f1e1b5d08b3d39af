import { type CaseResult, isBinding, type Results, unmetChecks, type Verdict } from '../../harness/results/model.js';
import { MARK } from '../output-folder.js';

/** Allure itself knows one status more than its JavaScript types do. */
export type AllureStatus = 'passed' | 'broken' | 'failed' | 'unknown' | 'skipped';

export const STATUSES: Record<Verdict, AllureStatus> = {
  pass: 'passed',
  warn: 'broken',
  fail: 'failed',
  inconclusive: 'unknown',
  'not-applicable': 'skipped',
};

const CATEGORIES = {
  'Shall failures': 'A shall or a should that the profile requires is unmet, or a claimed capability is absent.',
  'Absent capabilities': 'The system lacks an optional behaviour that the case needs. This is no pass.',
  Warnings: 'Only a should is unmet. Allure calls these broken.',
  'Known failures': 'Still unmet, and listed in the baseline.',
  'Rig trouble': 'Inconclusive: the situation to be judged never arose. Allure calls these unknown.',
  'Not applicable': 'A proposal that was not claimed, or a situation that this system does not have.',
};

export type Category = keyof typeof CATEGORIES;

export function categoryOf(result: CaseResult, { capabilities, options }: Results): Category | undefined {
  const { verdict, role, reason = '' } = result;
  if (verdict === 'pass') return undefined;
  if (verdict === 'inconclusive') return 'Rig trouble';
  if (verdict === 'not-applicable') {
    const absent = capabilities.filter((one) => one.role === role && one.status === 'absent');
    // The reason says which of its needs stopped the case, and also names a probe's own capability.
    const isLacking = absent.some(({ name }) => reason.includes(`"${name}"`));
    return isLacking ? 'Absent capabilities' : 'Not applicable';
  }
  const fresh = unmetChecks(result).filter(({ known }) => known === undefined);
  if (fresh.some(isBinding)) return 'Shall failures';
  return fresh.length > 0 && (verdict === 'warn' || options.failOn === 'should') ? 'Warnings' : 'Known failures';
}

/** Allure sorts by patterns only. Each case's trace starts with its category, where no tested system has a say. */
export function categoriesFile(): string {
  const categories = Object.entries(CATEGORIES).map(([name, description]) => ({
    name,
    description,
    traceRegex: `${name}\\n.*`,
    matchedStatuses: Object.values(STATUSES),
    comment: MARK,
  }));
  return JSON.stringify(categories);
}
