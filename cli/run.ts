import { type Command, Option } from 'commander';
import { isStale, unlistedFailures, withBaseline } from '../harness/baseline.js';
import { readBaseline, updateBaseline } from '../harness/baseline-file.js';
import { UsageError } from '../harness/errors.js';
import { DEFAULT_RUNS, DEFAULT_SEED, makePlan, type Plan } from '../harness/plan.js';
import type { Results } from '../harness/results.js';
import { Run, type RunObserver } from '../harness/run.js';
import { type Shard, shardRecord } from '../harness/shards.js';
import { ROLES, type Role } from '../harness/vectors/catalogue.js';
import { concluded } from '../harness/verdict.js';
import { Checkpoints } from '../reports/checkpoints.js';
import { progressLine, summaryLines, systemLine } from '../reports/terminal.js';
import { prepareOutput, writeReports } from '../reports/write.js';
import { printable } from '../sbi/headers/index.js';
import { exitCodeOf, exitOncePrinted, interruption, print, repeated, shardNumber, wholeNumber } from './common.js';
import { execute } from './execute.js';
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
  baseline?: string;
  updateBaseline?: boolean;
  retries: number;
  shard?: Shard;
}

/** A whole id selects that case alone, although other ids may start with it. */
function planOf(flags: RunFlags, claims: string[]): Plan {
  const plan = makePlan(targetOf(flags), { ...flags, claims });
  const named = plan.cases.filter(({ id }) => id === flags.grep);
  return named.length > 0 ? { ...plan, cases: named } : plan;
}

function refreshed(results: Results, file: string): Results {
  const entries = results.baseline ?? [];
  const added = unlistedFailures(results);
  const kept = entries.filter((entry) => !isStale(entry));
  updateBaseline(file, entries, added);
  const removed = entries.length - kept.length;
  print(printable(`Baseline ${file}: ${added.length} added, ${kept.length} kept, ${removed} removed.`));
  return withBaseline(results, [...kept, ...added]);
}

async function runCommand(flags: RunFlags): Promise<void> {
  const { baseline: baselineFile, updateBaseline: update, vectors, shard, failOn, out } = flags;
  if (update && baselineFile === undefined)
    throw new UsageError('--update-baseline needs the file to write. Add --baseline FILE.');
  const claims = (flags.claim ?? []).flatMap((list) => list.split(','));
  const plan = planOf(flags, claims);
  const listed = baselineFile === undefined ? undefined : readBaseline(baselineFile, { vectors, update });
  const interrupted = interruption();
  prepareOutput(out);
  const checkpoints = new Checkpoints(out, () => resultsSoFar(false));
  const observer: RunObserver = {
    system: (system) => print(systemLine(system)),
    case: (result) => {
      print(progressLine(result));
      checkpoints.note();
    },
  };
  const run = new Run(plan, observer, flags);
  const claimed = new Set([...claims, ...(plan.profile?.claims ?? [])]);
  const invocation = [...targetArguments(flags), ...[...claimed].flatMap((claim) => ['--claim', claim])];
  const entries = listed?.map((entry) => ({ ...entry, reason: run.masker.mask(entry.reason) }));
  const shards = shard && shardRecord(shard, plan, run.startedAt);
  const resultsSoFar = (complete: boolean): Results =>
    concluded(withBaseline({ ...run.results(complete, { arguments: invocation, vectors, failOn }), shards }, entries));

  const { complete, failure } = await execute(run, interrupted, shard);
  checkpoints.stop();
  let results = resultsSoFar(complete);
  // A run that could not start leaves the last results as they are.
  if (failure && results.cases.length === 0) throw failure;
  try {
    if (update && baselineFile !== undefined && complete) results = refreshed(results, baselineFile);
    else if (update) print('The baseline is unchanged, since the run was cut short.');
  } finally {
    print(...summaryLines(results));
    print(...(await writeReports(results, out, flags.html && complete, interrupted)));
    // The case that was under way must not go on sending to the system.
    if (!complete) exitOncePrinted();
  }
  if (failure) throw failure;
  process.exitCode = exitCodeOf(results);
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
    .option('--baseline <file>', 'the known failures, which do not change the exit code')
    .option('--update-baseline', 'write or refresh the baseline from this run, keeping its reasons')
    .option('--retries <n>', 'rerun a failed case up to this often, to tell flaky from broken', wholeNumber(0, 20), 0)
    .option('--shard <i/n>', 'run one of n parts of the cases; "report" merges them', shardNumber)
    .action(runCommand);
}
