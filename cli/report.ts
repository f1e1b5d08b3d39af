import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { UsageError } from '../harness/errors.js';
import { RESULTS_FILE, readResults, resultsPath } from '../harness/results/file.js';
import { mergeShards, type ResultsFile } from '../harness/run/shards.js';
import { summaryLines } from '../reports/terminal.js';
import { prepareOutput, writeReports } from '../reports/write.js';
import { exitCodeOf, interruption, print } from './common.js';

const DEFAULT_FOLDER = 'reports/latest';

export function readNamed(source: string): ResultsFile {
  const file = resultsPath(source);
  return { file, results: readResults(file) };
}

async function reportCommand(
  sources: string[],
  flags: { out?: string; html: boolean; verbose?: boolean },
): Promise<void> {
  const [source = DEFAULT_FOLDER, ...others] = sources;
  const first = readNamed(source);
  const results = mergeShards([first, ...others.map(readNamed)]);
  const out = flags.out ?? (others.length > 0 ? DEFAULT_FOLDER : dirname(first.file));
  const there = join(out, RESULTS_FILE);
  if (flags.out === undefined && others.length === 0 && resolve(first.file) !== resolve(there) && existsSync(there))
    throw new UsageError(`The reports of ${first.file} would replace ${there}. Choose a folder with --out.`);
  const interrupted = interruption();
  prepareOutput(out);
  print(...summaryLines(results, flags.verbose));
  print(...(await writeReports(results, out, flags.html, interrupted)));
  process.exitCode = exitCodeOf(results);
}

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('rebuild the reports from a results.json, or merge the shards of a run')
    .argument('[results...]', `results.json files, or their folders (default: ${DEFAULT_FOLDER})`)
    .option('--out <dir>', `where to write the reports (default: beside the results, or ${DEFAULT_FOLDER} for several)`)
    .option('--no-html', 'do not build the Allure page')
    .option('--verbose', 'print every unmet check')
    .action(reportCommand);
}
