import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makePlan } from '../../dist/harness/run/plan.js';
import { Run } from '../../dist/harness/run/run.js';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { summaryLines } from '../../dist/reports/terminal.js';
import { faultyScp, read } from '../reports/support.js';
import { run } from '../support/cli.js';

const PROBE = 'scp.tokens.requested';
const PLAYS_OF_A_MISSED_PROBE = 3;

/** Runs the probe and one case that needs it. `tamper` sees each outcome of the probe, and which try it was. */
async function withRetries(t, faults, tamper) {
  const target = { ...resolveTarget({}), reference: { faults } };
  const plan = makePlan(target, { role: 'scp', claims: ['delegated-authorization'] });
  const probe = plan.probes.get(PROBE);
  const { examine } = probe;
  let tries = 0;
  probe.examine = async (bench) => tamper(await examine(bench), ++tries);
  t.after(() => Object.assign(probe, { examine }));
  const attempt = new Run(plan, undefined, { retries: 2, failOn: 'shall' });
  t.after(() => attempt.close());
  const cases = [await attempt.runCase(PROBE), await attempt.runCase('scp.denial.operation-scope-withheld')];
  return { cases, tries, results: attempt.results(true, { arguments: [], failOn: 'shall' }) };
}

test('a probe is really played again, and a case that never ran is not said to be retried', async (t) => {
  const { cases, tries } = await withRetries(t, ['no-tokens'], (outcome) => outcome);
  assert.deepEqual(
    cases.map(({ verdict, retries }) => [verdict, retries]),
    [
      ['fail', ['fail', 'fail']],
      ['fail', undefined],
    ],
  );
  assert.equal(tries, PLAYS_OF_A_MISSED_PROBE + 2);
});

test('a case that passes on its second try is flaky, and still failed', async (t) => {
  const missOnce = (outcome, count) => ({
    ...outcome,
    checks: outcome.checks.map((one) => ({ ...one, met: count > PLAYS_OF_A_MISSED_PROBE })),
  });
  const { cases, results } = await withRetries(t, [], missOnce);
  assert.deepEqual([cases[0].verdict, cases[0].retries, results.verdict], ['fail', ['pass'], 'not-conformant']);
  assert.match(summaryLines(results).join('\n'), /Flaky, and counted as failed: scp.tokens.requested/);
});

test('--retries reruns a warning under --fail-on should, and the rerun command runs that case alone', async (t) => {
  const { target } = await faultyScp(t, ['drops-correlation']);
  const first = await run(t, [...target, '--grep', 'correlation.imsi', '--fail-on', 'should', '--retries', 1]);
  assert.match(first.output, /It failed on all 2 tries/);
  const [, words] = /Rerun: `sbi-conform run (.*)`/.exec(read(first.out, 'compliance.md'));
  const again = await run(t, words.split(' '));
  assert.deepEqual(
    [first.code, again.code, again.results.cases.map(({ id }) => id)],
    [1, 1, ['scp.correlation.imsi', 'scp.messages.correlation']],
  );
});
