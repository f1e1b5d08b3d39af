import type { Results, Verdict } from '../../harness/results/model.js';
import { type PastRun, startOf, type Trend } from '../history.js';
import { STATUSES } from './categories.js';
import { digest } from './test-result.js';

function statistic(verdicts: Verdict[]): Record<string, number> {
  const counts = Object.entries(STATUSES).map(([verdict, status]) => [
    status,
    verdicts.filter((one) => one === verdict).length,
  ]);
  return { ...Object.fromEntries(counts), total: verdicts.length };
}

function caseHistory(id: string, earlier: PastRun[]): unknown {
  const seen = earlier.flatMap((run) => (run.cases[id] ? { run, verdict: run.cases[id] } : []));
  const items = seen.map(({ run, verdict }) => ({
    uid: digest(`${id} ${run.number}`),
    status: STATUSES[verdict],
    time: { start: startOf(run), stop: startOf(run), duration: 0 },
  }));
  return { statistic: statistic(seen.map(({ verdict }) => verdict)), items };
}

/** Our history in the form in which Allure expects its own, which it does not hand back from a one-file page. */
export function trendFiles({ earlier, number }: Trend, { cases }: Results): [name: string, content: string][] {
  const series = (data: (run: PastRun) => unknown): unknown =>
    earlier.map((run) => ({ buildOrder: run.number, data: data(run) }));
  const files = {
    'executor.json': { name: 'sbi-conform', buildOrder: number, buildName: `Run ${number}` },
    'history/history.json': Object.fromEntries(cases.map(({ id }) => [digest(id), caseHistory(id, earlier)])),
    'history/history-trend.json': series((run) => statistic(Object.values(run.cases))),
    'history/categories-trend.json': series((run) => run.categories),
    'history/duration-trend.json': series((run) => ({ duration: run.durationMs })),
  };
  return Object.entries(files).map(([name, content]) => [name, JSON.stringify(content)]);
}
