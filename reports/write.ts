import { appendFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { causeOf } from '../harness/errors.js';
import { makeFolder, makeWritableFolder, writeWhole } from '../harness/files/write-file.js';
import { RESULTS_FILE } from '../harness/results/file.js';
import type { Results } from '../harness/results/model.js';
import { ALLURE_FILE, ALLURE_FIXED_FILES, allureFiles, pageName } from './allure/files.js';
import { buildAllurePage } from './allure/page.js';
import { trendFiles } from './allure/trend.js';
import type { Block } from './document/blocks.js';
import { htmlPage } from './document/html.js';
import { markdownPage } from './document/markdown.js';
import { terminalText } from './escape.js';
import { removeFindingFiles, requireFindingsFolder, writeFindingFiles } from './finding-files.js';
import { HISTORY_FILE, historyText, readHistory, trendOf } from './history.js';
import { junit } from './junit.js';
import { CHOOSE_ANOTHER, isForeign, lockFolder, MARK, requireReplaceable, writingTo } from './output-folder.js';
import { TRAFFIC_FILE, trafficCapture } from './pcap/traffic.js';
import { jobSummary, statement } from './statement.js';
import { commandLine } from './wording.js';

const ALLURE_FOLDER = 'allure-results';
const LISTED_REPLAYS = 2;
const PAGE = join('allure-report', 'index.html');
const REPORTS = [
  PAGE,
  'junit.xml',
  TRAFFIC_FILE,
  'compliance.html',
  'compliance.md',
  ...ALLURE_FIXED_FILES.map((name) => join(ALLURE_FOLDER, name)),
];

/** Fails before the run, not after it. */
export function prepareOutput(folder: string): void {
  writingTo(folder, () => {
    lockFolder(folder);
    readHistory(join(folder, HISTORY_FILE));
    requireReplaceable(folder, [RESULTS_FILE, HISTORY_FILE, ...REPORTS]);
    requireFindingsFolder(folder);
  });
}

export function writeResults({ formatVersion, tool, ...rest }: Results, folder: string): void {
  const content = `${JSON.stringify({ formatVersion, tool, ...rest }, null, 1)}\n`;
  writingTo(folder, () => writeWhole(join(folder, RESULTS_FILE), content));
}

/** Counterexamples stay: the run may be replaying them. */
export function removeReports(folder: string): void {
  writingTo(folder, () => {
    const allure = join(folder, ALLURE_FOLDER);
    const generated = existsSync(allure) ? readdirSync(allure).filter((name) => ALLURE_FILE.test(name)) : [];
    const own = REPORTS.map((name) => join(folder, name)).filter((file) => !isForeign(file));
    for (const file of [...own, ...generated.map((name) => join(allure, name))]) rmSync(file, { force: true });
    removeFindingFiles(folder);
  });
}

function writeCounterexamples({ cases, options }: Results, out: string): string[] {
  const folder = join(out, 'counterexamples');
  const kept: string[] = [];
  const replays = cases.flatMap(({ id, counterexample, arguments: flags = options.arguments }) => {
    if (!counterexample) return [];
    const file = join(folder, `${counterexample.id}.yaml`);
    if (isForeign(file)) {
      kept.push(`The smallest failure of ${id} is only in ${RESULTS_FILE}: ${file} is not the suite's own.`);
      return [];
    }
    const vector = stringify(counterexample, { aliasDuplicateObjects: false, lineWidth: 0 });
    writeWhole(file, `# ${MARK}. Remove this line to keep a later run from replacing the file.\n${vector}`);
    return `Replay the smallest failure of ${id}: ${commandLine('run', ...flags, '--vectors', file)}`;
  });
  const all = `Replay the smallest failures of ${replays.length} cases: ${commandLine('run', ...options.arguments, '--vectors', folder)}`;
  return [...kept, ...(replays.length > LISTED_REPLAYS ? [all] : replays)];
}

/** The verdict matters more than its summary, so a failure here is only told. */
function appendJobSummary(results: Results): string[] {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, `\n${markdownPage(jobSummary(results))}`);
    return [];
  } catch (error) {
    return [`No job summary: cannot write to ${file}: ${causeOf(error)}. Check GITHUB_STEP_SUMMARY.`];
  }
}

/** Writes the results and every report made from them, and returns the lines that say where they are. */
export async function writeReports(
  results: Results,
  folder: string,
  html: boolean,
  signal?: AbortSignal,
): Promise<string[]> {
  const at = (name: string): string => join(folder, name);
  removeReports(folder);
  writeResults(results, folder);
  const trend = trendOf(readHistory(at(HISTORY_FILE)), results);
  const files = allureFiles(results);
  const lines = writingTo(folder, () => {
    requireReplaceable(folder, REPORTS);
    writeWhole(at(HISTORY_FILE), historyText(trend.kept));
    writeWhole(at('junit.xml'), junit(results));
    writeWhole(at('compliance.html'), htmlPage(statement(results, true)));
    writeWhole(at('compliance.md'), markdownPage(statement(results, false)));
    writeWhole(at(TRAFFIC_FILE), trafficCapture(results));
    makeFolder(at(ALLURE_FOLDER));
    for (const [name, content] of files) writeFileSync(join(folder, ALLURE_FOLDER, name), content);
    return [
      ...writeCounterexamples(results, folder),
      ...appendJobSummary(results),
      ...writeFindingFiles(results, folder),
    ];
  });
  lines.push(
    `Capture, reconstructed: ${at(TRAFFIC_FILE)}`,
    `Results: ${at(RESULTS_FILE)}`,
    `Statement: ${at('compliance.html')}`,
  );
  if (html) {
    const input = new Map([...files, ...trendFiles(trend, results)]);
    const built = await buildAllurePage(input, pageName(results), signal);
    if ('page' in built) writingTo(folder, () => writeWhole(at(PAGE), built.page));
    const again = commandLine('report', at(RESULTS_FILE));
    lines.push('page' in built ? `Report: ${at(PAGE)}` : `No Allure page. ${built.problem} To build it, run: ${again}`);
  }
  return lines.map(terminalText);
}

export function writeComparison(blocks: Block[], folder: string): string[] {
  makeWritableFolder(folder, CHOOSE_ANOTHER);
  writingTo(folder, () => {
    requireReplaceable(folder, ['comparison.html', 'comparison.md']);
    writeWhole(join(folder, 'comparison.html'), htmlPage(blocks));
    writeWhole(join(folder, 'comparison.md'), markdownPage(blocks));
  });
  return [terminalText(`Comparison: ${join(folder, 'comparison.html')}`)];
}
