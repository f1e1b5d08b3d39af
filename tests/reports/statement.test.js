import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { coverageOf } from '../../dist/reports/coverage.js';
import { cli, scratch } from '../support/cli.js';
import { caseResult, check, read, report, requirement, resultsOf } from './support.js';

const capability = (name, status, more) => ({
  name,
  role: 'scp',
  text: name,
  source: 'published',
  claimed: false,
  status,
  ...more,
});

function mixed() {
  const cases = [
    caseResult('scp.a.passes', [check('kept', true), check('shared', true), check('half-judged', true)]),
    caseResult('scp.a.fails', [check('broken', false)]),
    caseResult('scp.a.warns', [check('advised', false, { level: 'should' })]),
    caseResult('scp.a.open', [check('half-judged', true)], { verdict: 'inconclusive', reason: 'The rig broke.' }),
    caseResult('scp.a.skipped', [], {
      verdict: 'not-applicable',
      requirements: ['idea'],
      source: 'proposal',
      reason: 'Unclaimed.',
    }),
    caseResult('producer.a.fails', [check('shared', false)]),
  ];
  return resultsOf(cases, {
    target: { ...resultsOf([]).target, notes: ['TLS verification is off'] },
    capabilities: [capability('echo', 'absent'), capability('groups', 'unprobed', { source: 'proposal' })],
    requirements: [
      ...['kept', 'half-judged', 'broken', 'unselected'].map((id) => requirement(id)),
      requirement('advised', { level: 'should' }),
      requirement('shared', { role: 'any' }),
      requirement('idea', { source: 'proposal' }),
      requirement('inner', { notObservable: 'It happens inside.' }),
      requirement('later', { notYetTested: true }),
    ],
  });
}

test('each requirement has one state for each role, and an inconclusive case keeps it from being met', () => {
  const states = coverageOf(mixed()).map(({ role, requirement: { id }, state }) => [`${role} ${id}`, state]);
  assert.deepEqual(Object.fromEntries(states), {
    'scp kept': 'met',
    'scp shared': 'met',
    'scp half-judged': 'inconclusive',
    'scp broken': 'unmet',
    'scp advised': 'unmet',
    'scp idea': 'not applicable',
    'scp unselected': 'untested',
    'scp inner': 'not observable',
    'scp later': 'untested',
    'producer shared': 'unmet',
  });
});

test('every report gives the verdict, the notes, absent capabilities, coverage and proposals', async (t) => {
  const summary = join(scratch(t, { 'summary.md': 'An earlier step\n' }), 'summary.md');
  const { code, output, out } = await report(t, mixed(), { env: { GITHUB_STEP_SUMMARY: summary } });
  assert.equal(code, 1, 'the verdict is worked out from the cases');
  const files = ['compliance.html', 'compliance.md', 'junit.xml', 'allure-results/environment.properties'];
  const texts = [...files.map((name) => read(out, name).replaceAll('\\', '')), read(summary)];
  for (const text of [output, ...texts]) {
    for (const said of ['Not conformant', 'TLS verification is off', 'Absent capabilities: echo'])
      assert.ok(text.includes(said), `${said} is not in ${text}`);
    assert.match(text, /1 met, 3 unmet, 1 inconclusive, 1 not applicable, 2 untested, 1 not observable, of 9/);
  }
  for (const text of texts) for (const said of [/idea \(proposal\)/, /inner/, /later/]) assert.match(text, said);
  for (const text of texts.slice(0, 2))
    assert.match(text, /no 3GPP certification.*model-labelled[\s\S]*It happens inside/);
  assert.match(read(summary), /^An earlier step\n/);
  assert.match(read(out, 'junit.xml'), /<testsuite .*tests="6" failures="2" errors="1" skipped="1"/);
  assert.equal(existsSync(join(out, 'allure-report')), false);
});

test('a run that was cut short, or judged nothing, is an error in JUnit', async (t) => {
  const { code, out } = await report(t, resultsOf([caseResult('scp.a.b', [check('r', true)])], { complete: false }));
  assert.equal(code, 3);
  assert.match(read(out, 'junit.xml'), /<error message="Inconclusive: The run was cut short/);
});

const changed = (change) => {
  const results = resultsOf([caseResult('scp.a.b', [check('r', false)])]);
  change(results, results.cases[0]);
  return JSON.stringify(results);
};

for (const [name, content, message] of [
  ['cut off', changed(() => {}).slice(0, 200), /is not JSON/],
  ['of a later version', '{"formatVersion": 2}', /format version 2.*Upgrade/],
  ['with a null for a case', changed((all) => all.cases.push(null)), /"cases" must be/],
  [
    'with a path for an id',
    changed((_, one) => Object.assign(one, { counterexample: { id: '../../x' } })),
    /must be an id/,
  ],
  ['with a failure called a pass', changed((_, one) => Object.assign(one, { verdict: 'pass' })), /does not follow/],
  ['with a case twice', changed((all, one) => all.cases.push(one)), /holds scp.a.b twice/],
  ['nested without end', `{"formatVersion":1,"x":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, /levels deep/],
]) {
  test(`a results file ${name} is exit 2, and nothing is written`, async (t) => {
    const folder = scratch(t, { 'results.json': content });
    const { code, output } = await cli(['report', folder, '--out', join(folder, 'a/out')]);
    assert.match(output, message);
    assert.deepEqual([code, output.trim().split('\n').length, readdirSync(folder)], [2, 1, ['results.json']]);
  });
}

async function compare(t, all, ...flags) {
  const folders = all.map((results) => scratch(t, { 'results.json': JSON.stringify(results) }));
  return cli(['compare', ...folders, ...flags]);
}

test('compare tells what broke and what was mended, and a case that did not run mends nothing', async (t) => {
  const night = (states) =>
    resultsOf(Object.entries(states).map(([id, met]) => caseResult(`scp.a.${id}`, [check(id, met)])));
  const { code, output } = await compare(t, [
    night({ breaks: true, mends: false, stays: false, vanishes: false }),
    night({ breaks: false, mends: true, stays: false }),
  ]);
  assert.equal(code, 0);
  assert.match(output, /Broke \(1\)\n.*\n +scp.a.breaks /);
  assert.match(output, /Mended \(1\)\n.*\n +scp.a.mends /);
  assert.match(output, /Unmet before, and not judged now \(1\)\n.*\n +scp.a.vanishes /);
  assert.doesNotMatch(output, /scp.a.stays/);
});

test('compare sets vendors side by side, by requirement', async (t) => {
  const vendor = (name, checks) => resultsOf([caseResult('scp.a.b', checks)], { target: { name, systems: [] } });
  const out = scratch(t);
  const vendors = [
    vendor('Acme', [check('r', true)]),
    vendor('Bolt', [check('r', false)]),
    vendor('Core', [check('s', true)]),
  ];
  const { output } = await compare(t, vendors, '--out', out);
  assert.match(output, /Requirement +Acme +Bolt +Core\n.* r +met +unmet +untested\n/);
  assert.doesNotMatch(output, /Broke/);
  assert.match(read(out, 'comparison.md'), /`r` \| met \| \*\*unmet\*\* \| untested/);
  assert.equal((await compare(t, vendors.slice(2))).code, 2);
});
