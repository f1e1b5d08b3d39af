import type { Inventory } from '../harness/run/inventory.js';
import { clauseOf, levelOf, sourceMark } from './wording.js';

type Entry<Kind extends keyof Inventory> = Inventory[Kind][number];

function coverageText({ status, cases, notObservable }: Entry<'requirements'>): string {
  if (status === 'tested') return `tested by ${cases.join(', ')}`;
  return notObservable ? `not observable: ${notObservable}` : 'not yet tested';
}

/** For each entry, a heading and the lines below it. */
const DESCRIBE: { [Kind in keyof Inventory]: (entry: Entry<Kind>) => string[] } = {
  cases: ({ id, title, needs, scas }) => [
    id,
    title + (needs.length > 0 ? ` [needs ${needs.join(', ')}]` : '') + (scas ? ` [SCAS ${scas.join(', ')}]` : ''),
  ],
  requirements: (entry) => [
    `${entry.id} (${entry.role}, ${levelOf(entry)}, ${clauseOf(entry)})`,
    entry.text,
    ...(entry.derived ? [`derived: ${entry.derived}`] : []),
    coverageText(entry),
  ],
  capabilities: (entry) => [
    `${entry.name} (${entry.role})${sourceMark(entry)}`,
    `${entry.text} ${entry.probe ? `Probed by ${entry.probe}.` : 'Off unless claimed.'}`,
    ...(entry.restsOn ? [`rests on ${entry.restsOn.join(', ')}`] : []),
  ],
  faults: ({ name, role, summary, requirements }) => [
    `${name} (${role})`,
    summary,
    `misses ${requirements.join(', ')}`,
  ],
  styles: ({ name, role, summary }) => [`${name} (${role})`, summary],
  profiles: ({ name, role, text, claims, requires }) => [
    `${name} (${role ?? 'any role'})`,
    text,
    `claims ${claims.join(', ') || 'nothing'}`,
    ...(requires ? [`requires ${requires.join(', ')}`] : []),
  ],
  operations: ({ name, role, summary }) => [`${name} (${role})`, summary],
};

export const INVENTORY_KINDS = Object.keys(DESCRIBE) as (keyof Inventory)[];

function tally({ requirements }: Inventory): string {
  const statuses = ['tested', 'not-observable', 'not-yet-tested'];
  const counts = statuses.map(
    (status) => `${requirements.filter((entry) => entry.status === status).length} ${status.replaceAll('-', ' ')}`,
  );
  return `: ${counts.join(', ')}. The catalogue is model-labelled.`;
}

export function inventoryLines<Kind extends keyof Inventory>(kind: Kind, all: Inventory): string[] {
  const entries: Entry<Kind>[] = all[kind];
  const lines = entries.flatMap((entry) =>
    DESCRIBE[kind](entry).map((line, index) => (index === 0 ? line : `    ${line}`)),
  );
  return [...lines, `${entries.length} ${kind}${kind === 'requirements' ? tally(all) : ''}`];
}
