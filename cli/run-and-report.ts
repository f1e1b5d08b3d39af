import { UsageError } from '../harness/errors.js';
import { isStale, unlistedFailures, withBaseline } from '../harness/results/baseline.js';
import type { Results } from '../harness/results/model.js';
import { concluded } from '../harness/results/verdict.js';
import { readBaseline, updateBaseline } from '../harness/run/baseline-file.js';
import type { SuiteCalls } from '../harness/run/control-protocol.js';
import type { Plan } from '../harness/run/plan.js';
import type { Playwright } from '../harness/run/playwright.js';
import { Run, type RunObserver } from '../harness/run/run.js';
import { idsOfShard, narrowed } from '../harness/run/selection.js';
import { shardRecord } from '../harness/run/shards.js';
import { Checkpoints } from '../reports/checkpoints.js';
import { briefView, closingLines, testHeadings, testView } from '../reports/playwright.js';
import { type Progress, ProgressBar, progressLines } from '../reports/progress.js';
import { summaryLines, systemLine } from '../reports/terminal.js';
import { rerunCommand } from '../reports/wording.js';
import { prepareOutput, writeReports } from '../reports/write.js';
import { printable } from '../sbi/headers/index.js';
import { exitCodeOf, exitOncePrinted, print } from './common.js';
import { execute } from './execute.js';
import { keyLogLines } from './key-log.js';
import type { RunFlags } from './run-flags.js';
import { claimsOf, planOf } from './run-plan.js';
import { withVariables } from './run-variables.js';
import { targetArguments } from './target-flags.js';

export function refreshed(results: Results, file: string): Results {
  const entries = results.baseline ?? [];
  const added = unlistedFailures(results);
  const kept = entries.filter((entry) => !isStale(entry));
  updateBaseline(file, entries, added);
  const removed = entries.length - kept.length;
  print(printable(`Baseline ${file}: ${added.length} added, ${kept.length} kept, ${removed} removed.`));
  return withBaseline(results, [...kept, ...added]);
}

function progressOf({ cases, audits }: Plan, ids: ReadonlySet<string>, { verbose }: RunFlags): Progress {
  const { stdout, env } = process;
  // Some CI runners give a job a terminal, and keep what it prints as a log.
  if (verbose || !stdout.isTTY || env.TERM === 'dumb' || env.CI) return progressLines(stdout);
  return new ProgressBar(stdout, [...cases.filter(({ id }) => ids.has(id)), ...audits]);
}

export async function runAndReport(flags: RunFlags, playwright: Playwright, interrupted: AbortSignal): Promise<void> {
  const { baseline: baselineFile, updateBaseline: update, vectors, failOn, out } = flags;
  const { selection } = playwright;
  const shard = selection?.shard ?? flags.shard;
  if (update && baselineFile === undefined)
    throw new UsageError('--update-baseline needs the file to write. Add --baseline FILE.');
  const plan = selection ? narrowed(planOf(flags), selection.matched) : planOf(flags);
  const ids = new Set(selection?.ids ?? idsOfShard(plan, shard));
  const listed = baselineFile === undefined ? undefined : readBaseline(baselineFile, { vectors, update });
  const keyLog = keyLogLines();
  prepareOutput(out);
  print(...keyLog);
  // Under Playwright, its own reporters tell the progress.
  const progress = selection ? undefined : progressOf(plan, ids, flags);
  const checkpoints = new Checkpoints(out, () => resultsSoFar(false));
  const observer: RunObserver = {
    system: (system) => progress?.say(systemLine(system)),
    case: (result) => {
      progress?.case(result);
      checkpoints.note();
    },
  };
  const run = new Run(plan, observer, flags);
  const claimed = new Set([...claimsOf(flags), ...(plan.profile?.claims ?? [])]);
  const invocation = [
    ...targetArguments(flags),
    ...[...claimed].flatMap((claim) => ['--claim', claim]),
    ...(flags.exclude ?? []).flatMap((text) => ['--exclude', text]),
    ...(flags.long ? ['--long'] : []),
  ];
  const entries = listed?.map((entry) => ({ ...entry, reason: run.masker.mask(entry.reason) }));
  const shards = shard && shardRecord(shard, plan, run.startedAt, ...(selection ? ['Playwright'] : []));
  const resultsSoFar = (complete: boolean): Results =>
    concluded(withBaseline({ ...run.results(complete, { arguments: invocation, vectors, failOn }), shards }, entries));
  const frame = resultsSoFar(false);
  const headings = testHeadings(plan).filter(({ id }) => ids.has(id));
  const calls: SuiteCalls = {
    list: async () => headings,
    views: async (id) => {
      const notRun = plan.notRun?.find((heading) => heading.id === id);
      if (notRun) return [[id, { skip: `Not run. ${withVariables(notRun.reason)}` }]];
      if (!selection) return (await run.resultsWith(id)).map((result) => [result.id, briefView(result)]);
      const result = await run.resultOf(id);
      const [marked = result] = withBaseline({ ...frame, cases: [result] }, entries).cases;
      return [[id, testView(marked, plan.catalogue, failOn, rerunCommand(result, frame))]];
    },
  };

  const { complete, failure } = await execute(run, ids, playwright, calls, interrupted);
  progress?.stop();
  // Here and not only in the caller, since a run that was cut short exits as soon as it has printed.
  await playwright.stop();
  checkpoints.stop();
  let results = resultsSoFar(complete);
  // A run that could not start leaves the last results as they are.
  if (failure && results.cases.length === 0) throw failure;
  try {
    if (update && baselineFile !== undefined && complete) results = refreshed(results, baselineFile);
    else if (update) print('The baseline is unchanged, since the run was cut short.');
  } finally {
    print(...(selection ? closingLines(results, ids) : summaryLines(results, flags.verbose)));
    print(...(await writeReports(results, out, flags.html && complete, interrupted)));
    // The case that was under way must not go on sending to the system.
    if (!complete) exitOncePrinted();
  }
  if (failure) throw failure;
  process.exitCode = exitCodeOf(results);
}
