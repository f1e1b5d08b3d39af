import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { readResults } from '../../dist/harness/results/file.js';
import { findingsOf } from '../../dist/harness/results/findings/findings.js';
import { examine, unmet } from '../support/examine.js';
import { caseResult, check, requirement, resultsOf } from './support.js';

const among = (pattern) => (candidate) => pattern.test(candidate.id);
const titles = ({ findings }) => findings.map(({ title }) => title);

function assertEachMissIsInOne({ cases, findings }) {
  const misses = cases.flatMap(({ id, checks }) => checks.flatMap(({ met }, index) => (met ? [] : `${id} ${index}`)));
  const filed = findings.flatMap(({ checks }) => checks.map((place) => `${place.case} ${place.check}`));
  assert.deepEqual(filed.sort(), misses.sort());
  assert.equal(new Set(findings.map(({ id }) => id)).size, findings.length);
}

/** A relayed answer that lost these headers, and the check that says so. */
function dropping(id, requirementId, names, label = '') {
  const message = (from, to, kind, line, headers = []) => ({ step: 1, from, to, kind, line, headers });
  const given = names.map((name) => [name.toLowerCase(), 'x']);
  const observed = label + names.map((name) => `${name} in the answer is absent`).join('; ');
  return caseResult(id, [check(requirementId, false, { observed, step: 1, message: 3 })], {
    messages: [
      message('consumer', 'system', 'request', 'GET /a'),
      message('system', 'udm', 'request', 'GET /a'),
      message('udm', 'system', 'response', '200', given),
      message('system', 'consumer', 'response', '200'),
    ],
  });
}

test('each seeded fault is one finding that says what the SCP did, with the offending line marked', async () => {
  const faults = ['drops-binding', 'producer-id-is-a-bare-uuid', 'no-via-on-requests'];
  const results = await examine({ faults, select: among(/binding\.(one-indication|group)$|producer-id\.selected$/) });
  assertEachMissIsInOne(results);
  for (const title of [
    'Drops 3gpp-Sbi-Binding from responses',
    'Writes a malformed 3gpp-Sbi-Producer-Id in responses',
    'Sends requests without Via',
  ])
    assert.equal(titles(results).filter((one) => one === title).length, 1, `${title} among ${titles(results)}`);

  const malformed = results.findings.find(({ title }) => title.includes('Producer-Id'));
  assert.deepEqual(malformed.cases, ['scp.producer-id.selected', 'scp.messages.headers']);
  const { exchange, cases } = results.findings.find(({ title }) => title.endsWith('Binding from responses'));
  assert.ok(cases.includes('scp.binding.group') && cases.includes('scp.binding.one-indication'));
  const { messages } = results.cases.find(({ id }) => id === exchange.case);
  const marked = exchange.marks.map(({ message, header, shows }) => {
    const { from, headers } = messages[message];
    return [shows, from, headers.some(([name]) => name === header.toLowerCase())];
  });
  assert.deepEqual(marked, [
    ['original', 'smf', true],
    ['offending', 'system', false],
  ]);
});

test("an NF's wrong bodies stay apart when they miss different requirements", () => {
  const wrongBody = (id, requirementId) =>
    caseResult(id, [check(requirementId, false, { observed: 'the body is "{}"', step: 1, message: 1 })], {
      messages: [
        { step: 1, from: 'consumer', to: 'system', kind: 'request', line: 'GET /a', headers: [] },
        { step: 1, from: 'system', to: 'consumer', kind: 'response', line: '200', headers: [], body: '{}' },
      ],
    });
  const count = (role, ...ids) =>
    findingsOf(resultsOf(ids.map((id, index) => wrongBody(`${role}.a.case-${index}`, id)))).length;
  assert.deepEqual([count('nrf', 'one', 'other'), count('nrf', 'one', 'one'), count('scp', 'one', 'other')], [2, 1, 1]);
});

test('a wrong header in an answer is one finding, whether a consumer or the NRF got it', () => {
  const cases = ['consumer', 'nrf'].map((peer) =>
    caseResult(`scp.a.${peer}`, [check(`for-${peer}`, false, { observed: 'Server is "x"', step: 1, message: 1 })], {
      messages: [
        { step: 1, from: peer, to: 'system', kind: 'request', line: 'POST /a', headers: [] },
        { step: 1, from: 'system', to: peer, kind: 'response', line: '404', headers: [['server', 'x']] },
      ],
    }),
  );
  assert.equal(findingsOf(resultsOf(cases)).length, 1);
});

