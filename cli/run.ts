import { Command, Option } from 'commander';
import { UsageError } from '../harness/errors.js';
import { ROLES } from '../harness/role-names.js';
import { DEFAULT_RUNS, DEFAULT_SEED } from '../harness/run/defaults.js';
import { startPlaywright } from '../harness/run/playwright.js';
import { interruption, repeated, shardNumber, wholeNumber } from './common.js';
import { addReportFlags } from './report-flags.js';
import type { RunFlags } from './run-flags.js';
import { addTargetFlags } from './target-flags.js';

async function runCommand(flags: RunFlags): Promise<void> {
  const interrupted = interruption();
  const playwright = await startPlaywright();
  try {
    // Loaded only now, so that Playwright starts meanwhile.
    const { runAndReport } = await import('./run-and-report.js');
    await runAndReport(flags, playwright, interrupted);
  } finally {
    await playwright.stop();
  }
}

function addRunFlags(command: Command): Command {
  addTargetFlags(command)
    .option('--claim <name>', 'make a capability binding, or "all" of them (repeatable)', repeated)
    .addOption(new Option('--role <role>', 'test this role only').choices(ROLES))
    .option('--grep <text>', 'run the cases whose id or title holds this text')
    .option('--exclude <text>', 'leave out the cases whose id or title holds this text (repeatable)', repeated)
    .option('--long', 'also run the cases that wait for more than 30 s')
    .option('--profile <name>', 'run a named bundle of cases, and claim its capabilities')
    .option('--vectors <dir>', 'run these vectors in place of the built-in cases (repeatable)', repeated)
    .option('--seed <n>', 'the seed of the generated cases', wholeNumber(0, 2 ** 32 - 1), DEFAULT_SEED)
    .option('--runs <n>', 'how many inputs each generated case tries', wholeNumber(1, 100_000), DEFAULT_RUNS);
  return addReportFlags(command)
    .option('--retries <n>', 'rerun a failed case up to this often, to tell flaky from broken', wholeNumber(0, 20), 0)
    .option('--shard <i/n>', 'run one of n parts of the cases; "report" merges them', shardNumber);
}

export function addRunCommand(program: Command): void {
  addRunFlags(program.command('run'))
    .description('test a system, or the built-in reference systems when none is given')
    .action(runCommand);
}

/** Reads the flags as `run` does, with its checks and defaults. */
export function runFlagsIn(words: string[]): RunFlags {
  const outputError = (message: string): never => {
    throw new UsageError(message.replace(/^error: /, '').trim());
  };
  return addRunFlags(new Command()).configureOutput({ outputError }).parse(words, { from: 'user' }).opts();
}
