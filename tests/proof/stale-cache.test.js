import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makePlan } from '../../dist/harness/plan.js';
import { Run } from '../../dist/harness/run.js';
import { resolveTarget } from '../../dist/harness/target/target.js';

test("an SCP that still holds an earlier case's discovery result, as it may, is not failed for it", async (t) => {
  const reference = { choices: { sharesDiscoveries: true } };
  const run = new Run(makePlan({ ...resolveTarget({}), reference }, { role: 'scp' }));
  t.after(() => run.close());
  for (const id of ['scp.binding.selects-nf-set', 'scp.binding.selects-nf-instance', 'scp.reselection.nf-set']) {
    assert.equal((await run.runCase(id)).verdict, 'pass', id);
  }
});
