import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseJsonObject } from '../sbi/json.js';
import { UsageError } from './errors.js';
import { readText } from './files/text.js';
import { RESULTS_FORMAT_VERSION, type Results } from './results.js';

const MAX_RESULTS_BYTES = 256 * 2 ** 20;

export function resultsPath(fileOrFolder: string): string {
  return statSync(fileOrFolder, { throwIfNoEntry: false })?.isDirectory()
    ? join(fileOrFolder, 'results.json')
    : fileOrFolder;
}

export function readResults(file: string): Results {
  const content = parseJsonObject(readText(file, MAX_RESULTS_BYTES));
  if (!Array.isArray(content?.cases))
    throw new UsageError(`${file} is not a results.json of sbi-conform. Name the file that a run wrote.`);
  if (content.formatVersion !== RESULTS_FORMAT_VERSION) {
    throw new UsageError(
      `${file} has format version ${content.formatVersion}, which this release does not read. Upgrade sbi-conform.`,
    );
  }
  return content as unknown as Results;
}
