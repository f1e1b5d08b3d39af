import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { faultyScp, readJson, report } from '../reports/support.js';
import { freePort, run, scratch } from '../support/cli.js';
import { unmet } from '../support/examine.js';
import { chromiumPath, needsBrowser } from '../support/prerequisites.js';
import { ids, playwright, startPlaywright } from './support.js';

const FAILS = 'scp.denial.operation-scope-withheld';
const WARNS = 'scp.correlation.imsi';
const LACKS = 'scp.next-hop.forwarding';
const only = (...cases) => ['--grep', cases.map((id) => `${id}:`).join('|')];
const statuses = (tests) => Object.fromEntries(tests.map(({ id, results }) => [id, results.at(-1).status]));

async function faultyTarget(t, ...faults) {
  const { url, nrfPort } = await faultyScp(t, faults);
  return join(scratch(t, { 'target.yaml': `scp: { url: ${url} }\nlab: { nrfPort: ${nrfPort} }\n` }), 'target.yaml');
}

test('a verdict becomes its test, with the evidence, and --last-failed reruns the failure', async (t) => {
  const settings = { TARGET: await faultyTarget(t, 'denial-is-401', 'drops-correlation'), EXCLUDE: 'scp.messages.via' };
  const selected = only(FAILS, WARNS, LACKS, 'scp.messages.headers', 'scp.messages.via');
  const { code, output, tests, folder } = await playwright(t, selected, settings);
  assert.deepEqual(
    statuses(tests),
    {
      [FAILS]: 'failed',
      [WARNS]: 'passed',
      [LACKS]: 'skipped',
      'scp.messages.headers': 'passed',
      'scp.messages.via': 'skipped',
    },
    output,
  );
  assert.equal(code, 1);
  const testOf = (id) => tests.find((one) => one.id === id);
  const note = (id, kind) => testOf(id).annotations.find(({ type }) => type === kind).description;
  assert.match(note(LACKS, 'skip'), /next.?hop/i);
  assert.match(note('scp.messages.via', 'skip'), /Not run.*SBI_CONFORM_EXCLUDE/);
  assert.match(note(WARNS, 'warning'), /should: correlation-crosses/);
  assert.match(output, /WARN scp\.correlation\.imsi/);
  const [{ error, steps, attachments }] = testOf(FAILS).results;
  assert.match(error.message, /shall: missing-scope-is-denied\n.*\n +expected: .*403.*\n +observed: the answer is 401/);
  assert.match(steps[0].title, /^Step 1: /);
  assert.ok(steps[0].steps.some(({ title, error }) => error && title.endsWith('missing-scope-is-denied')));
  assert.ok(attachments.some(({ contentType }) => contentType === 'image/svg+xml'));
  assert.match(atob(attachments.find(({ name }) => name.includes('[unmet]')).body), /^401\n/);

  const again = await playwright(t, ['--last-failed'], settings, { folder });
  assert.deepEqual([ids(again.tests), ids(again.results.cases)], [[FAILS], [FAILS]]);
});

test('it leaves the results and reports of run, whole or in shards, where a known failure is expected', async (t) => {
  const TARGET = await faultyTarget(t, 'no-correlation-echo');
  const BASELINE = join(scratch(t), 'baseline.yaml');
  const flags = ['--target', TARGET, '--profile', 'correlation', '--runs', 2, '--baseline', BASELINE];
  const usual = await run(t, [...flags, '--claim', 'correlation-echo', '--update-baseline']);
  const gist = ({ verdict, profile, options, capabilities, cases }) => ({
    verdict,
    profile,
    options,
    capabilities,
    cases: cases.map((result) => [result.id, result.verdict, unmet(result).map(({ requirement }) => requirement)]),
  });
  const settings = { TARGET, BASELINE, PROFILE: 'correlation', CLAIMS: 'correlation-echo', RUNS: 2 };
  // With the config's own reporters.
  const whole = await playwright(t, [], settings, { reporter: '' });
  assert.deepEqual([whole.code, whole.results.verdict], [0, 'not-conformant'], whole.output);
  assert.deepEqual(gist(whole.results), gist(usual.results));
  assert.deepEqual(readdirSync(join(whole.folder, 'out')), readdirSync(usual.out));

  const shards = [];
  for (const shard of ['1/2', '2/2']) shards.push(await playwright(t, ['--shard', shard], settings));
  assert.ok(shards.flatMap(({ tests }) => tests).some(({ expectedStatus }) => expectedStatus === 'failed'));
  const merged = await report(
    t,
    shards.map(({ results }) => results),
  );
  assert.equal(merged.code, 0, merged.output);
  assert.deepEqual(gist(readJson(merged.out, 'results.json')).cases.sort(), gist(usual.results).cases.sort());
});

test('neither an inconclusive case nor a run that judged nothing is green', async (t) => {
  const absent = { SCP: `http://127.0.0.1:${await freePort()}`, NRF_PORT: await freePort() };
  const open = await playwright(t, only(WARNS), absent);
  assert.deepEqual([open.code, statuses(open.tests)], [1, { [WARNS]: 'failed' }], open.output);
  assert.match(open.tests[0].results[0].error.message, /INCONCLUSIVE scp\.correlation\.imsi: .+/);
  const empty = await playwright(t, only(WARNS, LACKS), { EXCLUDE: `${WARNS},${LACKS}` });
  assert.deepEqual([empty.code, empty.results.verdict], [1, 'inconclusive'], empty.output);
});

test('a vector of an area without a spec is run', async (t) => {
  const expect = [{ requirement: 'correlation-crosses-in-requests', udm: { headers: { 'x-none': 'absent' } } }];
  const vector = { id: 'scp.own.case', title: 'Mine', steps: [{ send: 'nudm-sdm/get-am-data', expect }] };
  const { code, output, tests } = await playwright(t, [], {
    VECTORS: scratch(t, { 'a.yaml': JSON.stringify(vector) }),
  });
  assert.deepEqual([code, statuses(tests)], [0, { 'scp.own.case': 'passed' }], output);
});

test('Ctrl-C keeps the cases that have ended', async (t) => {
  const started = startPlaywright(t, [], { ROLE: 'scp', RUNS: 100_000 });
  await started.said(/✓/);
  started.child.kill('SIGINT');
  const { code, results, output } = await started.ended;
  assert.deepEqual([code, results.complete, results.verdict], [130, false, 'inconclusive'], output);
  assert.ok(results.cases.length > 0);
});

test("Playwright's HTML report shows the miss, the diagram and the messages", needsBrowser(), async (t) => {
  const settings = { TARGET: await faultyTarget(t, 'denial-is-401') };
  const { folder } = await playwright(t, only(FAILS), settings, { reporter: 'html' });
  const args = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
  const browser = await chromium.launch({ executablePath: chromiumPath, args });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, 'html/index.html')).href);
  await page.getByText(FAILS).click();
  await page.getByText(/observed: the answer is 401/).waitFor();
  await page.getByText(/\[unmet\] .*401/).click();
  await page.getByText(/content-type: application\/problem\+json/).waitFor();
  assert.ok(await page.locator('img[src$=svg]').evaluate((image) => image.decode().then(() => image.naturalWidth)));
});
