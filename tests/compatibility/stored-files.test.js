// Version 1 wrote the files in version-1/, with `init` and two runs against a faulty reference SCP. Never update them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { faultyScp, read, readJson } from '../reports/support.js';
import { cli, scratch } from '../support/cli.js';

const stored = (name) => read(fileURLToPath(new URL(`version-1/${name}`, import.meta.url)));

test("version 1's results open whole, and give the same verdict and exit code", async (t) => {
  const cwd = scratch(t, { 'old/results.json': stored('results.json') });
  const { code, output } = await cli(['report', 'old', '--out', 'new', '--no-html'], { cwd });
  assert.equal(code, 0, output);
  assert.match(output, /Not conformant, all failures known: 0 pass, 1 warn, 1 fail/);
  const old = JSON.parse(stored('results.json'));
  const rebuilt = readJson(cwd, 'new/results.json');
  for (const member of Object.keys(old).filter((name) => name !== 'formatVersion'))
    assert.deepEqual(rebuilt[member], old[member], member);
  assert.match(read(cwd, 'new/compliance.html'), /via-on-requests[\s\S]*No reason given yet/);
});

test("a nightly job goes on with version 1's target file, baseline, history and last results", async (t) => {
  const scp = await faultyScp(t, ['no-via-on-requests']);
  const target = stored('target.yaml')
    .replace('http://127.0.0.1:17777', scp.url)
    .replace('17778', scp.nrfPort)
    .replace(/^ +firstPort.*\n/m, '');
  const cwd = scratch(t, {
    'target.yaml': target,
    'baseline.yaml': stored('baseline.yaml'),
    'out/history.json': stored('history.json'),
    'out/results.json': stored('results.json'),
    'last/results.json': stored('results.json'),
  });
  const flags = '--target target.yaml --grep scp.correlation.imsi --baseline baseline.yaml --no-html --out out';
  const { code, output } = await cli(['run', ...flags.split(' ')], { cwd });
  assert.equal(code, 0, output);
  assert.match(output, /Baseline: 1 known failure, still unmet/);
  assert.match(output, /delegated-authorization +claimed/);
  assert.equal(read(cwd, 'baseline.yaml'), stored('baseline.yaml'));

  const { runs } = readJson(cwd, 'out/history.json');
  const earlier = JSON.parse(stored('history.json')).runs;
  assert.deepEqual(
    runs.filter(({ number }) => number < 3),
    earlier,
  );
  assert.equal(runs.find(({ number }) => number === 3).cases['scp.correlation.imsi'], 'pass');

  const compared = await cli(['compare', 'last', 'out'], { cwd });
  assert.equal(compared.code, 0, compared.output);
  assert.match(compared.output, /mended[\s\S]*correlation-crosses-in-requests/i);
});
