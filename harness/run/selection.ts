import type { CaseHeading } from './case.js';
import type { Plan } from './plan.js';
import type { Shard } from './shards.js';

/** What Playwright's own filters left of a plan. */
export interface Selection {
  /** Before sharding. */
  matched: string[];
  /** Those that have a test in this run. */
  ids: string[];
  shard?: Shard;
}

export function headingsOf({ cases, audits }: Plan): CaseHeading[] {
  return [...cases, ...audits];
}

/** The plan as if it had been asked for these cases alone. */
export function narrowed(plan: Plan, ids: string[]): Plan {
  const wanted = new Set(ids);
  const isWanted = ({ id }: CaseHeading): boolean => wanted.has(id);
  if (headingsOf(plan).every(isWanted)) return plan;
  const [cases, audits] = [plan.cases.filter(isWanted), plan.audits.filter(isWanted)];
  const roles = plan.roles.filter((role) => [...cases, ...audits].some(({ id }) => id.startsWith(`${role}.`)));
  return { ...plan, cases, audits, roles, filtered: true };
}

/** A shard's stretch of the cases, and the checks on every message, which each shard makes on its own traffic. */
export function idsOfShard({ cases, audits }: Plan, { index, total }: Shard = { index: 1, total: 1 }): string[] {
  const start = (shard: number): number =>
    shard * Math.floor(cases.length / total) + Math.min(shard, cases.length % total);
  return [...cases.slice(start(index - 1), start(index)), ...audits].map(({ id }) => id);
}
