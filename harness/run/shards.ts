import { createHash } from 'node:crypto';
import { UsageError } from '../errors.js';
import { withBaseline } from '../results/baseline.js';
import { groupedBy } from '../results/grouped.js';
import { mergedAudit } from '../results/merge-audits.js';
import { type CapabilityResult, type CaseResult, isAudit, type Results, type Shards } from '../results/model.js';
import { concluded } from '../results/verdict.js';
import type { Plan } from './plan.js';

export const MAX_SHARDS = 1000;

export interface Shard {
  index: number;
  total: number;
}

export interface ResultsFile {
  file: string;
  results: Results;
}

/** Playwright draws the lines between shards elsewhere, so its shards do not merge with those of `run`. */
export function shardRecord(
  { index, total }: Shard,
  { cases, audits, claims }: Plan,
  startedAt: string,
  ...dividedBy: string[]
): Shards {
  const divided = JSON.stringify([[...cases, ...audits].map(({ id }) => id), [...claims].sort(), ...dividedBy]);
  return { total, held: [{ index, startedAt }], plan: createHash('sha256').update(divided).digest('hex').slice(0, 16) };
}

/** What the shards of one run have in common. Addresses differ, since each shard has its own system. */
const SHARED: Record<string, (results: Results) => unknown> = {
  'the number of shards': ({ shards }) => shards?.total,
  'the version of sbi-conform': ({ tool }) => tool.version,
  "the target's name": ({ target }) => target.name,
  '--profile': ({ profile }) => profile?.name,
  'the selected cases or the claims': ({ shards }) => shards?.plan,
  '--seed': ({ options }) => options.seed,
  '--runs': ({ options }) => options.runs,
  '--fail-on': ({ options }) => options.failOn,
  'the baseline': ({ baseline }) => baseline?.map((entry) => [entry.case, entry.requirement]),
};

function requireOneRun(first: ResultsFile, parts: ResultsFile[]): void {
  const owners = new Map<string, string>();
  const isBuiltIn = ({ target }: Results): boolean | undefined => target.systems[0]?.builtIn;
  for (const { file, results } of parts) {
    if (!results.shards) throw new UsageError(`${file} is not a shard. To set runs side by side, use "compare".`);
    const refusal = (what: string): UsageError =>
      new UsageError(
        `${first.file} and ${file} are not shards of one run: they differ in ${what}. Name the shards of one run.`,
      );
    for (const [what, read] of Object.entries(SHARED)) {
      if (JSON.stringify(read(results)) !== JSON.stringify(read(first.results))) throw refusal(what);
    }
    if (isBuiltIn(results) === !(isBuiltIn(first.results) ?? isBuiltIn(results))) throw refusal('the kind of target');
    const cases = results.cases.filter(({ id }) => !isAudit(id)).map(({ id }) => `the case ${id}`);
    for (const item of [...results.shards.held.map(({ index }) => `shard ${index}`), ...cases]) {
      if (owners.has(item))
        throw new UsageError(`${owners.get(item)} and ${file} both hold ${item}. Name each shard once.`);
      owners.set(item, file);
    }
  }
}

function mergedCapability(seen: [CapabilityResult, ...CapabilityResult[]]): CapabilityResult {
  const byWeight = ['absent', 'detected', 'unknown'] as const;
  return { ...seen[0], status: byWeight.find((one) => seen.some(({ status }) => status === one)) ?? 'unprobed' };
}

function disagreements(groups: CapabilityResult[][]): string[] {
  return groups
    .filter((seen) => ['absent', 'detected'].every((one) => seen.some(({ status }) => status === one)))
    .map(([capability]) => `Some shards found "${capability?.name}" and others did not. It is shown as absent.`);
}

/** One run's results from those of its shards. Results that are no shard pass through. */
export function mergeShards(parts: [ResultsFile, ...ResultsFile[]]): Results {
  const { results: first } = parts[0];
  if (parts.length > 1) requireOneRun(parts[0], parts);
  if (!first.shards) return concluded(first);
  const position = ({ shards }: Results): number => shards?.held[0]?.index ?? 0;
  const all = parts.map(({ results }) => results).sort((one, other) => position(one) - position(other));
  const cases = all.flatMap(({ cases, options }) =>
    cases.map((result): CaseResult => ({ arguments: options.arguments, ...result })),
  );
  const audits = groupedBy(
    cases.filter(({ id }) => isAudit(id)),
    ({ id }) => id,
  );
  const capabilities = groupedBy(
    all.flatMap((one) => one.capabilities),
    ({ role, name }) => `${role} ${name}`,
  );
  const systems = groupedBy(
    all.flatMap(({ target }) => target.systems),
    ({ role, address }) => `${role} ${address}`,
  );
  const merged: Results = {
    ...first,
    startedAt: all.map(({ startedAt }) => startedAt).sort()[0] ?? first.startedAt,
    finishedAt:
      all
        .map(({ finishedAt }) => finishedAt)
        .sort()
        .at(-1) ?? first.finishedAt,
    complete: all.every(({ complete }) => complete),
    target: {
      name: first.target.name,
      systems: systems.map((same) => ({
        ...same[0],
        log: same.flatMap(({ log }) => log ?? []).join('\n') || undefined,
      })),
      notes: [...new Set([...all.flatMap(({ target }) => target.notes ?? []), ...disagreements(capabilities)])],
    },
    options: { ...first.options, filtered: all.some(({ options }) => options.filtered) },
    shards: { ...first.shards, held: all.flatMap(({ shards }) => shards?.held ?? []), merged: true },
    claims: [...new Set(all.flatMap(({ claims = [] }) => claims))],
    capabilities: capabilities.map(mergedCapability),
    requirements: groupedBy(
      all.flatMap((one) => one.requirements),
      ({ id }) => id,
    ).map(([requirement]) => requirement),
    cases: [...cases.filter(({ id }) => !isAudit(id)), ...audits.map((same) => same.reduce(mergedAudit))],
  };
  return concluded(withBaseline(merged, first.baseline));
}