test("a rule on every message joins the case that shows the same, and alone it still has the system's input", async () => {
  const { findings, cases } = await examine({
    faults: ['keeps-cache-key', 'no-via-on-requests'],
    grep: 'routing.cache-key',
  });
  const [key, via] = ['ck', 'Via'].map((word) => findings.filter(({ title }) => title.includes(` ${word}`)));
  assert.deepEqual(
    key.map((finding) => [finding.title, finding.cases]),
    [['Leaves ck in the query', ['scp.routing.cache-key', 'scp.messages.requests']]],
  );
  const { messages } = cases.find(({ id }) => id === via[0].exchange.case);
  assert.deepEqual(
    via[0].exchange.messages.map((position) => messages[position].from),
    ['consumer', 'system', 'udm', 'system'],
  );
});

test('what only a variant shows has the variant in its title', () => {
  const plain = dropping('scp.a.one', 'crosses', ['ETag']);
  const varied = { ...dropping('scp.a.two', 'crosses', ['ETag'], 'After a 503: '), variant: 'After a 503' };
  assert.equal(findingsOf(resultsOf([varied]))[0].title, 'Drops ETag from responses (after a 503)');
  assert.equal(findingsOf(resultsOf([varied, plain]))[0].title, 'Drops ETag from responses');
});

test('a claimed capability that is absent is one finding, with all that needs it', async () => {
  const select = ({ needs, id }) => id === 'scp.reselection.detected' || needs.includes('reselection');
  const results = await examine({ style: 'minimal', claims: ['reselection'], select });
  const failed = results.cases.filter((result) => unmet(result).length > 0);
  assert.ok(failed.length > 3);
  assertEachMissIsInOne(results);
  assert.deepEqual(titles(results), ['Lacks the claimed capability "reselection"']);
  assert.equal(results.findings[0].example.case, 'scp.reselection.detected');
});

test('one deviation is one finding under any requirement and variant, and a general requirement joins no others', () => {
  const results = resultsOf([
    dropping('scp.a.one', 'binding-crosses', ['3gpp-Sbi-Binding']),
    dropping('scp.a.two', 'binding-crosses', ['3gpp-Sbi-Binding'], 'with a large body: '),
    dropping('scp.a.three', 'all-crosses', ['3gpp-Sbi-Binding']),
    dropping('scp.a.four', 'all-crosses', ['3gpp-Sbi-Binding', 'ETag']),
    dropping('scp.a.five', 'all-crosses', ['Cache-Control'], '[notification] '),
  ]);
  const findings = findingsOf(results);
  assertEachMissIsInOne({ ...results, findings });
  assert.deepEqual(
    findings.map(({ title, cases }) => [title, cases]),
    [
      ['Drops 3gpp-Sbi-Binding from responses', ['scp.a.one', 'scp.a.two', 'scp.a.three']],
      ['Drops Cache-Control and ETag from responses', ['scp.a.four', 'scp.a.five']],
    ],
  );
});

test('failures come before warnings and new before known; an id is safe as the name of a file', () => {
  const miss = (id, more) => caseResult(`scp.a.${id.replace(/\W/g, '')}`, [check(id, false, more)]);
  const cases = [miss('soft', { level: 'should' }), miss('old', { known: 'Ticket 7' }), miss('../New')];
  const findings = findingsOf(resultsOf(cases, { requirements: [requirement('soft')] }));
  assert.deepEqual(
    findings.map(({ id, verdict, known }) => [id, verdict, known]),
    [
      ['scp.---new', 'fail', undefined],
      ['scp.old', 'fail', true],
      ['scp.soft', 'warn', undefined],
    ],
  );
});

test("version 1's results get their findings when they are read", () => {
  const results = readResults(fileURLToPath(new URL('../compatibility/version-1/results.json', import.meta.url)));
  assertEachMissIsInOne(results);
  assert.deepEqual(titles(results), [
    'Sends requests without Via',
    'Drops 3gpp-Sbi-Correlation-Info from requests',
    'Drops 3gpp-Sbi-Correlation-Info from responses',
  ]);
});
