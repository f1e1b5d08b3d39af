import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { readResults } from '../../dist/harness/results/file.js';
import { cli, freePort, scratch, start } from '../support/cli.js';
import { caseResult, check, read, readJson, report, resultsOf } from './support.js';

const passing = (id, more) => resultsOf([caseResult(id, [check('r', true)])], more);

test("a user's files stay, and the last run's cases go", async (t) => {
  const theirs = [
    'notes.txt',
    'allure-results/sbi-conform-mine.json',
    'allure-report/logo.png',
    'counterexamples/a.yaml',
  ];
  const out = scratch(t, Object.fromEntries(theirs.map((name) => [name, 'mine'])));
  for (const id of ['scp.a.first', 'scp.a.second']) assert.equal((await report(t, passing(id), { out })).code, 0);
  for (const name of theirs) assert.equal(read(out, name), 'mine');
  assert.equal(readdirSync(join(out, 'allure-results')).filter((name) => name.endsWith('-result.json')).length, 1);
});

for (const name of ['junit.xml', 'results.json', 'history.json', 'allure-report/index.html']) {
  test(`a user's own ${name} is refused before the run, not replaced`, async (t) => {
    const out = scratch(t, { [name]: '{"mine": true}' });
    const { code, output } = await cli(['run', '--out', out]);
    assert.match(output, /^error: .*move it.*\n$/i);
    assert.deepEqual([code, read(out, name), readdirSync(out).length], [2, '{"mine": true}', 1]);
  });
}

test('a folder that cannot be made gets one sentence', async (t) => {
  const { code, output } = await cli(['run', '--out', join(scratch(t, { file: '' }), 'file/out')]);
  assert.match(
    output,
    /^error: Cannot write to .*: a part of its path is a file\. Choose another folder with --out\.\n$/,
  );
  assert.equal(code, 2);
});

test('results under another name do not replace the results.json beside them', async (t) => {
  const text = JSON.stringify(passing('scp.a.b'));
  const folder = scratch(t, { 'results.json': text, 'monday.json': text });
  const { code, output } = await cli(['report', join(folder, 'monday.json')]);
  assert.match(output, /would replace .*results\.json/);
  assert.equal(code, 2);
});

test('history has one entry a run however often it is rebuilt, and none for a run cut short', async (t) => {
  const out = scratch(t);
  const night = (day, more) => passing('scp.a.b', { startedAt: `2026-03-0${day}T02:00:00.000Z`, ...more });
  for (const results of [night(1), night(2), night(1), night(3, { complete: false })])
    await report(t, results, { out });
  const { formatVersion, runs } = readJson(out, 'history.json');
  assert.deepEqual(
    [formatVersion, runs.map(({ number, starts }) => [number, starts[0][9]])],
    [
      1,
      [
        [1, '1'],
        [2, '2'],
      ],
    ],
  );
});

/** A run that has finished one case, and is far from its end. */
async function runUnderWay(t, out, nodeOptions) {
  const nrfPort = await freePort();
  const flags = ['--role', 'scp', '--grep', 'correlation', '--runs', 100_000, '--nrf-port', nrfPort, '--no-html'];
  const running = start(['run', ...flags, '--out', out], { env: { ...process.env, NODE_OPTIONS: nodeOptions } });
  t.after(() => running.child.kill());
  await running.said(/pass +scp\.[\s\S]*pass +scp\./);
  return { ...running, nrfPort };
}

async function assertCutShort(out, nrfPort) {
  const { complete, verdict, cases } = readResults(join(out, 'results.json'));
  assert.deepEqual([complete, verdict], [false, 'inconclusive']);
  assert.deepEqual([...new Set(cases.map((result) => result.verdict))], ['pass']);
  const server = createServer().listen(nrfPort, '127.0.0.1');
  await once(server, 'listening');
  server.close();
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`after ${signal} the finished cases are kept; meanwhile a second run is refused`, async (t) => {
    const out = scratch(t);
    const { child, ended, nrfPort } = await runUnderWay(t, out);
    const second = await cli(['run', '--out', out]);
    assert.match(second.output, /^error: Another run is writing to .*\n$/);
    assert.equal(second.code, 2);
    child.kill(signal);
    assert.equal((await ended).code, 3);
    await assertCutShort(out, nrfPort);
    assert.match(read(out, 'compliance.md'), /The run was cut short/);
    assert.equal(existsSync(join(out, '.sbi-conform.lock')), false);
  });
}

test('after a crash the finished cases are kept, and there is no stack trace', async (t) => {
  const [out, hook] = [scratch(t), join(scratch(t), 'crash.cjs')];
  writeFileSync(hook, "process.on('SIGUSR2', () => { throw new Error('a seeded crash'); });");
  const { child, ended, nrfPort } = await runUnderWay(t, out, `--require ${JSON.stringify(hook)}`);
  child.kill('SIGUSR2');
  const { code, output } = await ended;
  assert.match(output, /The suite itself failed.*a seeded crash\n$/);
  assert.equal(code, 3);
  await assertCutShort(out, nrfPort);
});

test("after SIGKILL the results are valid, the last run's reports are gone, and the folder is free", async (t) => {
  const { out } = await report(t, passing('scp.a.b'));
  const { child, ended, nrfPort } = await runUnderWay(t, out);
  child.kill('SIGKILL');
  await ended;
  await assertCutShort(out, nrfPort);
  assert.equal(existsSync(join(out, 'compliance.html')), false);
  assert.equal((await cli(['report', out, '--no-html'])).code, 3);
});
