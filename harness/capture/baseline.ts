import { entryKey } from '../results/baseline.js';
import { type BaselineEntry, type CaseResult, isAudit } from '../results/model.js';

/** An entry may name one NF's case, which another capture need not have. One for a run's case holds for every NF. */
export function entriesFor(listed: BaselineEntry[], cases: CaseResult[]): BaselineEntry[] {
  const keys = new Set(listed.map(entryKey));
  return listed.flatMap((entry): BaselineEntry[] => {
    const isForOneNf = isAudit(entry.case) && entry.case.split('.').length > 3;
    if (isForOneNf && entry.status === 'no-such-case') return [{ ...entry, status: 'unjudged', hint: undefined }];
    const missing = cases.filter(
      ({ id, checks }) =>
        id.startsWith(`${entry.case}.`) &&
        checks.some(({ met, requirement }) => !met && requirement === entry.requirement),
    );
    const each = missing.map(({ id }) => ({ ...entry, case: id })).filter((one) => !keys.has(entryKey(one)));
    return each.length > 0 ? each : [entry];
  });
}
