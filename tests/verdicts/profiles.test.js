import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inventory } from '../../dist/harness/run/inventory.js';
import { builtInCatalogue } from '../../dist/harness/vectors/catalogue.js';
import { faultyScp, read } from '../reports/support.js';
import { run } from '../support/cli.js';
import { examine, explained, withVerdict } from '../support/examine.js';

const catalogue = builtInCatalogue();
const { profiles, faults, requirements } = inventory({ role: 'scp' });
const QUICK = { runs: 1, shrinkMs: 0 };

/** Faults in each profile's subject, beside one for each requirement that it names. */
const SUBJECT_FAULTS = {
  'model-c': ['no-reselection', 'drops-query', 'server-errors-become-502', 'drops-oci', 'drops-lci'],
  'model-d': ['no-reselection', 'no-delegated-discovery', 'drops-retry-after'],
  'delegated-authorization': ['no-tokens', 'token-not-forwarded'],
  'other-access-scopes': ['ignores-other-scopes', 'first-other-scope-only'],
  binding: ['no-reselection', 'ignores-routing-binding'],
  correlation: ['drops-correlation'],
  'overload-control': ['no-overload-control', 'next-hop-is-not-throttled'],
};

/** The options that each profile's subject needs. */
const NEEDED = {
  'model-c': ['reselection'],
  'model-d': ['reselection', 'delegated-discovery'],
  'delegated-authorization': ['delegated-authorization'],
  'other-access-scopes': ['delegated-authorization', 'other-access-scopes'],
  binding: ['reselection'],
  correlation: [],
  'overload-control': ['overload-control'],
};

const missedBy = (fault) => faults.find(({ name }) => name === fault).requirements;
const onlyLacksOptions = (fault) => missedBy(fault).every((id) => catalogue.requirement(id).level === 'may');
const checking = (ids) => (one) => one.requirements.some((id) => ids.includes(id));

async function assertFails(profile, fault, ids, select = checking(ids)) {
  const results = await examine({ profile, faults: [fault], select, ...QUICK });
  const failed = withVerdict(results, 'fail').flatMap(({ checks }) => checks.filter(({ met }) => !met));
  assert.ok(
    failed.some(({ requirement }) => ids.includes(requirement)),
    `${fault}: ${explained(results.cases).join('\n')}`,
  );
  assert.equal(results.profile.status, 'failed');
}

test('every profile of the SCP is proven here', () => {
  const names = profiles.filter(({ role }) => role).map(({ name }) => name);
  assert.deepEqual([Object.keys(SUBJECT_FAULTS), Object.keys(NEEDED)], [names, names]);
});

const proven = new Set();
for (const [profile, subjectFaults] of Object.entries(SUBJECT_FAULTS)) {
  test(`a fault in the subject of ${profile} fails it`, async () => {
    for (const fault of subjectFaults) await assertFails(profile, fault, missedBy(fault));
  });

  test(`${profile} fails on each requirement that it names`, async () => {
    const { requires } = profiles.find(({ name }) => name === profile);
    assert.notEqual(requires.length, 0);
    for (const id of requires.filter((one) => !proven.has(one))) {
      const { role, faults: own } = catalogue.requirement(id);
      // A rule on every message has no case of its own, and needs the profile's traffic.
      const isRule =
        role === 'any' || requirements.find((one) => one.id === id).cases.every((one) => one.includes('.messages.'));
      await assertFails(profile, own[0], [id], isRule ? () => true : checking([id]));
      proven.add(id);
    }
  });

  const options = requirements.filter(({ capability }) => capability && !NEEDED[profile].includes(capability));

  test(`${profile} passes an SCP that lacks every option that it does not need`, async () => {
    const lacks = [...new Set(options.flatMap((option) => option.faults.find(onlyLacksOptions) ?? []))];
    const results = await examine({ profile, faults: lacks, ...QUICK });
    assert.deepEqual(explained(withVerdict(results, 'fail', 'inconclusive')), []);
    assert.equal(results.profile.status, 'passed');
    assert.ok(results.capabilities.some(({ status }) => status === 'absent'));
    const claimed = results.capabilities.filter((one) => one.claimed).map(({ name }) => name);
    assert.deepEqual(claimed.sort(), NEEDED[profile].toSorted());
  });
}

test('an SCP with tokens and no cache passes delegated-authorization', async () => {
  const results = await examine({ profile: 'delegated-authorization', style: 'minimal', ...QUICK });
  assert.deepEqual(explained(withVerdict(results, 'fail', 'inconclusive')), []);
  assert.equal(results.capabilities.find(({ name }) => name === 'token-cache').status, 'absent');
  assert.equal(results.profile.status, 'passed');
});

test('a should binds only in the profile that names it, and the report and its rerun command say so', async (t) => {
  const { target } = await faultyScp(t, ['drops-correlation']);
  const flags = [...target, '--grep', 'scp.correlation.imsi'];
  const plain = await run(t, flags);
  assert.deepEqual([plain.code, plain.results.cases[0].verdict], [0, 'warn']);
  const { code, output, out } = await run(t, [...flags, '--profile', 'correlation']);
  assert.equal(code, 1, output);
  assert.match(output, /should \(required by profile correlation\): correlation-crosses-in-requests/);
  assert.match(read(out, 'junit.xml'), /<failure[\s\S]*Rerun: .*--profile correlation/);
});
