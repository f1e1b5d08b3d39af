import { counted } from '../harness/judge/observation.js';
import { isBinding, type Results } from '../harness/results/model.js';
import type { Coverage } from './coverage.js';
import { type Block, code, heading, paragraph, type Span } from './document/blocks.js';
import { clauseOf, levelOf, rerunCommand, retryNote, roleName } from './wording.js';

const EXAMPLES = 3;

function finding({ role, requirement, misses }: Coverage, results: Results): Block[] {
  const isNew = ({ check }: Coverage['misses'][number]): number => Number(check.known === undefined);
  const ordered = misses.toSorted((one, other) => isNew(other) - isNew(one));
  const shown = ordered.slice(0, EXAMPLES);
  const others = [...new Set(ordered.map(({ result }) => result.id))].filter(
    (id) => !shown.some(({ result }) => result.id === id),
  );
  const examples = shown.map(({ result, check }): Block => {
    const rows: [string, Span | undefined][] = [
      ['Case', `${result.id}${check.step ? `, step ${check.step}` : ''}: ${result.title}`],
      ['Expected', check.expected],
      ['Observed', check.observed],
      ['Known', check.known],
      ['Retries', retryNote(result)],
      ['Rerun', code(rerunCommand(result, results))],
    ];
    return { kind: 'facts', rows: rows.filter((row): row is [string, Span] => row[1] !== undefined) };
  });
  return [
    heading(3, `${roleName(role)}, ${clauseOf(requirement)}, ${levelOf(requirement)}: ${requirement.id}`),
    paragraph(requirement.text),
    ...(requirement.derived ? [paragraph(`Derived: ${requirement.derived}`)] : []),
    ...examples,
    ...(others.length > 0
      ? [paragraph(`Also unmet in ${counted(others.length, 'more case')}: ${others.join(', ')}.`)]
      : []),
  ];
}

/** For each unmet requirement, a few of the cases that show it. */
export function evidence(results: Results, coverage: Coverage[]): Block[] {
  const isWarning = ({ requirement }: Coverage): number => Number(!isBinding(requirement));
  const unmet = coverage
    .filter(({ state }) => state === 'unmet')
    .sort((one, other) => isWarning(one) - isWarning(other));
  if (unmet.length === 0) return [];
  return [
    heading(2, 'Evidence for the unmet requirements'),
    paragraph('The Allure report has every case, with its messages.'),
    ...unmet.flatMap((row) => finding(row, results)),
  ];
}
