import { styleText } from 'node:util';
import {
  type CaseResult,
  isFlaky,
  type Results,
  type TestedSystem,
  unmetChecks,
  type Verdict,
} from '../harness/results/model.js';
import { coverageLine, coverageOf } from './coverage.js';
import { terminalText } from './escape.js';
import { caveats, headline, profileLine, tally } from './overview.js';
import { capabilityState, caseTitle, checkDetails, checkHeading, retryNote, roleName } from './wording.js';

type Colour = Parameters<typeof styleText>[0];

const COLOURS: Record<Verdict, Colour> = {
  pass: 'green',
  warn: 'yellow',
  fail: 'red',
  inconclusive: 'magenta',
  'not-applicable': 'dim',
};
const LISTED_IDS = 3;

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
function reasonLines(cases: CaseResult[], verdict: Verdict): string[] {
  const matching = cases.filter((result) => result.verdict === verdict);
  return [...new Set(matching.map(({ reason }) => reason))].flatMap((reason) => {
    const ids = matching.filter((result) => result.reason === reason).map(({ id }) => id);
    const which = ids.length > LISTED_IDS ? `${ids.length} cases` : ids.join(', ');
    return ['', styled(`${verdict.toUpperCase()} ${which}`, COLOURS[verdict]), styled(`  ${reason}`)];
  });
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

export function summaryLines(results: Results): string[] {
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
    ...cases.filter((result) => unmetChecks(result).length > 0).flatMap((result) => missLines(result, results)),
    ...reasonLines(cases, 'not-applicable'),
    ...reasonLines(cases, 'inconclusive'),
    ...capabilityLines(results),
    '',
    styled(`${headline(results)}: ${tally(results)}.`, [colour[verdict], 'bold']),
    ...notes.flatMap((note) => (note ? styled(note) : [])),
  ];
}
