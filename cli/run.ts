import { type Command, Option } from 'commander';
import { DEFAULT_RUNS, DEFAULT_SEED, makePlan } from '../harness/plan.js';
import { runWithPlaywright } from '../harness/playwright.js';
import { Run } from '../harness/run.js';
import { ROLES, type Role } from '../harness/vectors/catalogue.js';
import { progressLine, summaryLines, systemLine } from '../reports/terminal.js';
import { prepareOutput, writeReports } from '../reports/write.js';
import { EXIT, interruption, print, repeated, wholeNumber } from './common.js';
import { addTargetFlags, type TargetFlags, targetArguments, targetOf } from './target-flags.js';

interface RunFlags extends TargetFlags {
  claim?: string[];
  role?: Role;
  grep?: string;
  profile?: string;
  vectors?: string[];
  seed: number;
  runs: number;
  out: string;
  html: boolean;
  failOn: 'shall' | 'should';
}

async function runCommand(flags: RunFlags): Promise<void> {
  const claims = (flags.claim ?? []).flatMap((list) => list.split(','));
  const plan = makePlan(targetOf(flags), { ...flags, claims });
  await prepareOutput(flags.out);
  const signal = interruption();
  const run = new Run(plan, {
    system: (system) => print(systemLine(system)),
    case: (result) => print(progressLine(result)),
  });
  let failure: unknown;
  let complete = false;
  try {
    await run.begin();
    if (plan.cases.length > 0) await runWithPlaywright(run, signal);
    await run.finish();
    complete = true;
  } catch (error) {
    if (!signal.aborted) failure = error;
  } finally {
    await run.close();
  }
  const invocation = [...targetArguments(flags), ...claims.flatMap((claim) => ['--claim', claim])];
  const results = run.results(complete, { arguments: invocation, failOn: flags.failOn });
  // A run that could not start leaves the last results as they are.
  if (failure && results.cases.length === 0) throw failure;
  print(...summaryLines(results));
  print(...(await writeReports(results, flags.out, flags.html && complete)));
  if (failure) throw failure;
  process.exitCode = EXIT[results.verdict];
}

export function addRunCommand(program: Command): void {
  addTargetFlags(
    program.command('run').description('test a system, or the built-in reference systems when none is given'),
  )
    .option('--claim <name>', 'make a capability binding, or "all" of them (repeatable)', repeated)
    .addOption(new Option('--role <role>', 'test this role only').choices(ROLES))
    .option('--grep <text>', 'run the cases whose id or title holds this text')
    .option('--profile <name>', 'run a named bundle of cases, and claim its capabilities')
    .option('--vectors <dir>', 'run these vectors in place of the built-in cases (repeatable)', repeated)
    .option('--seed <n>', 'the seed of the generated cases', wholeNumber(0, 2 ** 32 - 1), DEFAULT_SEED)
    .option('--runs <n>', 'how many inputs each generated case tries', wholeNumber(1, 100_000), DEFAULT_RUNS)
    .option('--out <dir>', 'where to write the results and reports', 'reports/latest')
    .option('--no-html', 'do not build the Allure page')
    .addOption(
      new Option('--fail-on <level>', 'the lowest level whose miss gives exit code 1')
        .choices(['shall', 'should'])
        .default('shall'),
    )
    .action(runCommand);
}
