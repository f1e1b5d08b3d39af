import { createHash } from 'node:crypto';
import type { Attachment, Label, Stage, Status, StepResult, TestResult } from 'allure-js-commons';
import {
  type CaseResult,
  type Check,
  isBinding,
  isFlaky,
  type Results,
  unmetChecks,
} from '../../harness/results/model.js';
import { failingChecks } from '../../harness/results/verdict.js';
import { LEVELS } from '../../harness/vectors/catalogue.js';
import { areaOf } from '../../harness/vectors/schema.js';
import { printable } from '../../sbi/headers/index.js';
import { markup } from '../escape.js';
import {
  caseTitle,
  checkHeading,
  clauseOf,
  explanation,
  levelOf,
  messageHeading,
  messageText,
  rerunCommand,
  roleName,
} from '../wording.js';
import { type AllureStatus, STATUSES, traceOf } from './categories.js';
import { offences, sequenceDiagram } from './diagram.js';

/** Stores a file for Allure, and returns the reference to it. */
export type Attach = (name: string, type: 'text/plain' | 'image/svg+xml', content: string) => Attachment;

const SEVERITIES = { shall: 'critical', should: 'normal', may: 'minor' };

export const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);

function step(name: string, status: AllureStatus, more: Partial<StepResult> = {}): StepResult {
  const empty = { statusDetails: {}, steps: [], attachments: [], parameters: [] };
  return { name: printable(name), status: status as Status, stage: 'finished' as Stage, ...empty, ...more };
}

function checkStep(check: Check): StepResult {
  const shownBy = check.message === undefined ? undefined : `message ${check.message + 1}`;
  const facts = {
    expected: check.expected,
    observed: check.observed,
    'shown by': shownBy,
    derived: check.derived,
    'known failure': check.known,
  };
  const parameters = Object.entries(facts).flatMap(([name, value]) => (value ? { name, value: printable(value) } : []));
  const missed = isBinding(check) ? 'failed' : 'broken';
  return step(checkHeading(check), check.met ? 'passed' : missed, { parameters });
}

/** Each step of the vector holds its checks and its messages. */
function stepsOf(result: CaseResult, attach: Attach): Pick<StepResult, 'steps' | 'attachments'> {
  const missed = offences(result);
  const ownerOf = (number = 0): number => (number <= result.steps.length ? number : 0);
  const contentOf = (number: number): Pick<StepResult, 'steps' | 'attachments'> => ({
    steps: result.checks.filter((check) => ownerOf(check.step) === number).map(checkStep),
    attachments: result.messages.flatMap((message, index) => {
      if (ownerOf(message.step) !== number) return [];
      const name = `${index + 1}. ${missed.has(index) ? '[unmet] ' : ''}${messageHeading(message, result)}`;
      return attach(printable(name), 'text/plain', messageText(message));
    }),
  });
  const played = result.steps.map((name, index) => {
    const content = contentOf(index + 1);
    const worst = (['failed', 'broken'] as const).find((status) => content.steps.some((one) => one.status === status));
    const wasPlayed = content.steps.length + content.attachments.length > 0;
    return step(`Step ${index + 1}: ${name}`, worst ?? (wasPlayed ? 'passed' : 'skipped'), content);
  });
  const rest = contentOf(0);
  return { steps: [...played, ...rest.steps], attachments: rest.attachments };
}

function labelsOf(result: CaseResult, { requirements }: Results): Label[] {
  const own = result.requirements.flatMap((id) => requirements.find((requirement) => requirement.id === id) ?? []);
  const unmet = unmetChecks(result);
  const level = LEVELS.find((one) => (unmet.length > 0 ? unmet : own).some((item) => item.level === one)) ?? 'may';
  // A red case stands under a clause that it misses, never under one that it meets.
  const [main] = [...unmet.filter((check) => check.level === level), ...own, ...result.checks];
  const labels = [
    ['parentSuite', roleName(result.role)],
    ['suite', main ? clauseOf(main) : areaOf(result.id)],
    ['epic', roleName(result.role)],
    ['feature', areaOf(result.id)],
    ['package', `${result.role}.${areaOf(result.id)}`],
    // An unmet "may" is a broken claim.
    ['severity', result.verdict === 'fail' ? SEVERITIES.shall : SEVERITIES[level]],
    ...(result.source === 'proposal' ? [['tag', 'proposal']] : []),
    ...(result.scas ?? []).map((test) => ['tag', `SCAS ${test}`]),
    ...(own.some(({ derived }) => derived) ? [['tag', 'derived']] : []),
    ...(own.some(({ source }) => source === 'user') ? [['tag', 'user-defined']] : []),
  ];
  return labels.map(([name = '', value = '']) => ({ name, value: printable(value) }));
}

/** Given as HTML, since Allure would read a plain description as Markdown. */
function description(result: CaseResult, results: Results): string {
  const missed = results.requirements.filter(({ id }) => unmetChecks(result).some((check) => check.requirement === id));
  return [
    ...missed.map((one) => `<p><b>${markup(`${clauseOf(one)}, ${levelOf(one)}:`)}</b> ${markup(one.text)}</p>`),
    `<p>Rerun: <code>${markup(rerunCommand(result, results))}</code></p>`,
  ].join('');
}

export function testResult(result: CaseResult, results: Results, attach: Attach): TestResult {
  const { steps, attachments } = stepsOf(result, attach);
  const diagram =
    result.messages.length > 0 ? [attach('Sequence diagram', 'image/svg+xml', sequenceDiagram(result))] : [];
  const isPassed = result.verdict === 'pass';
  const failing = failingChecks(result, result.verdict === 'warn' ? 'should' : results.options.failOn);
  const start = Date.parse(result.startedAt);
  const statusDetails = {
    message: isPassed ? undefined : explanation(result).map(printable).join('\n'),
    trace: isPassed ? undefined : traceOf(result, results),
    flaky: isFlaky(result),
    known: failing.length > 0 && failing.every(({ known }) => known !== undefined),
  };
  return {
    ...step(caseTitle(result), STATUSES[result.verdict], {
      steps,
      attachments: [...diagram, ...attachments],
      statusDetails,
    }),
    uuid: digest(result.id + result.startedAt),
    historyId: digest(result.id),
    fullName: result.id,
    descriptionHtml: description(result, results),
    labels: labelsOf(result, results),
    links: [],
    start,
    stop: start + result.durationMs,
  };
}
