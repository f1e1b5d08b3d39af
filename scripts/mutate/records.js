import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const SURVIVORS = 'scripts/mutate/survivors.yaml';
const JOURNAL = inProject('.mutation/journal.jsonl');

export const listedSurvivors = () =>
  new Set(parse(readFileSync(inProject(SURVIVORS), 'utf8')).flatMap(({ mutants }) => mutants));

/** What last came of each mutant, by name, in this run or an earlier one. */
export function readJournal() {
  const lines = existsSync(JOURNAL) ? readFileSync(JOURNAL, 'utf8').split('\n').slice(0, -1) : [];
  return new Map(lines.map((line) => JSON.parse(line)).map((entry) => [entry.name, entry]));
}

export const record = (entry) => appendFileSync(JOURNAL, `${JSON.stringify(entry)}\n`);
