import { styleText } from 'node:util';
import { counted } from '../harness/judge/observation.js';
import { groupedBy } from '../harness/results/grouped.js';
import {
  type CapturedParty,
  type CaseResult,
  isFlaky,
  type Results,
  type TestedSystem,
  unmetChecks,
  type Verdict,
} from '../harness/results/model.js';
import { coverageLine, coverageOf } from './coverage.js';
import { terminalText } from './escape.js';
import { extentOf, type FindingView, findingsLine, findingViews, shortClause } from './findings.js';
import { caveats, headline, profileLine, tally } from './overview.js';
import {
  capabilityState,
  caseTitle,
  checkDetails,
  checkHeading,
  PARTY_COLUMNS,
  partyRow,
  retryNote,
  roleName,
} from './wording.js';

type Colour = Parameters<typeof styleText>[0];

const COLOURS: Record<Verdict, Colour> = {
  pass: 'green',
  warn: 'yellow',
  fail: 'red',
  inconclusive: 'magenta',
  'not-applicable': 'dim',
};
const LISTED_IDS = 3;
const LISTED_REASONS = 3;
const LISTED_PARTIES = 30;
/** With the lines that name the files, the end of a run stays within 80. */
const SUMMARY_LINES = 72;
const CLAUSE_WIDTH = 12;
const FEWEST_FINDINGS = 10;

/** Escapes control characters first, since much of this text comes from the tested system. */
function styled(text: string, colour?: Colour): string {
  const useColour = process.stdout.isTTY && process.stdout.hasColors();
  return colour && useColour ? styleText(colour, terminalText(text)) : terminalText(text);
}

export function systemLine({ role, address, builtIn }: TestedSystem): string {
  const name = roleName(role);
  return styled(
    builtIn
      ? `No target was given: testing the built-in reference ${name} at ${address}`
      : `Testing the ${name} at ${address}`,
    'bold',
  );
}

export function partyLines(parties: CapturedParty[]): string[] {
  const rows = [PARTY_COLUMNS, ...parties.slice(0, LISTED_PARTIES).map(partyRow)];
  const widths = PARTY_COLUMNS.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  const more =
    parties.length > LISTED_PARTIES ? [`And ${parties.length - LISTED_PARTIES} more, which the statement lists.`] : [];
  return parties.length > 0
    ? ['', ...lines.map((line, at) => styled(line, at === 0 ? 'bold' : undefined)), ...more]
    : [];
}

export function progressLine(result: CaseResult): string {
  const { id, verdict, source } = result;
  const marks = `${source === 'proposal' ? ' (proposal)' : ''}${isFlaky(result) ? ' (flaky)' : ''}`;
  return `  ${styled(verdict.padEnd(14), COLOURS[verdict])} ${styled(id)}${marks}`;
}

function missLines(result: CaseResult, results: Results): string[] {
  return [
    '',
    styled(`${result.verdict.toUpperCase()} ${result.id}: ${caseTitle(result)}`, COLOURS[result.verdict]),
    ...unmetChecks(result).flatMap((check) => [
      styled(`  ${checkHeading(check)}`, 'bold'),
      styled(`    ${results.requirements.find(({ id }) => id === check.requirement)?.text}`, 'dim'),
      ...checkDetails(check).map((line) => styled(`    ${line}`)),
    ]),
    ...[retryNote(result) ?? []].flat().map((note) => styled(`  ${note}`)),
  ];
}

/** Cases that share a reason are told once. */
function reasonLines(cases: CaseResult[], verdict: Verdict, most = Infinity): string[] {
  const groups = groupedBy(
    cases.filter((result) => result.verdict === verdict),
    ({ reason = '' }) => reason,
  );
  const told = groups.slice(0, most).flatMap((group) => {
    const which = group.length > LISTED_IDS ? `${group.length} cases` : group.map(({ id }) => id).join(', ');
    return ['', styled(`${verdict.toUpperCase()} ${which}`, COLOURS[verdict]), styled(`  ${group[0].reason}`)];
  });
  const rest = groups.slice(most).flat().length;
  return rest > 0 ? [...told, `And ${counted(rest, `more ${verdict} case`)}, which --verbose lists.`] : told;
}

const badge = ({ verdict }: FindingView): string => styled(verdict.toUpperCase(), COLOURS[verdict]);

