import assert from 'node:assert/strict';
import { test } from 'node:test';
import { concluded } from '../../dist/harness/results/verdict.js';
import { builtInCatalogue } from '../../dist/harness/vectors/catalogue.js';
import { headline } from '../../dist/reports/overview.js';
import { caseResult, check, faultyScp, read, resultsOf } from '../reports/support.js';
import { run } from '../support/cli.js';
import { examine, explained, unmet, withVerdict } from '../support/examine.js';

for (const [role, fault, basis] of [
  ['producer', 'no-routing-binding-on-requests', 'other-service-binding'],
  ['consumer', 'no-routing-binding', 'binding'],
]) {
  test(`a ${role} that claims member-service and never sends Routing-Binding fails`, async () => {
    const results = await examine({ role, faults: [fault], claims: ['member-service'], grep: 'member-service' });
    assert.equal(results.verdict, 'not-conformant', explained(results.cases).join('\n'));
    for (const result of withVerdict(results, 'fail'))
      assert.equal(unmet(result)[0].expected, `the system has "${basis}", on which the claim "member-service" rests`);
    const { claimed, impliedBy, status } = results.capabilities.find(({ name }) => name === basis);
    assert.deepEqual([claimed, impliedBy, status], [true, ['member-service'], 'absent']);
  });
}

test('a claim implies what it rests on at any depth, and only in its own role', () => {
  const catalogue = builtInCatalogue();
  const implied = (role, claim) => [...catalogue.claimedIn(role, new Set([claim])).keys()];
  assert.deepEqual(implied('consumer', 'other-access-scopes'), [
    'other-access-scopes',
    'oauth2',
    'delegated-discovery',
  ]);
  assert.deepEqual(implied('scp', 'other-access-scopes'), ['other-access-scopes', 'delegated-authorization']);
  for (const { role, name, restsOn = [] } of catalogue.capabilities) {
    const known = catalogue.capabilitiesOf(role).map((one) => one.name);
    for (const basis of restsOn) assert.ok(known.includes(basis), `${name} rests on the unknown ${basis}`);
  }
});

test('a claim that the target gives no means to test is named, and the run is inconclusive', async (t) => {
  const { target } = await faultyScp(t, []);
  const { code, output, out } = await run(t, [...target, '--grep', 'hop', '--claim', 'hop-limit']);
  assert.equal(code, 3, output);
  const files = ['compliance.html', 'compliance.md', 'junit.xml', 'allure-results/environment.properties'];
  for (const text of [output, ...files.map((name) => read(out, name).replaceAll('\\', ''))]) {
    assert.match(text, /Inconclusive \(claimed but not tested: hop-limit\)/);
    assert.match(text, /Claimed but not tested: hop-limit\. .*nextHop/);
  }
});

const passing = caseResult('scp.a.passes', [check('r', true)]);
const skipped = caseResult('scp.a.skipped', [], { needs: ['hops'], verdict: 'not-applicable', reason: 'No next hop.' });
const hops = { name: 'hops', role: 'scp', text: '', source: 'published', claimed: true, status: 'unprobed' };
const shard = (total, merged) => ({
  total,
  held: [{ index: 1, startedAt: '2026-03-01T02:00:00.000Z' }],
  plan: 'p',
  merged,
});

for (const [situation, cases, more, expected] of [
  ['by name', [skipped], {}, 'Inconclusive (claimed but not tested: hops)'],
  ['only through "all"', [skipped], { claims: ['all'] }, 'Conformant (claimed but not tested: hops)'],
  ['with no case in the run', [], {}, 'Conformant (claimed but not tested: hops)'],
  ['for a role that is not tested', [], { capabilities: [] }, 'Conformant (claimed but not tested: hops)'],
  ['with one case judged', [skipped, { ...passing, id: 'scp.a.b', needs: ['hops'] }], {}, 'Conformant'],
  ['in one shard of two', [skipped], { shards: shard(2, false) }, 'Conformant in the cases run'],
  ['in the only shard', [skipped], { shards: shard(1, false) }, 'Inconclusive (claimed but not tested: hops)'],
  ['in merged shards', [skipped], { shards: shard(1, true) }, 'Inconclusive (claimed but not tested: hops)'],
]) {
  test(`a claim ${situation} gives "${expected}"`, () => {
    const results = resultsOf([passing, ...cases], { claims: ['hops'], capabilities: [hops], ...more });
    assert.equal(headline(concluded(results)), expected);
  });
}
