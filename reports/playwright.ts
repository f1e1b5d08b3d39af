import { type CaseResult, type Check, type Results, type RunOptions, unmetChecks } from '../harness/results/model.js';
import { failingChecks } from '../harness/results/verdict.js';
import type { TestHeading, TestStep, TestView } from '../harness/run/control-protocol.js';
import type { Plan } from '../harness/run/plan.js';
import { headingsOf } from '../harness/run/selection.js';
import type { Catalogue } from '../harness/vectors/catalogue.js';
import { roleOf } from '../harness/vectors/schema.js';
import { printable } from '../sbi/headers/index.js';
import { offences, sequenceDiagram } from './allure/diagram.js';
import { terminalText } from './escape.js';
import { failureText } from './failure-text.js';
import { findingLines, systemLine, verdictLines } from './terminal.js';
import { checkDetails, checkHeading, messageHeading, messageText } from './wording.js';

const asText = (lines: string[]): string => lines.map(terminalText).join('\n');

export function testHeadings(plan: Plan): TestHeading[] {
  return headingsOf(plan).map(({ id, title, requirements, scas = [] }) => {
    const own = requirements.map((requirement) => plan.catalogue.requirement(requirement));
    const clauses = own.map(({ spec, clause }) => `${spec.replaceAll(' ', '')}-${clause}`);
    const names = new Set([
      roleOf(id),
      ...clauses,
      ...own.map(({ level }) => level),
      ...scas.map((test) => `SCAS-${test.replace('TS ', '')}`),
    ]);
    return {
      id,
      title: terminalText(title),
      tags: [...names].map((name) => `@${printable(name).replace(/\s+/g, '-')}`),
    };
  });
}

/** Each step of the vector holds its checks and its messages. */
function stepsOf(result: CaseResult): Pick<TestView, 'steps' | 'attachments'> {
  const missed = offences(result);
  const ownerOf = (number = 0): number => (number <= result.steps.length ? number : 0);
  const checkStep = (check: Check): TestStep => ({
    title: terminalText(checkHeading(check)),
    error: check.met ? undefined : asText(checkDetails(check)),
  });
  const contentOf = (number: number) => ({
    steps: result.checks.filter((check) => ownerOf(check.step) === number).map(checkStep),
    attachments: result.messages.flatMap((message, index) => {
      if (ownerOf(message.step) !== number) return [];
      const name = `${index + 1}. ${missed.has(index) ? '[unmet] ' : ''}${messageHeading(message, result)}`;
      return { name: terminalText(name), contentType: 'text/plain', body: messageText(message) };
    }),
  });
  const played = result.steps.map((name, index): TestStep => {
    const content = contentOf(index + 1);
    return {
      title: terminalText(`Step ${index + 1}: ${name}`),
      error: content.steps.some(({ error }) => error) ? 'A check of this step is unmet.' : undefined,
      skipped: content.steps.length + content.attachments.length === 0,
      ...content,
    };
  });
  const rest = contentOf(0);
  const diagram =
    result.messages.length > 0
      ? [{ name: 'Sequence diagram', contentType: 'image/svg+xml', body: sequenceDiagram(result) }]
      : [];
  return { steps: [...played, ...rest.steps], attachments: [...diagram, ...rest.attachments] };
}

/** A test is red exactly when its case would keep `run` from exiting with 0, were there no baseline. */
function isRed(result: CaseResult, failOn: RunOptions['failOn']): boolean {
  return result.verdict === 'inconclusive' || failingChecks(result, failOn).length > 0;
}

export function testView(
  result: CaseResult,
  { requirements }: Catalogue,
  failOn: RunOptions['failOn'],
  rerun?: string,
): TestView {
  const { verdict, reason = '', durationMs } = result;
  if (verdict === 'not-applicable') return { skip: terminalText(reason) };
  const failing = failingChecks(result, failOn);
  const red = isRed(result, failOn);
  const isKnown = red && verdict !== 'inconclusive' && failing.every(({ known }) => known !== undefined);
  const notes = [
    ['verdict', `${verdict}, after ${durationMs} ms in the lab`],
    ...(red ? [] : unmetChecks(result)).map((check) => [
      'warning',
      [checkHeading(check), ...checkDetails(check)].join('; '),
    ]),
    ...(red && rerun ? [['rerun', rerun]] : []),
  ];
  return {
    error: red ? failureText(result, requirements) : undefined,
    expected: isKnown ? asText([...new Set(failing.map(({ known }) => `Known failure: ${known}`))]) : undefined,
    annotations: notes.map(([type = '', description = '']) => ({ type, description: terminalText(description) })),
    ...stepsOf(result),
  };
}

/**
 * For `run`, which has recorded the case and reads nothing of Playwright's report. Declaring a failure spares the second
 * that Playwright takes to replace its worker.
 */
export function briefView({ verdict, reason }: CaseResult): TestView {
  if (verdict === 'not-applicable') return { skip: reason };
  return verdict === 'fail' || verdict === 'inconclusive'
    ? { error: verdict, expected: 'The run has recorded it.' }
    : {};
}

/** What Playwright's reporters do not tell: the systems, the misses that made no test red, and the verdict of the whole. */
export function closingLines(results: Results, tested: ReadonlySet<string>): string[] {
  const wasRed = (result: CaseResult): boolean => tested.has(result.id) && isRed(result, results.options.failOn);
  const untold = results.cases.filter((result) => unmetChecks(result).length > 0 && !wasRed(result));
  return [
    '',
    ...results.target.systems.map(systemLine),
    ...untold.flatMap((result) => ['', failureText(result)]),
    ...findingLines(results),
    ...verdictLines(results),
  ];
}