function findingInFull(view: FindingView): string[] {
  const [{ result, check }] = view.misses;
  const more = view.cases.length - LISTED_IDS;
  const details = [
    ...checkDetails(check),
    retryNote(result) ?? [],
    `cases: ${view.cases.slice(0, LISTED_IDS).join(', ')}${more > 0 ? ` and ${more} more` : ''}`,
    view.filter ? `Wireshark: ${view.filter}` : `rerun: ${view.rerun}`,
  ];
  return [
    '',
    `${badge(view)} ${styled(view.name, 'bold')}`,
    ...view.grounds.map((ground) => styled(`  ${checkHeading(ground.check)}`)),
    ...details.flat().map((line) => styled(`    ${line}`)),
  ];
}

function findingRows(views: FindingView[], room: number): string[] {
  const shown = views.length > room ? views.slice(0, room - 1) : views;
  const width = Math.min(CLAUSE_WIDTH, Math.max(...shown.map((view) => shortClause(view).length)));
  const rows = shown.map((view) => {
    const notes = [
      view.misses[0].check.derived && 'derived',
      view.known && 'known',
      extentOf(view),
      view.frames && `frames ${view.frames.join(' ')}`,
    ];
    return `${badge(view)}  ${styled(`${shortClause(view).padEnd(width)}  ${view.name}`)} ${styled(`(${notes.filter(Boolean).join(', ')})`, 'dim')}`;
  });
  return shown === views ? rows : [...rows, `And ${views.length - shown.length} more, which the statement lists.`];
}

function capabilityLines({ capabilities }: Results): string[] {
  const shown = capabilities.filter(({ status, claimed }) => status !== 'unprobed' || claimed);
  const width = Math.max(...shown.map(({ role, name }) => role.length + name.length + 1));
  const lines = shown.map((capability) => {
    const text = `  ${`${capability.role} ${capability.name}`.padEnd(width)}  ${capabilityState(capability)}`;
    return capability.status === 'absent' ? styled(text.replace(/absent/, 'ABSENT'), ['red', 'bold']) : styled(text);
  });
  return lines.length > 0 ? ['', styled('Capabilities', 'bold'), ...lines] : [];
}

export function verdictLines(results: Results): string[] {
  const { cases, verdict, options } = results;
  const notes = [
    profileLine(results),
    ...caveats(results),
    coverageLine(coverageOf(results)),
    cases.some(({ id }) => id.includes('.generated.')) &&
      `Seed ${options.seed}, ${options.runs} runs for each generated case.`,
  ];
  const colour = { conformant: 'green', 'not-conformant': 'red', inconclusive: 'magenta' } as const;
  return [
    '',
    styled(`${headline(results)}: ${tally(results)}.`, [colour[verdict], 'bold']),
    ...notes.flatMap((note) => (note ? styled(note) : [])),
  ];
}

const findingsTitle = (results: Results): string[] =>
  results.findings.length > 0 ? ['', styled(findingsLine(results), 'bold')] : [];

/** A line for each finding. */
export function findingLines(results: Results, room = Infinity): string[] {
  return [...findingsTitle(results), ...findingRows(findingViews(results), room)];
}

/** The findings and the verdict, with as much detail as fits. */
export function summaryLines(results: Results, verbose = false): string[] {
  const { cases } = results;
  const views = findingViews(results);
  const title = findingsTitle(results);
  const context = [
    ...reasonLines(cases, 'not-applicable'),
    ...reasonLines(cases, 'inconclusive'),
    ...capabilityLines(results),
  ];
  const verdict = verdictLines(results);
  if (verbose) {
    const misses = cases
      .filter((result) => unmetChecks(result).length > 0)
      .flatMap((result) => missLines(result, results));
    return [...misses, ...context, ...findingLines(results), ...verdict];
  }
  const open = reasonLines(cases, 'inconclusive', LISTED_REASONS);
  const inFull = views.flatMap(findingInFull);
  const room = SUMMARY_LINES - title.length - verdict.length;
  const before = [context, open].find((lines) => lines.length + inFull.length <= room || views.length === 0);
  if (before) return [...before, ...title, ...inFull, ...verdict];
  return [...open, ...findingLines(results, Math.max(FEWEST_FINDINGS, room - open.length)), ...verdict];
}
