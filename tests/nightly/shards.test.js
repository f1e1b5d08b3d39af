import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withBaseline } from '../../dist/harness/results/baseline.js';
import { makePlan } from '../../dist/harness/run/plan.js';
import { mergeShards } from '../../dist/harness/run/shards.js';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { caseResult, check, read, readJson, report, resultsOf } from '../reports/support.js';
import { run } from '../support/cli.js';
import { caseOf } from '../support/examine.js';

test('shards divide a profile, and only all of them together pass it', async (t) => {
  const flags = ['--profile', 'correlation', '--runs', 3];
  const shards = await Promise.all(['1/2', '2/2'].map((shard) => run(t, [...flags, '--shard', shard])));
  for (const { code, results, output } of shards)
    assert.deepEqual([code, results.profile.status], [0, 'incomplete'], output);
  const parts = shards.map(({ results }) => results);

  const { out, ...lone } = await report(t, parts[1]);
  assert.deepEqual([lone.code, readJson(out, 'results.json').profile.status], [3, 'incomplete']);
  for (const text of [lone.output, read(out, 'compliance.html'), read(out, 'junit.xml')])
    assert.match(text, /Shard 1 of 2 is missing/);

  assert.equal((await report(t, parts.toReversed(), { out })).code, 0);
  const merged = readJson(out, 'results.json');
  const plan = makePlan(resolveTarget({}), { profile: 'correlation' });
  assert.deepEqual(
    merged.cases.map(({ id }) => id),
    [...plan.cases, ...plan.audits].map(({ id }) => id),
  );
  assert.equal(merged.profile.status, 'passed');
  const checked = (results) => caseOf(results, 'scp.messages.headers').checks[0].count.checked;
  assert.equal(checked(merged), checked(parts[0]) + checked(parts[1]));
  assert.equal(readJson(out, 'history.json').runs.length, 1);
});

test('an empty shard passes nothing, says why, and merges', async (t) => {
  const shards = await Promise.all(
    ['1/2', '2/2'].map((shard) =>
      run(t, ['--grep', 'scp.correlation.imsi', '--profile', 'correlation', '--shard', shard]),
    ),
  );
  assert.deepEqual(
    shards.map(({ code }) => code),
    [0, 3],
  );
  assert.match(shards[1].output, /shard 2 of 2, and no case fell to it/);
  const { code, output } = await report(
    t,
    shards.map(({ results }) => results),
  );
  assert.equal(code, 0);
  assert.match(output, /Profile correlation: incomplete/, 'the run was filtered');
});

function shard(index, missed, more) {
  const observed = missed ? `${missed} of 10 messages: no Via` : 'it held on 10 messages';
  const messages = [{ line: `from shard ${index}`, headers: [] }];
  const audit = caseResult(
    'scp.messages.via',
    [check('via', !missed, { observed, message: 0, count: { checked: 10, missed } })],
    { messages },
  );
  const shards = { total: 2, held: [{ index, startedAt: '2026-03-01T02:00:00.000Z' }], plan: 'same' };
  const results = resultsOf([caseResult(`scp.a.n${index}`, [check('r', true)]), audit], { shards, ...more });
  const entry = { case: 'scp.messages.via', requirement: 'via', reason: 'Ticket 7', status: 'unjudged' };
  return { file: `shard-${index}`, results: withBaseline(results, [entry]) };
}

test('a miss in one shard is a miss of the whole, with its count, its message and its baseline entry', () => {
  const merged = mergeShards([shard(1, 0), shard(2, 4)]);
  const { verdict, checks, messages } = caseOf(merged, 'scp.messages.via');
  assert.deepEqual(
    [verdict, checks[0].observed, checks[0].known, messages[checks[0].message].line, merged.baseline[0].status],
    ['fail', '4 of 20 messages: no Via', 'Ticket 7', 'from shard 2', 'unmet'],
  );
  assert.equal(shard(1, 0).results.baseline[0].status, 'unjudged');
  assert.equal(mergeShards([shard(1, 0), shard(2, 0)]).baseline[0].status, 'passes');
  assert.equal(mergeShards([shard(1, 0), shard(2, 0, { complete: false })]).verdict, 'inconclusive');
});

test('results that do not belong together are refused', async (t) => {
  const { options, shards, target } = shard(2, 0).results;
  for (const [other, message] of [
    [shard(1, 0), /both hold shard 1/],
    [shard(2, 0, { shards: undefined }), /not a shard/],
    [shard(2, 0, { shards: { ...shards, total: 3 } }), /number of shards/],
    [shard(2, 0, { shards: { ...shards, plan: 'other' } }), /selected cases or the claims/],
    [shard(2, 0, { options: { ...options, seed: 2 } }), /--seed/],
    [shard(2, 0, { target: { ...target, name: 'Bolt' } }), /target's name/],
    [shard(2, 0, { target: { systems: [{ ...target.systems[0], builtIn: true }] } }), /kind of target/],
  ])
    assert.throws(() => mergeShards([shard(1, 0), other]), message);
  const { code, output } = await run(t, ['--shard', '3/2']);
  assert.match(output, /Write it like 2\/4/);
  assert.equal(code, 2);
});
