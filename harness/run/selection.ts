import { UsageError } from '../errors.js';
import { isAudit } from '../results/model.js';
import { roleOf } from '../vectors/schema.js';
import type { CaseHeading } from './case.js';
import type { Plan } from './plan.js';
import type { Shard } from './shards.js';

/** A case that waits longer than this runs only when asked for. */
const LONG_SECONDS = 30;

/** What Playwright's own filters left of a plan. */
export interface Selection {
  /** Before sharding. */
  matched: string[];
  /** Those that have a test in this run. */
  ids: string[];
  shard?: Shard;
}

export function headingsOf({ cases, audits, notRun = [] }: Plan): CaseHeading[] {
  return [...cases, ...audits, ...notRun];
}

/** The cases whose id or title holds the text. A whole id names that case alone, although others may start with it. */
function matching(headings: CaseHeading[], text: string): CaseHeading[] {
  const named = headings.filter(({ id }) => id === text);
  const part = text.toLowerCase();
  return named.length > 0 ? named : headings.filter(({ id, title }) => `${id} ${title}`.toLowerCase().includes(part));
}

function keeping(plan: Plan, isKept: (heading: CaseHeading) => boolean): Plan {
  const [cases, audits] = [plan.cases.filter(isKept), plan.audits.filter(isKept)];
  const roles = plan.roles.filter((role) => [...cases, ...audits].some(({ id }) => roleOf(id) === role));
  return { ...plan, cases, audits, roles };
}

function leavingOut(plan: Plan, headings: CaseHeading[], reason: string): Plan {
  if (headings.length === 0) return plan;
  const ids = new Set(headings.map(({ id }) => id));
  const notRun = [...(plan.notRun ?? []), ...headings.map((heading) => ({ ...heading, reason }))];
  return { ...keeping(plan, ({ id }) => !ids.has(id)), notRun };
}

/** The plan as if it had been asked for these cases alone. */
export function narrowed(plan: Plan, ids: string[]): Plan {
  const wanted = new Set(ids);
  const isWanted = ({ id }: CaseHeading): boolean => wanted.has(id);
  if (headingsOf(plan).every(isWanted)) return plan;
  // An excluded check on every message stays excluded: otherwise it would be reported where it is unmet.
  const notRun = plan.notRun?.filter((heading) => isWanted(heading) || isAudit(heading.id));
  return { ...keeping(plan, isWanted), notRun, filtered: true };
}

/** Leaves out the cases that match. `known` is wider than the plan, so that one list serves every run of a target. */
export function excluding(plan: Plan, texts: string[], known: CaseHeading[]): Plan {
  const all = [...new Map([...known, ...headingsOf(plan)].map((heading) => [heading.id, heading])).values()];
  const matched = texts.flatMap((text) => {
    const found = text.trim() === '' ? [] : matching(all, text);
    if (found.length > 0) return found;
    throw new UsageError(`No case matches "${text}". --exclude takes a part of a case's id or title.`);
  });
  const planned = new Set(plan.cases.map(({ id }) => id));
  const couldBeReported = ({ id }: CaseHeading): boolean =>
    planned.has(id) || (isAudit(id) && plan.roles.includes(roleOf(id)));
  const rest = leavingOut(plan, [...new Set(matched)].filter(couldBeReported), 'Left out by --exclude.');
  if (rest.roles.length === 0) throw new UsageError('--exclude leaves no case to run. Give a longer part of an id.');
  return rest === plan ? plan : { ...rest, filtered: true };
}

export function withoutLongCases(plan: Plan): Plan {
  const long = plan.cases.filter(({ waits = 0 }) => waits > LONG_SECONDS);
  return leavingOut(plan, long, `A wait of more than ${LONG_SECONDS} s needs --long.`);
}

/** A shard's stretch of the cases, and the checks on every message, which each shard makes on its own traffic. */
export function idsOfShard({ cases, audits }: Plan, { index, total }: Shard = { index: 1, total: 1 }): string[] {
  const start = (shard: number): number =>
    shard * Math.floor(cases.length / total) + Math.min(shard, cases.length % total);
  return [...cases.slice(start(index - 1), start(index)), ...audits].map(({ id }) => id);
}
