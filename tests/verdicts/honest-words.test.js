import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { builtInCatalogue } from '../../dist/harness/vectors/catalogue.js';
import { coverageLine, coverageOf } from '../../dist/reports/coverage.js';
import { caseResult, check, faultyScp, filesIn, read, requirement, resultsOf } from '../reports/support.js';
import { cli, run } from '../support/cli.js';

const catalogue = builtInCatalogue();

test('a duty that no clause states is marked as derived, and one that a clause states is not', () => {
  const isDerived = (id) => catalogue.requirement(id).derived !== undefined;
  const inferred = [
    'token-has-not-expired',
    'token-fits-the-producer',
    'token-fits-the-operation',
    'full-grant-is-served',
    'binding-crosses-in-requests',
    'binding-crosses-in-responses',
    'member-binding-crosses',
    'member-binding-selects',
  ];
  assert.deepEqual(inferred.filter(isDerived), inferred);
  assert.deepEqual(['missing-scope-is-denied', 'routing-binding-is-removed'].filter(isDerived), []);
});

test('every report marks a derived requirement that is unmet, with the reason', async (t) => {
  const id = 'binding-crosses-in-requests';
  const { derived } = catalogue.requirement(id);
  const { target } = await faultyScp(t, ['drops-binding']);
  const { output, out, results } = await run(t, [...target, '--grep', 'scp.generated.binding-lists', '--runs', 1]);
  assert.equal(results.cases[0].checks.find((one) => one.requirement === id).derived, derived);
  const allure = filesIn(join(out, 'allure-results')).filter((file) => file.endsWith('-result.json'));
  const texts = {
    terminal: output,
    allure: allure.map((file) => read(file)).join('\n'),
    comparison: (await cli(['compare', out, out, '--matrix'])).output,
    list: (await cli(['list', 'requirements', '--clause', '6.12.1'])).output,
    ...Object.fromEntries(['compliance.html', 'compliance.md', 'junit.xml'].map((name) => [name, read(out, name)])),
  };
  for (const [name, text] of Object.entries(texts)) {
    const plain = text.replaceAll('\\', '').replace(/\s+/g, ' ');
    assert.ok(plain.includes('(derived)'), `${name} has no mark`);
    assert.ok(plain.includes(derived), `${name} has no reason`);
  }
});

test('a requirement on every message is counted once, by its worst state, and "not observable" apart', () => {
  const cases = [
    caseResult('scp.messages.a', [check('kept', true), check('broken', true), check('open', true)]),
    caseResult('nrf.messages.a', [check('kept', true), check('broken', false)]),
    caseResult('nrf.messages.b', [], { requirements: ['open'], verdict: 'inconclusive', reason: 'The rig broke.' }),
  ];
  const requirements = [
    ...['kept', 'broken', 'open'].map((id) => requirement(id, { role: 'any' })),
    requirement('inner', { notObservable: 'It happens inside.' }),
    requirement('later', { notYetTested: true, derived: 'It follows.' }),
  ];
  const systems = ['scp', 'nrf'].map((role) => ({ role, address: 'http://127.0.0.1:7777', builtIn: false }));
  assert.equal(
    coverageLine(coverageOf(resultsOf(cases, { requirements, target: { systems } }))),
    'Requirements: 1 met, 1 unmet, 1 inconclusive, 0 not applicable, 1 untested, 1 not observable, of 5 (1 derived).',
  );
});

test("a run of all four roles counts the catalogue's requirements", async (t) => {
  const { output } = await run(t, ['--grep', 'messages.errors']);
  const [, unseen, total] = /(\d+) not observable, of (\d+)/.exec(output).map(Number);
  const all = [...catalogue.requirements.values()];
  assert.deepEqual([unseen, total], [all.filter((one) => one.notObservable).length, all.length]);
});
