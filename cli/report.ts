import { dirname } from 'node:path';
import type { Command } from 'commander';
import { readResults, resultsPath } from '../harness/results-file.js';
import { summaryLines } from '../reports/terminal.js';
import { prepareOutput, writeReports } from '../reports/write.js';
import { print } from './common.js';

async function reportCommand(source: string, flags: { out?: string; html: boolean }): Promise<void> {
  const file = resultsPath(source);
  const results = readResults(file);
  const out = flags.out ?? dirname(file);
  await prepareOutput(out);
  print(...summaryLines(results));
  print(...(await writeReports(results, out, flags.html)));
}

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('rebuild the reports from a results.json')
    .argument('[results]', 'a results.json, or its folder', 'reports/latest')
    .option('--out <dir>', 'where to write the reports (default: beside the results)')
    .option('--no-html', 'do not build the Allure page')
    .action(reportCommand);
}
