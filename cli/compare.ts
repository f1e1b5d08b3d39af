import type { Command } from 'commander';
import { UsageError } from '../harness/errors.js';
import { comparison } from '../reports/comparison.js';
import { plainLines } from '../reports/document/plain.js';
import { writeComparison } from '../reports/write.js';
import { print } from './common.js';
import { readNamed } from './report.js';

function compareCommand(sources: string[], flags: { matrix?: boolean; out?: string }): void {
  if (sources.length < 2) throw new UsageError('There is nothing to compare with. Name two or more results.');
  const blocks = comparison(sources.map(readNamed), flags.matrix);
  const written = flags.out === undefined ? [] : ['', ...writeComparison(blocks, flags.out)];
  print(...plainLines(blocks), ...written);
}

export function addCompareCommand(program: Command): void {
  program
    .command('compare')
    .description('show what broke and what was mended between nights, or a matrix of vendors by requirement')
    .argument('<results...>', 'two or more results.json files, or their folders; for nights, the earlier first')
    .option('--matrix', 'show the matrix also for two runs of one target')
    .option('--out <dir>', 'also write comparison.html and comparison.md there')
    .action(compareCommand);
}
