import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tryCases } from '../../scripts/mutate/conformance.js';
import { nameOf } from '../../scripts/mutate/names.js';
import { summaryOf } from '../../scripts/mutate/summary.js';
import { withoutFaults } from '../../scripts/mutate/without-faults.js';

test('what only a seeded fault needs is taken out before mutating', () => {
  const source = `export function send(list, { faults }) {
    const gives = faults.has('a') && list.length > 1;
    const context = { list };
    if (gives) throw new Error('fault');
    if (list.length > 2 && !this.setup.faults.has('b')) return faults.alter('toTarget', list, context);
    return faults.has('c') ? [] : list.slice(0, faults.has('d') ? 1 : undefined);
  }`;
  assert.equal(
    withoutFaults(source).replace(/\s+/g, ' '),
    'export function send(list, { faults }) { if (list.length > 2) return list; return list; }',
  );
});

test("a mutant's name outlives an edit elsewhere, and tells equal texts apart", () => {
  const source = "function pair() {\n  return ['a', 'a'];\n}";
  const at = (line, column) => ({
    fileName: 'scp/relay.js',
    replacement: '""',
    location: { start: { line, column }, end: { line, column: column + 3 } },
  });
  assert.equal(nameOf(at(1, 10), source), `relay pair: 'a' → ""`);
  assert.equal(nameOf(at(2, 10), `const other = 'a';\n${source}`), `relay pair: 'a' → ""`);
  assert.equal(nameOf(at(1, 15), source), `relay pair: 'a' (2) → ""`);
});

test('only an unmet check catches a mutant, and not one that a crash explains', async () => {
  const missed = (observed) => ({ verdict: 'fail', checks: [{ requirement: 'r', met: false, observed }] });
  const passed = { verdict: 'pass', checks: [{ met: true }] };
  const verdictOf = async (results, audit = passed) =>
    (await tryCases({ run: async (result) => result, audited: async () => [audit] }, results)).verdict;
  const unsure = { verdict: 'inconclusive', reason: 'It did not arise.', checks: [] };
  assert.equal(await verdictOf([passed]), 'survived');
  assert.equal(await verdictOf([unsure, passed]), 'inconclusive');
  assert.equal(await verdictOf([unsure, missed('the answer is 500')]), 'caught');
  assert.equal(await verdictOf([passed], missed('1 of 2 messages')), 'caught');
  assert.equal(await verdictOf([missed('Stream closed with error code NGHTTP2_INTERNAL_ERROR')]), 'crashed');
});

test('a mutant that survives or is never reached fails the command unless it is listed', () => {
  const mutants = ['Killed', 'Survived', 'NoCoverage', 'Timeout', 'Ignored'].map((name) => ({ name, status: name }));
  assert.equal(summaryOf(mutants, ['Survived']).passed, false);
  assert.equal(summaryOf(mutants, ['NoCoverage']).passed, false);
  const { passed, text } = summaryOf(mutants, ['Survived', 'NoCoverage', 'Killed']);
  assert.equal(passed, true);
  assert.match(text, /No longer survivors.*\n {2}Killed\n/);
  assert.match(text, /4 mutants: 1 caught, .* 1 timed out\.\nScore: 25\.0%/);
});
