import { createHash } from 'node:crypto';
import type { Attachment, Stage, Status, StepResult, TestResult } from 'allure-js-commons';
import { type CaseResult, type Check, type Results, unmetChecks, type Verdict } from '../harness/results.js';
import { areaOf } from '../harness/vectors/schema.js';
import { capabilityState, caseTitle, checkHeading, messageHeading, messageText, rerunCommand } from './wording.js';

/** Every file's name starts with this, so that a later run can tell its own from a user's. */
export const ALLURE_FILE_PREFIX = 'sbi-conform-';

/** Allure itself knows one status more than its JavaScript types do. */
type AllureStatus = `${Status}` | 'unknown';

const STATUSES: Record<Verdict, AllureStatus> = {
  pass: 'passed',
  warn: 'broken',
  fail: 'failed',
  inconclusive: 'unknown',
  'not-applicable': 'skipped',
};

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);

function step(name: string, status: AllureStatus, more: Partial<StepResult> = {}): StepResult {
  return {
    name,
    status: status as Status,
    statusDetails: {},
    stage: 'finished' as Stage,
    steps: [],
    attachments: [],
    parameters: [],
    ...more,
  };
}

function checkStep(check: Check): StepResult {
  const missed = check.level === 'should' ? 'broken' : 'failed';
  const parameters = [
    { name: 'expected', value: check.expected },
    { name: 'observed', value: check.observed },
  ];
  return step(checkHeading(check), check.met ? 'passed' : missed, { parameters });
}

function testResult(result: CaseResult, results: Results, files: Map<string, string>): TestResult {
  const key = digest(result.id);
  const attachments = result.messages.map((message, index): Attachment => {
    const source = `${ALLURE_FILE_PREFIX}${key}-${index}-attachment.txt`;
    files.set(source, messageText(message));
    return { name: `${index + 1}. ${messageHeading(message, result)}`, type: 'text/plain', source };
  });
  const misses = unmetChecks(result).map(
    (check) => `${checkHeading(check)}\n  expected: ${check.expected}\n  observed: ${check.observed}`,
  );
  const start = Date.parse(result.startedAt);
  return {
    ...step(caseTitle(result), STATUSES[result.verdict], { steps: result.checks.map(checkStep), attachments }),
    uuid: digest(result.id + result.startedAt),
    historyId: key,
    fullName: result.id,
    statusDetails: { message: [...misses, result.reason].filter(Boolean).join('\n') || undefined },
    parameters: [{ name: 'rerun', value: rerunCommand(result, results), excluded: true }],
    labels: [
      { name: 'parentSuite', value: result.role },
      { name: 'suite', value: areaOf(result.id) },
    ],
    links: [],
    start,
    stop: start + result.durationMs,
  };
}

function environment({ target, tool, options, capabilities }: Results): string {
  const entries = [
    ...target.systems.map(({ role, address, builtIn }) => [
      role,
      builtIn ? `${address} (built-in reference)` : address,
    ]),
    [tool.name, tool.version],
    ['seed', String(options.seed)],
    ...capabilities.map((capability) => [`${capability.role}.${capability.name}`, capabilityState(capability)]),
  ];
  return entries.map((entry) => entry.join('=')).join('\n');
}

/** The files from which Allure builds its page, by name. */
export function allureFiles(results: Results): Map<string, string> {
  const files = new Map([['environment.properties', environment(results)]]);
  for (const result of results.cases) {
    files.set(
      `${ALLURE_FILE_PREFIX}${digest(result.id)}-result.json`,
      JSON.stringify(testResult(result, results, files)),
    );
  }
  return files;
}
