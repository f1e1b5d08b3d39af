import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { missAfter, STYLES, tryCases, withLab } from './conformance.js';
import { nameOf } from './names.js';
import { likeliestFirst } from './order.js';
import { listedSurvivors, readJournal, record } from './records.js';

/** What the instrumented code reads and writes. */
globalThis.__stryker__ ??= {};
const stryker = globalThis.__stryker__;

/** Stryker has one worker measure the cases, and any worker may need the figures. */
const MEASURED = 'measured.json';

const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

async function playUnmutated(style) {
  return withLab(style, async (lab, cases) => {
    const tests = [];
    for (const one of cases) {
      const id = `${style} ${one.id}`;
      stryker.currentTestId = id;
      const before = cpuMs();
      // A copy is played afresh even if it has served as a probe.
      const result = await lab.run({ ...one });
      const failureMessage = (await missAfter(lab, result)) ?? (result.verdict === 'inconclusive' && result.reason);
      const [status, timeSpentMs] = [failureMessage ? 1 : 0, result.durationMs];
      const reaches = Object.keys(stryker.mutantCoverage?.perTest[id] ?? {});
      tests.push({ id, name: id, status, failureMessage, timeSpentMs, cost: cpuMs() - before, reaches });
    }
    return tests;
  });
}

async function dryRun() {
  const tests = [];
  const reached = new Set();
  for (const style of Object.keys(STYLES)) {
    const own = await playUnmutated(style);
    const hits = own.map(({ id }) => stryker.mutantCoverage.perTest[id] ?? {});
    for (const counts of hits) for (const mutant of reached) delete counts[mutant];
    for (const mutant of hits.flatMap(Object.keys)) reached.add(mutant);
    tests.push(...own);
  }
  stryker.currentTestId = undefined;
  writeFileSync(MEASURED, JSON.stringify(tests));
  return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
}

function resultOf({ verdict, detail }) {
  if (verdict === 'caught') return { status: 'killed', killedBy: [], failureMessage: detail, nrOfTests: 1 };
  return verdict === 'survived' ? { status: 'survived', nrOfTests: 1 } : { status: 'error', errorMessage: verdict };
}

async function mutantRun({ activeMutant, testFilter }, { sources, resume, maxCases }) {
  const file = basename(activeMutant.fileName);
  const name = nameOf(activeMutant, readFileSync(join(sources, file), 'utf8'));
  const mutant = { name, file, line: activeMutant.location.start.line };
  const journal = readJournal();
  const known = journal.get(name);
  if (resume && known && (known.verdict !== 'survived' || listedSurvivors().has(name))) return resultOf(known);
  stryker.activeMutant = activeMutant.id;
  const style = testFilter?.[0].split(' ')[0] ?? Object.keys(STYLES)[0];
  const before = cpuMs();
  const reaching = JSON.parse(readFileSync(MEASURED, 'utf8'))
    .filter(({ id }) => testFilter?.includes(id) ?? id.startsWith(`${style} `))
    .map((test) => ({ ...test, id: test.id.split(' ')[1] }));
  const order = likeliestFirst(reaching, { ...mutant, id: activeMutant.id }, [...journal.values()]).slice(0, maxCases);
  const outcome = await withLab(style, (lab, cases) =>
    tryCases(
      lab,
      order.map((wanted) => cases.find(({ id }) => id === wanted)),
    ),
  );
  record({ ...mutant, ...outcome, cpuMs: Math.round(cpuMs() - before) });
  return resultOf(outcome);
}

const runner = ({ conformance }) => ({
  capabilities: () => ({ reloadEnvironment: false }),
  dryRun,
  mutantRun: (options) => mutantRun(options, conformance),
});
runner.inject = ['options'];

const STYLE_TEST = /^!?(this\.)?(setup\.)?style\.\w+( [!=]== '[\w-]+')?$/;

function shouldIgnore(path) {
  if (path.isExpression() && path.node.end - path.node.start < 80 && STYLE_TEST.test(path.toString()))
    return 'It only chooses between legal styles.';
  if (path.node.id?.name === 'checkAssertion' || (path.isIfStatement() && /checkAssertion/.test(path.toString())))
    return 'Only a target file makes the consumers send assertions.';
}

export const strykerPlugins = [
  { kind: 'TestRunner', name: 'conformance', factory: runner },
  { kind: 'Ignore', name: 'styles', value: { shouldIgnore } },
];

export const strykerValidationSchema = { properties: { conformance: { type: 'object' } } };
