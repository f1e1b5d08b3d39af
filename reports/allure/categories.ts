import type { CaseResult, Finding, Results, Verdict } from '../../harness/results/model.js';
import { printable } from '../../sbi/headers/index.js';
import { findingViews } from '../findings.js';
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

/** For cases that are neither passed nor in a finding. */
const CATEGORIES = {
  'Absent capabilities': 'The system lacks an optional behaviour that the case needs. This is no pass.',
  'Rig trouble': 'Inconclusive: the situation to be judged never arose. Allure calls these unknown.',
  'Not applicable': 'A proposal that was not claimed, or a situation that this system does not have.',
};

const FINDING_KINDS = {
  Failure: 'A shall or a should that the profile requires is unmet, or a claimed capability is absent.',
  Warning: 'Only a should is unmet. Allure calls these broken.',
  'Known failure': 'Still unmet, and listed in the baseline.',
};

function kindOf({ known, verdict }: Finding): keyof typeof FINDING_KINDS {
  if (known) return 'Known failure';
  return verdict === 'fail' ? 'Failure' : 'Warning';
}

function categoryOf(
  { verdict, role, reason = '' }: CaseResult,
  { capabilities }: Results,
): keyof typeof CATEGORIES | undefined {
  if (verdict === 'inconclusive') return 'Rig trouble';
  if (verdict !== 'not-applicable') return undefined;
  const absent = capabilities.filter((one) => one.role === role && one.status === 'absent');
  // The reason says which of its needs stopped the case, and also names a probe's own capability.
  return absent.some(({ name }) => reason.includes(`"${name}"`)) ? 'Absent capabilities' : 'Not applicable';
}

/** Allure sorts by patterns only. So a case's trace starts with its categories, where no tested system has a say. */
export function traceOf(result: CaseResult, results: Results): string {
  const findings = results.findings.filter(({ cases }) => cases.includes(result.id)).map(({ id }) => id);
  const keys = [categoryOf(result, results) ?? [], findings].flat();
  return `${keys.map((key) => `[${key}]`).join(' ')}\n${result.id}: ${result.verdict}`;
}

/** A category for each finding, worst first, and then the fixed ones. */
function categoriesOf(results: Results): { key: string; name: string; description: string; count: number }[] {
  const others = results.cases.map((result) => categoryOf(result, results));
  return [
    ...findingViews(results).map((view) => ({
      key: view.id,
      name: printable(`${kindOf(view)}: ${view.name}`),
      description: FINDING_KINDS[kindOf(view)],
      count: view.cases.length,
    })),
    ...Object.entries(CATEGORIES).map(([name, description]) => ({
      key: name,
      name,
      description,
      count: others.filter((one) => one === name).length,
    })),
  ];
}

export function categoryCounts(results: Results): Record<string, number> {
  return Object.fromEntries(categoriesOf(results).flatMap(({ name, count }) => (count > 0 ? [[name, count]] : [])));
}

export function categoriesFile(results: Results): string {
  const categories = categoriesOf(results).map(({ key, name, description }) => ({
    name,
    description,
    traceRegex: `[^\\n]*\\[${key.replaceAll('.', '\\.')}\\].*`,
    matchedStatuses: Object.values(STATUSES),
    comment: MARK,
  }));
  return JSON.stringify(categories);
}
