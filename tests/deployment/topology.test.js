import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { test } from 'node:test';
import { startReferenceScp } from '../../dist/mocks/reference/scp/server.js';
import { apiRootAt, apiRootUri } from '../../dist/sbi/api-root.js';
import { freePort } from '../support/cli.js';
import { caseOf, examine, explained, withVerdict } from '../support/examine.js';

async function scpWith(t, options) {
  const nrfPort = await freePort();
  const scp = await startReferenceScp({ port: 0, nrf: apiRootAt('http', '127.0.0.1', nrfPort), ...options });
  t.after(scp.stop);
  return { scp: { url: apiRootUri(scp.apiRoot) }, lab: { nrfPort } };
}

test('an SCP that routes only to announced producers passes two runs in a row, with no restart', async (t) => {
  const file = await scpWith(t, { style: 'learning' });
  for (const _ of [1, 2]) {
    const results = await examine({
      file,
      claims: ['delegated-discovery', 'delegated-authorization', 'reselection'],
      select: ({ id }) => /\.(re)?selection\.|\.producer-id\.|token-cache\.audience/.test(id),
    });
    assert.deepEqual(explained(withVerdict(results, 'fail', 'warn', 'inconclusive')), []);
    assert.equal(caseOf(results, 'scp.selection.nf-set').verdict, 'pass');
  }
});

test('an SCP that never learns a producer is inconclusive by the deadline', async (t) => {
  const { scp } = await scpWith(t, { style: 'learning' });
  const file = { scp: { ...scp, learnsTopology: true }, timeouts: { learnSeconds: 0.2, readySeconds: 0.1 } };
  const [result] = (await examine({ file, grep: 'scp.selection.nf-set' })).cases;
  assert.equal(result.verdict, 'inconclusive');
  assert.match(result.reason, /did not learn a newly announced producer/);
});

test('the PLMN, the slices and pinned identities go on the wire, and impossible cases say so', async (t) => {
  const identities = {
    supi: 'imsi-310041000000007',
    consumer: { instanceId: randomUUID() },
    udm: { instanceId: randomUUID(), setId: 'setone.udmset.5gc.mnc041.mcc310' },
  };
  const network = { plmn: { mcc: '310', mnc: '041' }, slices: [{ sst: 2, sd: '00000A' }] };
  const file = { ...(await scpWith(t, { choices: { caches: false } })), identities, network };
  const results = await examine({ file, claims: ['delegated-authorization'], profile: 'model-c' });
  assert.deepEqual(explained(withVerdict(results, 'fail', 'warn', 'inconclusive')), []);
  const wire = JSON.stringify(caseOf(results, 'scp.producer-id.already-present').messages);
  for (const value of [
    identities.supi,
    identities.consumer.instanceId,
    identities.udm.instanceId,
    identities.udm.setId,
    '00000A',
  ]) {
    assert.ok(wire.includes(value), value);
  }
  assert.match(caseOf(results, 'scp.selection.nf-set').reason, /pins one udm, and this case needs several/);
  assert.match(caseOf(results, 'scp.errors.relayed-challenge').reason, /pins the consumer/);
  assert.equal(results.profile.status, 'incomplete');
});
