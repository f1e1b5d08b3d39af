import { existsSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Analysis } from '../harness/capture/analysis.js';
import { entriesFor } from '../harness/capture/baseline.js';
import { readNames } from '../harness/capture/names-file.js';
import { resultsOf } from '../harness/capture/results.js';
import type { Tshark } from '../harness/capture/tshark.js';
import { UsageError } from '../harness/errors.js';
import { counted } from '../harness/judge/observation.js';
import { withBaseline } from '../harness/results/baseline.js';
import { concluded } from '../harness/results/verdict.js';
import { terminalText } from '../reports/escape.js';
import { FINDINGS_FOLDER } from '../reports/findings.js';
import { TRAFFIC_FILE } from '../reports/pcap/traffic.js';
import { partyLines, summaryLines } from '../reports/terminal.js';
import { prepareOutput, writeReports } from '../reports/write.js';
import { type CaptureFlags, captureArguments } from './capture-flags.js';
import { exitCodeOf, print } from './common.js';

const PROGRESS_MS = { terminal: 500, log: 10_000 };

/** The reports of a run hold captures too, and these would be replaced. */
function requireOutside(files: string[], out: string): void {
  if (!existsSync(out)) return;
  const [traffic, findings] = [TRAFFIC_FILE, FINDINGS_FOLDER + sep].map((name) => join(realpathSync(out), name));
  const own = files.find((file) => realpathSync(file) === traffic || realpathSync(file).startsWith(`${findings}`));
  if (own) throw new UsageError(`The reports would replace ${own}. Choose another folder with --out.`);
}

/** Returns what ends it. */
function showProgress(current: () => Analysis): () => void {
  const { stdout, env } = process;
  const isTerminal = stdout.isTTY && env.TERM !== 'dumb' && !env.CI;
  const clear = isTerminal ? '\r\u001b[K' : '';
  const show = (): unknown =>
    stdout.write(
      `${clear}  ${current().packets} packets read, ${current().requests} requests judged${isTerminal ? '' : '\n'}`,
    );
  const timer = setInterval(show, PROGRESS_MS[isTerminal ? 'terminal' : 'log']);
  return () => {
    clearInterval(timer);
    stdout.write(clear);
  };
}

export async function judgeAndReport(
  files: string[],
  flags: CaptureFlags,
  tshark: Tshark,
  interrupted: AbortSignal,
): Promise<void> {
  const { out, baseline, updateBaseline: update, failOn } = flags;
  if (update && baseline === undefined)
    throw new UsageError('--update-baseline needs the file to write. Add --baseline FILE.');
  // These bring all of a run's code with them.
  const listed =
    baseline === undefined
      ? undefined
      : (await import('../harness/run/baseline-file.js')).readBaseline(baseline, { update });
  const openapi =
    flags.openapi ?? (flags.target && (await import('../harness/target/target.js')).readTarget(flags.target).openapi);
  const options = {
    names: flags.names === undefined ? undefined : readNames(flags.names),
    ports: flags.port,
    openApi: openapi ? (await import('../harness/run/plan.js')).openApiOf({ openapi }) : undefined,
    mayHaveGaps: files.length > 1,
  };
  let analysis = new Analysis(options);
  requireOutside(files, out);
  prepareOutput(out);
  const startedAt = new Date().toISOString();
  print(terminalText(`Reading ${files.length > 1 ? counted(files.length, 'file') : files[0]}`));
  const endProgress = showProgress(() => analysis);
  const begin = (): Analysis['take'] => {
    analysis = new Analysis(options);
    return (packet) => analysis.take(packet);
  };
  const complaint = await tshark.read(begin).finally(endProgress);
  if (complaint && analysis.packets === 0 && !interrupted.aborted && !/cut short|damaged|corrupt/.test(complaint))
    throw new UsageError(`${complaint} Name a pcap or pcapng file that Wireshark opens.`);
  analysis.end();
  const problem = interrupted.aborted
    ? 'Reading was interrupted.'
    : complaint && `${complaint} What came before that was judged.`;
  let results = resultsOf(analysis, {
    ...{ files, startedAt, problem, failOn, keyLog: flags.keylog, keepsIdentifiers: flags.showIdentifiers },
    arguments: captureArguments(files, flags),
  });
  if (listed) results = concluded(withBaseline(results, entriesFor(listed, results.cases)));
  print(
    `${counted(analysis.requests, 'SBI request')}.`.replace(/^no/, 'No'),
    ...partyLines(results.capture?.parties ?? []),
  );
  if (update && baseline !== undefined && results.complete)
    results = concluded((await import('./run-and-report.js')).refreshed(results, baseline));
  else if (update) print('The baseline is unchanged, since the capture was not read to its end.');
  print(...summaryLines(results, flags.verbose));
  print(...(await writeReports(results, out, flags.html && !interrupted.aborted, interrupted)));
  process.exitCode = exitCodeOf(results);
}
