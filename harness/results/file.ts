import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { damaged, readStored, type StoredFormat } from '../files/stored-json.js';
import { isBinding, RESULTS_FORMAT_VERSION, type Results, unmetChecks } from './model.js';
import { ResultsSchema } from './schema.js';
import { concluded } from './verdict.js';

export const RESULTS_FILE = 'results.json';

const FORMAT: StoredFormat = {
  name: RESULTS_FILE,
  version: RESULTS_FORMAT_VERSION,
  schema: ResultsSchema,
  fix: 'Name a file as a run wrote it.',
};

export function resultsPath(fileOrFolder: string): string {
  return existsSync(fileOrFolder) && statSync(fileOrFolder).isDirectory()
    ? join(fileOrFolder, RESULTS_FILE)
    : fileOrFolder;
}

function contradiction({ cases, requirements }: Results): string | undefined {
  const listed = new Set(requirements.map(({ id }) => id));
  const seen = new Set<string>();
  for (const result of cases) {
    const { id, verdict, checks } = result;
    if (seen.has(id)) return `it holds ${id} twice.`;
    seen.add(id);
    const unlisted = checks.find(({ requirement }) => !listed.has(requirement));
    if (unlisted) return `${id} checks "${unlisted.requirement}", which is not among its requirements.`;
    const unmet = unmetChecks(result);
    const follows = {
      fail: unmet.some(isBinding),
      warn: unmet.length > 0 && !unmet.some(isBinding),
      pass: checks.length > 0 && unmet.length === 0,
      inconclusive: true,
      'not-applicable': unmet.length === 0,
    };
    if (!follows[verdict]) return `the verdict "${verdict}" of ${id} does not follow from its checks.`;
  }
  return undefined;
}

/** The run's verdict is worked out again from the cases, not taken on trust. */
export function readResults(file: string): Results {
  const results = readStored(file, FORMAT) as unknown as Results;
  const cause = contradiction(results);
  if (cause) throw damaged(file, FORMAT, cause);
  return concluded(results);
}
