import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, freePort, run, scratch, serve } from '../support/cli.js';
import { caseOf, explained, unmet, withVerdict } from '../support/examine.js';
import { needsJava } from '../support/prerequisites.js';

async function referenceScp(t, ...flags) {
  const nrfPort = await freePort();
  const { url } = await serve(t, ['reference', 'scp', '--port', 0, '--nrf', `http://127.0.0.1:${nrfPort}`, ...flags]);
  return { url, nrfPort, target: ['--scp', url, '--nrf-port', nrfPort] };
}

test('a reference SCP that starts before its NRF passes --claim all, run after run', async (t) => {
  const { url, nrfPort, target } = await referenceScp(t);
  const first = await run(t, [...target, '--claim', 'all']);
  const lacksSetting = ({ verdict, reason }) => verdict === 'not-applicable' && reason.startsWith('The target ');
  const others = first.results.cases.filter((result) => result.verdict !== 'pass' && !lacksSetting(result));
  assert.deepEqual(explained(others), []);
  assert.equal(first.code, 0);
  assert.equal(first.results.formatVersion, 1);
  assert.doesNotMatch(JSON.stringify(first.results), /\[masked/, "the lab's own tokens and prose were masked");
  const folder = scratch(t, { 'target.yaml': `scp: { url: ${url} }\nlab: { nrfPort: ${nrfPort} }\nclaims: all\n` });
  const second = await run(t, ['--target', join(folder, 'target.yaml'), '--grep', 'scp.denial']);
  assert.equal(second.code, 0, second.output);
  assert.ok(second.results.cases.every(({ id, verdict }) => id.startsWith('scp.denial.') && verdict === 'pass'));
});

test('a missed shall is exit 1, with the clause, what was expected and what was seen', async (t) => {
  const { target } = await referenceScp(t, '--fault', 'denial-is-401', '--fault', 'no-server-header');
  const { code, output, results } = await run(t, [...target, '--grep', 'operation-scope-withheld']);
  assert.equal(code, 1);
  assert.match(output, /TS 29\.500 6\.10\.11\.2\.2A, shall: missing-scope-is-denied/);
  assert.match(output, /expected: .*the status is 403/);
  assert.match(output, /observed: the answer is 401 with cause "ACCESS_TOKEN_DENIED"/);
  const misses = unmet(caseOf(results, 'scp.denial.operation-scope-withheld'));
  assert.deepEqual(
    misses.map(({ requirement, clause, level }) => [requirement, clause, level]),
    [
      ['missing-scope-is-denied', '6.10.11.2.2A', 'shall'],
      ['missing-scope-names-the-scp', '6.10.11.2.2A', 'shall'],
    ],
  );
});

test('a missed should is a warning, and fails only with --fail-on should', async (t) => {
  const { target } = await referenceScp(t, '--fault', 'drops-correlation');
  const args = [...target, '--grep', 'correlation.msisdn'];
  const lenient = await run(t, args);
  assert.deepEqual([lenient.code, lenient.results.cases[0].verdict], [0, 'warn']);
  assert.equal((await run(t, [...args, '--fail-on', 'should'])).code, 1);
});

test('an absent capability is not applicable, and fails once it is claimed', async (t) => {
  const { target } = await referenceScp(t, '--fault', 'no-tokens');
  const probed = await run(t, [...target, '--grep', 'scp.denial']);
  assert.equal(withVerdict(probed.results, 'not-applicable').length, probed.results.cases.length);
  assert.match(probed.output, /delegated-authorization +ABSENT/);
  assert.equal(probed.code, 3, 'a run in which nothing was judged is inconclusive');
  const claimed = await run(t, [...target, '--grep', 'scp.denial', '--claim', 'delegated-authorization']);
  assert.equal(withVerdict(claimed.results, 'fail').length, claimed.results.cases.length);
  assert.equal(claimed.code, 1);
});

test('a generated failure shrinks to a vector that --vectors replays', async (t) => {
  const { target } = await referenceScp(t, '--fault', 'truncates-long-correlation');
  const { results, out, output } = await run(t, [...target, '--grep', 'correlation']);
  assert.deepEqual(
    withVerdict(results, 'warn').map(({ id }) => id),
    ['scp.generated.correlation', 'scp.messages.correlation'],
    'the fixed vectors miss this fault',
  );
  assert.match(output, /Seed 29500/);
  const [value] = Object.values(caseOf(results, 'scp.generated.correlation').counterexample.steps[0].headers).flat();
  assert.ok(value.length > 128 && value.length < 160, `not shrunk: ${value}`);
  const replay = await run(t, [...target, '--vectors', join(out, 'counterexamples')]);
  assert.equal(caseOf(replay.results, 'scp.replay.correlation-seed-29500').verdict, 'warn');
  assert.equal((await run(t, ['--vectors', join(out, 'counterexamples')])).results.cases[0].verdict, 'pass');
});

test('with no target it says so, and ends with the Allure page and every message attached', needsJava(), async (t) => {
  const cwd = scratch(t);
  const { code, output } = await cli(['run', '--grep', 'scp.denial.nrf-refuses'], { cwd });
  assert.equal(code, 0, output);
  assert.match(output, /built-in reference SCP/);
  const out = join(cwd, 'reports/latest');
  assert.doesNotMatch(readFileSync(join(out, 'allure-report/index.html'), 'utf8'), /googletagmanager/);
  const [{ messages }] = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).cases;
  const folder = join(out, 'allure-results');
  const [file] = readdirSync(folder).filter((name) => name.endsWith('-result.json'));
  const { steps, attachments } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const texts = [...steps.flatMap((step) => step.attachments), ...attachments].filter(
    ({ type }) => type === 'text/plain',
  );
  assert.deepEqual(
    texts.map(({ source }) => readFileSync(join(folder, source), 'utf8').split('\n')[0]),
    messages.map(({ line }) => line),
  );
});

test('without Java the verdicts come, with how to get the page', async (t) => {
  const out = scratch(t);
  const { code, output } = await cli(['run', '--grep', 'correlation.imsi', '--out', out], { env: { PATH: out } });
  assert.equal(code, 0, output);
  assert.match(output, /Java was not found\. Install Java .* sbi-conform report/);
  assert.ok(existsSync(join(out, 'results.json')));
});
