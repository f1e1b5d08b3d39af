import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { unlistedFailures, withBaseline } from '../../dist/harness/results/baseline.js';
import { concluded, verdictBeyondBaseline } from '../../dist/harness/results/verdict.js';
import { readBaseline, updateBaseline } from '../../dist/harness/run/baseline-file.js';
import { caseResult, check, faultyScp, read, resultsOf } from '../reports/support.js';
import { cli, run, scratch } from '../support/cli.js';

const CASE = 'scp.denial.operation-scope-withheld';
const entry = (id, requirement) => ({ case: id, requirement, reason: 'Ticket 7', status: 'unjudged' });

test('a baseline is written, excuses only what it lists, goes stale, and keeps reasons and comments', async (t) => {
  const file = join(scratch(t), 'known/scp.yaml');
  const night = async (faults, ...flags) =>
    run(t, [...(await faultyScp(t, faults)).target, '--grep', CASE, '--baseline', file, ...flags]);

  const first = await night(['denial-is-401'], '--update-baseline');
  assert.deepEqual([first.code, first.results.verdict, first.results.cases[0].verdict], [0, 'not-conformant', 'fail']);
  assert.match(
    read(first.out, 'compliance.md'),
    /Not conformant, all failures known[\s\S]*missing-scope-is-denied` \| \*\*unmet/,
  );
  assert.match(read(first.out, 'junit.xml'), /failures="0"[\s\S]*<skipped message="Known failure, still unmet/);
  assert.equal((await cli(['report', first.out, '--no-html'])).code, 0);
  const added = [
    '  # Ask again in May.',
    '  - { case: scp.correlation.imsi, requirement: correlation-crosses-in-requests, reason: Not selected }',
    '  - { case: scp.correlation.imsy, requirement: missing-scope-is-denied, reason: Old }',
    '  - { case: scp.correlation.imsi, requirement: gone, reason: Old }\n',
  ];
  writeFileSync(file, read(file).replace(/reason: No .*/, 'reason: Ticket 7') + added.join('\n'));

  const worse = await night(['denial-is-401', 'no-server-header']);
  assert.match(worse.output, /imsy .* names no existing case\. Did you mean "scp.correlation.imsi"/);
  assert.equal(worse.code, 1, 'a new failure inside a listed case');
  assert.match(worse.output, /known failure: Ticket 7[\s\S]*New failures: .*withheld \(missing-scope-names-the-scp\)/);
  assert.deepEqual(
    worse.results.baseline.map(({ status }) => status),
    ['unmet', 'unjudged', 'no-such-case', 'no-such-requirement'],
  );

  await night(['denial-is-401', 'no-server-header'], '--update-baseline');
  assert.deepEqual(
    parse(read(file))
      .known.map(({ reason }) => reason.slice(0, 12))
      .slice(0, 3),
    ['Ticket 7', 'Not selected', 'No reason gi'],
  );
  assert.match(read(file), /# Ask again in May/);

  const mended = await night([]);
  assert.equal(mended.code, 0);
  assert.match(mended.output, /Stale baseline entry: .*withheld \(missing-scope-is-denied\) now passes/);
  assert.doesNotMatch(mended.output, /Stale.*correlation/);
});

test('a known failure passes no profile, and an inconclusive case is not excused', () => {
  const failing = caseResult('scp.a.b', [check('r', false)]);
  const open = caseResult('scp.a.open', [check('s', false, { level: 'should' })], { verdict: 'inconclusive' });
  const entries = [entry('scp.a.b', 'r'), entry('scp.a.open', 'r')];
  const known = concluded(withBaseline(resultsOf([failing], { profile: { name: 'p' } }), entries));
  assert.deepEqual([verdictBeyondBaseline(known), known.profile.status], ['conformant', 'failed']);
  const unsure = withBaseline(resultsOf([failing, open]), entries);
  assert.deepEqual([verdictBeyondBaseline(unsure), unsure.baseline[1].status], ['inconclusive', 'unjudged']);
  assert.deepEqual(unlistedFailures({ ...unsure, options: { failOn: 'should' } }), []);
});

test('a check on every message is stale only after a whole run', () => {
  const whole = resultsOf([caseResult('scp.messages.via', [check('r', true)])]);
  const statusAfter = (results) => withBaseline(results, [entry('scp.messages.via', 'r')]).baseline[0].status;
  assert.deepEqual([whole, { ...whole, options: { filtered: true } }].map(statusAfter), ['passes', 'unjudged']);
});

test('a baseline as people save it is read and refreshed', (t) => {
  const one = `{ case: ${CASE}, requirement: missing-scope-is-denied, reason: &why Ticket 7 }`;
  const two = `{ case: ${CASE}, requirement: missing-scope-names-the-scp, reason: *why }`;
  const { status: _, ...plain } = entry(CASE, 'missing-scope-names-the-scp');
  const folder = scratch(t, {
    'wide.yaml': Buffer.from(`\ufeffknown:\r\n- ${one}\r\n- ${two}\r\n`, 'utf16le'),
    'indented.yaml': `  known:\n  - ${one}\n  - ${two}\n  formatVersion: 1\n`,
    'b.json': JSON.stringify({ known: [{ ...plain, requirement: 'missing-scope-is-denied' }, plain] }),
  });
  for (const file of ['wide.yaml', 'indented.yaml', 'b.json'].map((name) => join(folder, name))) {
    const [mended, kept] = readBaseline(file, {});
    updateBaseline(file, [{ ...mended, status: 'passes' }, kept], []);
    assert.deepEqual((file.endsWith('.json') ? JSON.parse : parse)(read(file)), { formatVersion: 1, known: [plain] });
  }
});

for (const [content, message] of [
  [
    `known:\n  - case: ${CASE}\n    requirment: x\n    reason: y`,
    /b\.yaml:3: "requirment" is not known.*"requirement"/,
  ],
  [`known:\n  - { case: ${CASE}, requirement: x }`, /b\.yaml:2: .*needs "reason"/],
  [
    'known:\n  - { case: a, requirement: x, reason: y }\n  - { case: a, requirement: x, reason: z }',
    /b\.yaml:3: .*twice/,
  ],
  ['formatVersion: 2\nknown: []', /Upgrade sbi-conform/],
]) {
  test(`a wrong baseline is exit 2, and is left as it is: ${message.source}`, async (t) => {
    const file = join(scratch(t, { 'b.yaml': content }), 'b.yaml');
    const { code, output } = await run(t, ['--baseline', file, '--update-baseline']);
    assert.match(output, message);
    assert.deepEqual([code, read(file)], [2, content]);
  });
}
