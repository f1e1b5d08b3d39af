import { existsSync } from 'node:fs';
import { Type } from '@sinclair/typebox';
import { mapOf, oneOf, type Static } from '../harness/files/schema-kit.js';
import { readStored, type StoredFormat } from '../harness/files/stored-json.js';
import { type Results, VERDICTS } from '../harness/results/model.js';
import { count, instant } from '../harness/results/schema.js';
import { categoryCounts } from './allure/categories.js';

export const HISTORY_FILE = 'history.json';

const KEPT_RUNS = 60;

const PastRun = Type.Object({
  number: count,
  target: Type.String(),
  /** When the run started, or each of its shards. This is how a rebuilt report finds its own entry. */
  starts: Type.Array(instant, { minItems: 1 }),
  durationMs: count,
  categories: mapOf(count),
  cases: mapOf(oneOf(VERDICTS)),
});

export type PastRun = Static<typeof PastRun>;

const FORMAT: StoredFormat = {
  name: HISTORY_FILE,
  version: 1,
  schema: Type.Object({ runs: Type.Array(PastRun) }),
  fix: 'Restore it, or move it away to start a new trend.',
};

export function readHistory(file: string): PastRun[] {
  return existsSync(file) ? (readStored(file, FORMAT).runs as PastRun[]) : [];
}

export function historyText(runs: PastRun[]): string {
  const lines = runs.map((run) => JSON.stringify(run)).join(',\n');
  return `{"formatVersion": ${FORMAT.version}, "tool": {"name": "sbi-conform"}, "runs": [\n${lines}\n]}\n`;
}

export const startOf = ({ starts }: PastRun): number => Date.parse(starts[0] ?? '');

function entryOf(results: Results): Omit<PastRun, 'number'> {
  const { target, shards, startedAt, finishedAt, cases } = results;
  return {
    // Not the address: a system that is started anew each night may get another.
    target: target.name ?? (target.systems.some(({ builtIn }) => builtIn) ? '(built-in)' : '(unnamed)'),
    starts: shards?.held.map((held) => held.startedAt).sort() ?? [startedAt],
    durationMs: Math.max(0, Date.parse(finishedAt) - Date.parse(startedAt)),
    categories: categoryCounts(results),
    cases: Object.fromEntries(cases.map(({ id, verdict }) => [id, verdict])),
  };
}

export interface Trend {
  /** What the file holds from now on. A run that was cut short is left out. */
  kept: PastRun[];
  /** This target's earlier runs, the latest first. */
  earlier: PastRun[];
  number: number;
}

export function trendOf(history: PastRun[], results: Results): Trend {
  const entry = entryOf(results);
  const own = history.filter(({ target }) => target === entry.target);
  const same = own.filter(({ starts }) => starts.some((start) => entry.starts.includes(start)));
  const number = same[0]?.number ?? own.reduce((most, run) => Math.max(most, run.number), 0) + 1;
  const current = { number, ...entry };
  const series = [...own.filter((run) => !same.includes(run)), current].sort(
    (one, other) => startOf(one) - startOf(other),
  );
  return {
    kept: results.complete ? [...history.filter((run) => !own.includes(run)), ...series.slice(-KEPT_RUNS)] : history,
    earlier: series.slice(0, series.indexOf(current)).reverse(),
    number,
  };
}
