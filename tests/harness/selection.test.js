import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makePlan } from '../../dist/harness/run/plan.js';
import { Run } from '../../dist/harness/run/run.js';
import { excluding, headingsOf, withoutLongCases } from '../../dist/harness/run/selection.js';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { junit } from '../../dist/reports/junit.js';
import { summaryLines } from '../../dist/reports/terminal.js';
import { faultyScp, readJson, report } from '../reports/support.js';
import { run } from '../support/cli.js';

const ids = (items) => items.map(({ id }) => id);
const planOf = (options) => makePlan(resolveTarget({}), options);

/** A profile of three cases. `changes` alter them, by position. */
function smallPlan(changes) {
  const plan = planOf({ profile: 'correlation' });
  const chosen = ['imsi', 'msisdn', 'imei'].map((name) =>
    plan.cases.find(({ id }) => id === `scp.correlation.${name}`),
  );
  return { ...plan, namedClaims: [], audits: [], cases: chosen.map((one, index) => ({ ...one, ...changes[index] })) };
}

async function played(t, plan, observer) {
  const attempt = new Run(plan, observer);
  t.after(() => attempt.close());
  await attempt.play(new Set(ids(plan.cases)));
  return attempt.results(true, { arguments: [], failOn: 'shall' });
}

test("a case that waits starts first, the others end meanwhile, and the results keep the plan's order", async (t) => {
  const plan = smallPlan([{}, { waits: 15 }]);
  const [first, waiting, last] = plan.cases;
  const events = [];
  let release;
  const othersEnded = new Promise((resolve) => {
    release = resolve;
  });
  const { examine } = waiting;
  waiting.examine = async (context) => {
    events.push('waiting');
    await othersEnded;
    return examine(context);
  };
  const results = await played(t, plan, {
    system() {},
    case: ({ id }) => events.push(id) && id === last.id && release(),
  });
  assert.deepEqual(events, ['waiting', ...ids([first, last, waiting])]);
  assert.deepEqual(
    results.cases.map(({ id, verdict }) => [id, verdict]),
    plan.cases.map(({ id }) => [id, 'pass']),
  );
});

test('a long case is reported as not run, fails nothing, and keeps its profile from passing', async (t) => {
  assert.equal(withoutLongCases(smallPlan([{ waits: 30 }])).notRun, undefined);
  const plan = smallPlan([{}, { waits: 31 }]);
  const results = await played(t, withoutLongCases(plan));
  assert.deepEqual(
    [ids(results.cases), ids(results.notRun), results.verdict, results.profile.status],
    [['scp.correlation.imsi', 'scp.correlation.imei'], ['scp.correlation.msisdn'], 'conformant', 'incomplete'],
  );
  assert.match(summaryLines(results).join('\n'), /Not run: scp\.correlation\.msisdn\. .* needs --long/);
  assert.match(junit(results), /name="scp\.correlation\.msisdn".*\n<skipped message="Not run/);
  assert.equal((await played(t, withoutLongCases(smallPlan([])))).profile.status, 'passed');
});

test('--exclude matches as --grep does, and refuses a text that matches nothing or leaves nothing', () => {
  const known = headingsOf(planOf());
  const plan = planOf({ grep: 'scp.correlation' });
  const excluded = (...texts) => ids(excluding(plan, texts, known).notRun ?? []);
  assert.deepEqual(excluded('scp.correlation.imei'), ['scp.correlation.imei'], 'not also scp.correlation.imeisv');
  assert.deepEqual(excluded('correlation.imei', 'imeisv'), ['scp.correlation.imei', 'scp.correlation.imeisv']);
  assert.deepEqual(excluded('Of Type MSISDN'), ['scp.correlation.msisdn']);
  assert.deepEqual(excluded('nrf.tokens'), []);
  for (const text of ['corelation', '']) assert.throws(() => excluded(text), /No case matches/);
  assert.throws(() => excluded('scp.'), /leaves no case/);
});

test('a profile is not passed with its cases excluded, and an excluded check on every message is not reported', async (t) => {
  const { target } = await faultyScp(t, ['no-server-header']);
  const flags = ['--profile', 'correlation', '--exclude', 'generated', '--exclude', 'scp.messages.errors'];
  const { code, output, results } = await run(t, [...target, ...flags]);
  assert.deepEqual([code, results.profile.status], [0, 'incomplete'], output);
  assert.deepEqual(ids(results.notRun), ['scp.generated.correlation', 'scp.messages.errors']);
  assert.ok(!ids(results.cases).some((id) => ids(results.notRun).includes(id)));
  assert.deepEqual(readJson((await report(t, results)).out, 'results.json').notRun, results.notRun);
});
