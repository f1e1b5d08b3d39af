import { groupedBy } from '../grouped.js';
import { type CaseResult, isAudit } from '../model.js';
import type { Deviation } from './deviation.js';

const LISTED = 3;

function listed(all: string[]): string {
  const more = all.length - LISTED;
  const items = more > 1 ? [...all.slice(0, LISTED), `${more} more`] : all;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');
}

/** When the system does it, where that is not always: from the requirement, the variants or the cases' names. */
function situationOf({ needsCondition }: Deviation, cases: CaseResult[], requirement: string): string {
  const own = [...new Set(cases)].filter(({ id }) => !isAudit(id));
  const stated = needsCondition && /^When ([^,]{1,70}), (?:the|it)\b/.exec(requirement)?.[1];
  const condition = stated ? ` when ${stated}` : '';
  const [variant, ...others] = new Set(own.map((result) => result.variant));
  if (variant && !others.includes(undefined))
    return `${condition} (${others.length > 0 ? 'in some situations' : variant.replace(/^./, (first) => first.toLowerCase())})`;
  if (condition || !needsCondition || own.length === 0 || own.length > LISTED) return condition;
  return ` (${own.map(({ id }) => id.split('.').at(-1)?.replaceAll('-', ' ')).join(', ')})`;
}

/** What the system did: the example's deviation, with the subjects of all that read like it. */
export function titleOf(example: Deviation, all: Deviation[], cases: CaseResult[], requirement = ''): string {
  const alike = example.kind === 'other' ? [example] : all.filter(({ did }) => did === example.did);
  const subjects = groupedBy(
    alike.flatMap(({ subjects, place }) => subjects.map((text) => ({ text, key: place.header ?? text }))),
    ({ key }) => key.toLowerCase(),
  ).map(([{ text }]) => text);
  return example.did.replace('{}', () => listed(subjects)) + situationOf(example, cases, requirement);
}
