import { access, constants, mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { causeOf, UsageError } from '../harness/errors.js';
import type { Results } from '../harness/results.js';
import { printable } from '../sbi/headers/index.js';
import { buildAllurePage } from './allure-page.js';
import { ALLURE_FILE_PREFIX, allureFiles } from './allure-results.js';
import { commandLine } from './wording.js';

/** Fails before the run, not after it. */
export async function prepareOutput(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (error) {
    throw new UsageError(`Cannot write to ${folder}: ${causeOf(error)}. Choose another folder with --out.`);
  }
}

async function writeWhole(file: string, content: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(`${file}.partial`, content);
  await rename(`${file}.partial`, file);
}

/** Writes the results and every report made from them, and returns the lines that say where they are. */
export async function writeReports(results: Results, folder: string, html: boolean): Promise<string[]> {
  const resultsFile = join(folder, 'results.json');
  await writeWhole(resultsFile, `${JSON.stringify(results, null, 1)}\n`);
  const lines = [`Results: ${resultsFile}`];
  for (const { id, counterexample } of results.cases) {
    if (!counterexample) continue;
    const file = join(folder, 'counterexamples', `${counterexample.id}.yaml`);
    await writeWhole(file, stringify(counterexample, { aliasDuplicateObjects: false, lineWidth: 0 }));
    lines.push(
      `Replay the smallest failure of ${id}: ${commandLine('run', ...results.options.arguments, '--vectors', file)}`,
    );
  }
  const allureFolder = join(folder, 'allure-results');
  await mkdir(allureFolder, { recursive: true });
  const earlier = (await readdir(allureFolder)).filter((name) => name.startsWith(ALLURE_FILE_PREFIX));
  await Promise.all(earlier.map((name) => rm(join(allureFolder, name))));
  for (const [name, content] of allureFiles(results)) await writeFile(join(allureFolder, name), content);
  const page = join(folder, 'allure-report', 'index.html');
  // An earlier run's page must not pass for this run's.
  if (earlier.length > 0) await rm(page, { force: true });
  if (html) {
    const problem = await buildAllurePage(allureFolder, page);
    const fix = `Install Java 8 or later, then run: ${commandLine('report', resultsFile)}`;
    lines.push(problem ? `No Allure page: ${problem}. ${fix}` : `Report: ${page}`);
  }
  return lines.map(printable);
}
