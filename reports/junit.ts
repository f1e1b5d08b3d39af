import { type CaseResult, type NotRun, type Results, unmetChecks } from '../harness/results/model.js';
import { failingChecks, isConclusive } from '../harness/results/verdict.js';
import { areaOf, roleOf } from '../harness/vectors/schema.js';
import { coverageLine, coverageOf, requirementName } from './coverage.js';
import { markup } from './escape.js';
import { MARK } from './output-folder.js';
import { caveats, gaps, headline, profileLine, tally, targetName } from './overview.js';
import { capabilityState, caseTitle, checkHeading, explanation, rerunCommand } from './wording.js';

type Attributes = Record<string, string | number>;

interface TestCase {
  attributes: Attributes;
  problem?: { tag: 'failure' | 'error' | 'skipped'; message: string };
  lines: string[];
}

function element(tag: string, attributes: Attributes, children: string[] = []): string {
  const start = [tag, ...Object.entries(attributes).map(([name, value]) => `${name}="${markup(String(value))}"`)].join(
    ' ',
  );
  return children.length > 0 ? `<${start}>\n${children.join('\n')}\n</${tag}>` : `<${start}/>`;
}

/** JUnit fails where the exit code does: a known failure is skipped, and a warning passes with its text. */
function problemOf(result: CaseResult, { options }: Results): TestCase['problem'] {
  const failing = failingChecks(result, options.failOn);
  const fresh = failing.filter(({ known }) => known === undefined);
  if (fresh.length > 0) return { tag: 'failure', message: [...new Set(fresh.map(checkHeading))].join('; ') };
  if (result.verdict === 'inconclusive') return { tag: 'error', message: `Inconclusive: ${result.reason}` };
  if (failing.length > 0) return { tag: 'skipped', message: `Known failure, still unmet: ${failing[0]?.known}` };
  if (result.verdict === 'not-applicable') return { tag: 'skipped', message: `Not applicable: ${result.reason}` };
  return undefined;
}

function testCase(result: CaseResult, results: Results): TestCase {
  const rerun = unmetChecks(result).length > 0 ? [`Rerun: ${rerunCommand(result, results)}`] : [];
  return {
    attributes: {
      classname: `${result.role}.${areaOf(result.id)}`,
      name: result.source === 'proposal' ? `${result.id} (proposal)` : result.id,
      time: result.durationMs / 1000,
    },
    problem: problemOf(result, results),
    lines: [`${result.verdict}: ${caseTitle(result)}`, ...explanation(result), ...rerun],
  };
}

function notRunCase({ id, title, reason }: NotRun): TestCase {
  return {
    attributes: { classname: `${roleOf(id)}.${areaOf(id)}`, name: id, time: 0 },
    problem: { tag: 'skipped', message: `Not run. ${reason}` },
    lines: [title],
  };
}

/** A run can be inconclusive although no case is. A dashboard must not show it green. */
function runCase(results: Results): TestCase[] {
  const isCutOrEmpty = !isConclusive(results) && results.cases.every(({ verdict }) => verdict !== 'inconclusive');
  const problem = { tag: 'error' as const, message: `Inconclusive: ${gaps(results).join(' ')}` };
  return isCutOrEmpty
    ? [{ attributes: { classname: 'run', name: 'the run is whole', time: 0 }, problem, lines: gaps(results) }]
    : [];
}

function caseElement({ attributes, problem, lines }: TestCase): string {
  const text = lines.map(markup);
  const body = problem ? element(problem.tag, { message: problem.message }, text) : element('system-out', {}, text);
  return element('testcase', attributes, [body]);
}

export function junit(results: Results): string {
  const coverage = coverageOf(results);
  const cases = [
    ...results.cases.map((result) => testCase(result, results)),
    ...(results.notRun ?? []).map(notRunCase),
    ...runCase(results),
  ];
  const total = (tag: string): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  const time = (Date.parse(results.finishedAt) - Date.parse(results.startedAt)) / 1000;
  const counts = {
    tests: cases.length,
    failures: total('failure'),
    errors: total('error'),
    skipped: total('skipped'),
    time,
  };
  const properties: Attributes[] = [
    { name: 'verdict', value: headline(results) },
    ...caveats(results).map((value) => ({ name: 'note', value })),
    ...results.capabilities.map((one) => ({ name: `capability ${one.role} ${one.name}`, value: capabilityState(one) })),
    ...coverage.map(({ role, requirement, state }) => ({
      name: `requirement ${role} ${requirementName(requirement)}`,
      value: state,
    })),
  ];
  const overview = [
    `${headline(results)}: ${tally(results)}.`,
    profileLine(results) ?? [],
    caveats(results),
    coverageLine(coverage),
  ];
  const suite = element(
    'testsuite',
    { name: targetName(results), ...counts, timestamp: results.startedAt.slice(0, 19) },
    [
      element(
        'properties',
        {},
        properties.map((attributes) => element('property', attributes)),
      ),
      ...cases.map(caseElement),
      element('system-out', {}, overview.flat().map(markup)),
    ],
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- ${MARK} -->\n${element('testsuites', { name: 'sbi-conform', ...counts }, [suite])}\n`;
}
