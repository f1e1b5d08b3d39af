import assert from 'node:assert/strict';
import { test } from 'node:test';
import { StaleCacheGuard } from '../../dist/harness/roles/scp/stale-cache.js';
import { makePlan } from '../../dist/harness/run/plan.js';
import { Run } from '../../dist/harness/run/run.js';
import { resolveTarget } from '../../dist/harness/target/target.js';

test("an SCP that still holds an earlier case's discovery result, as it may, is not failed for it", async (t) => {
  const reference = { choices: { sharesDiscoveries: true } };
  const run = new Run(makePlan({ ...resolveTarget({}), reference }, { role: 'scp' }));
  t.after(() => run.close());
  for (const id of ['scp.binding.selects-nf-set', 'scp.binding.selects-nf-instance', 'scp.reselection.nf-set']) {
    assert.equal((await run.runCase(id)).verdict, 'pass', id);
  }
});

test('a producer that the SCP discovered, and was never told is gone, makes the next free choice suspect', () => {
  const discovery = {
    to: 'nrf',
    step: 1,
    time: Date.now(),
    request: { path: '/nnrf-disc/v1/nf-instances?target-nf-instance-id=a' },
  };
  const played = (route, toldOfDeparture) => [
    { steps: [{ send: 'nudm-sdm/get-am-data', route }] },
    { exchanges: [discovery], toldOfDeparture },
  ];
  const suspect = (told, route) => {
    const guard = new StaleCacheGuard();
    guard.mayHaveBeenStale(...played('instance', told));
    return guard.mayHaveBeenStale(...played(route, told));
  };
  assert.deepEqual([suspect(false, 'type'), suspect(true, 'type'), suspect(false, 'instance')], [true, false, false]);
});

test('a result that is still valid makes a request to a bare apiRoot suspect, unless the SCP asks again', () => {
  const discovery = {
    to: 'nrf',
    step: 1,
    time: Date.now(),
    request: { path: '/nnrf-disc/v1/nf-instances?target-nf-instance-id=a' },
  };
  const suspect = (exchange) => {
    const guard = new StaleCacheGuard();
    const played = (route, one) =>
      guard.mayHaveBeenStale(
        { steps: [{ send: 'nudm-sdm/get-am-data', route }] },
        { exchanges: [one], toldOfDeparture: true },
      );
    played('instance', discovery);
    return played('api-root', exchange);
  };
  assert.deepEqual([suspect({ to: 'udm', time: Date.now() }), suspect(discovery)], [true, false]);
});
