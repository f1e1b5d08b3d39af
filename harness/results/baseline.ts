import { type BaselineEntry, type CaseResult, isAudit, isPartial, type Results, unmetChecks } from './model.js';
import { failingChecks } from './verdict.js';

/** What binds an entry to a miss. */
export function entryKey({ case: caseId, requirement }: Pick<BaselineEntry, 'case' | 'requirement'>): string {
  return `${caseId} ${requirement}`;
}

export function isStale({ status }: BaselineEntry): boolean {
  return status !== 'unmet' && status !== 'unjudged';
}

function statusOf(entry: BaselineEntry, result: CaseResult | undefined, partial: boolean): BaselineEntry['status'] {
  const own = result?.checks.filter(({ requirement }) => requirement === entry.requirement) ?? [];
  if (own.some(({ met }) => !met)) return 'unmet';
  if (entry.status === 'no-such-case' || entry.status === 'no-such-requirement') return entry.status;
  if (!result || result.verdict === 'inconclusive' || result.verdict === 'not-applicable') return 'unjudged';
  // The message that misses it may belong to a case that was left out.
  if (isAudit(entry.case) && partial) return 'unjudged';
  // A case that misses another requirement may have stopped before it got to this one.
  const stoppedShort = own.length === 0 && unmetChecks(result).length > 0;
  return stoppedShort ? 'unjudged' : 'passes';
}

/** Marks the misses that the entries list, and gives each entry its status. No verdict changes. */
export function withBaseline(results: Results, entries: BaselineEntry[] | undefined): Results {
  if (!entries) return results;
  const reasons = new Map(entries.map((entry) => [entryKey(entry), entry.reason]));
  const cases = results.cases.map((result) => ({
    ...result,
    checks: result.checks.map((check) => ({
      ...check,
      known: check.met ? undefined : reasons.get(entryKey({ case: result.id, requirement: check.requirement })),
    })),
  }));
  const byId = new Map(cases.map((result) => [result.id, result]));
  const partial = isPartial(results);
  const baseline = entries.map((entry) => ({ ...entry, status: statusOf(entry, byId.get(entry.case), partial) }));
  return { ...results, cases, baseline };
}

/** An entry for each failure that the baseline does not list yet. */
export function unlistedFailures({ cases, options, startedAt }: Results): BaselineEntry[] {
  const reason = `No reason given yet. First seen on ${startedAt.slice(0, 10)}.`;
  return cases
    .filter(({ verdict }) => verdict !== 'inconclusive')
    .flatMap((result) => {
      const unlisted = failingChecks(result, options.failOn).filter(({ known }) => known === undefined);
      const requirements = [...new Set(unlisted.map(({ requirement }) => requirement))];
      return requirements.map((requirement) => ({ case: result.id, requirement, reason, status: 'unmet' as const }));
    });
}
