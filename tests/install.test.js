import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readJson } from './reports/support.js';
import { projectDir, scratch } from './support/cli.js';
import { needsJava } from './support/prerequisites.js';

const OWN_VECTOR = `id: scp.own.echo
title: My own case
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Correlation-Info: <supi> }
    expect: [{ requirement: correlation-crosses-in-requests, udm: { headers: { 3gpp-Sbi-Correlation-Info: unchanged } } }]`;

const OWN_TEST = `import { expect, test } from '@playwright/test';
import { parseHeader, startLab, type Verdict, writeHeader } from 'sbi-conform';

test('the lab and the parsers', async () => {
  const lab = await startLab({ claims: ['delegated-authorization'] });
  const results = await Promise.all([lab.runCase('scp.denial.nrf-refuses'), lab.runVector(${JSON.stringify(OWN_VECTOR)})]);
  await expect(lab.runVector({ id: 'scp.own.bad' })).rejects.toThrow(/needs "title"/);
  await lab.stop();
  const verdicts: Verdict[] = results.map(({ verdict }) => verdict);
  expect(verdicts).toEqual(['pass', 'pass']);
  const binding = parseHeader('3gpp-Sbi-Binding', 'bl=nf-set; nfset=a');
  expect(writeHeader('3gpp-Sbi-Access-Scope', ['a', 'b'])).toBe('a b');
  expect(() => parseHeader('3gpp-Sbi-Bindng', '')).toThrow(/3gpp-sbi-binding/);
  expect(binding.ok && binding.value[0]?.level).toBe('nf-set');
});`;

// As in docs/playwright.md.
const VENDOR_CONFIG = `import { defineConfig } from '@playwright/test';
import { conformanceConfig } from 'sbi-conform/playwright';

export default defineConfig(conformanceConfig({ role: 'scp', html: false }, { testDir: 'tests', reporter: 'list' }));`;

const VENDOR_TEST = `import { expect, test } from 'sbi-conform/playwright';

const vector = ${JSON.stringify(OWN_VECTOR)};

test('vendor: conforms', async ({ lab }) => {
  expect(lab.nrfUrl).toMatch(/^http:/);
  expect(await lab.runCase('scp.denial.nrf-refuses')).toConform();
  expect(await lab.runVector(vector)).toConform({ failOn: 'should' });
});

test('vendor: misses', async ({ lab }) => {
  expect(await lab.runVector(vector.replace('unchanged', 'absent'))).toConform({ failOn: 'should' });
});`;

const listing = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => [name, statSync(join(folder, name)).mtimeMs]);

// The dependencies are linked, not fetched, so that this needs no network.
test(
  'the packed package works from a folder with spaces and accents, and writes nothing into itself',
  needsJava(),
  (t) => {
    const cwd = join(scratch(t), 'Prüfstand é 1');
    const installed = join(cwd, 'node_modules/sbi-conform');
    mkdirSync(installed, { recursive: true });
    const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
    execFileSync(npm[0], [...npm.slice(1), 'pack', '--ignore-scripts', '--silent', '--pack-destination', cwd], {
      cwd: projectDir,
    });
    execFileSync('tar', [
      '-xzf',
      join(
        cwd,
        readdirSync(cwd).find((name) => name.endsWith('.tgz')),
      ),
      '--strip-components=1',
      '-C',
      installed,
    ]);
    for (const name of readdirSync(join(projectDir, 'node_modules')))
      symlinkSync(join(projectDir, 'node_modules', name), join(cwd, 'node_modules', name));
    mkdirSync(join(cwd, 'mine'));
    writeFileSync(join(cwd, 'mine/echo.yaml'), OWN_VECTOR);
    writeFileSync(join(cwd, 'own.spec.ts'), OWN_TEST);
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    // Without "type": "module", as most Playwright projects are.
    mkdirSync(join(cwd, 'vendor/tests'), { recursive: true });
    writeFileSync(join(cwd, 'vendor/package.json'), '{}');
    writeFileSync(join(cwd, 'vendor/playwright.config.ts'), VENDOR_CONFIG);
    writeFileSync(join(cwd, 'vendor/tests/our.spec.ts'), VENDOR_TEST);
    const before = listing(installed);
    const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });

    assert.match(
      node(join(installed, 'dist/cli/main.js'), 'run', '--vectors', 'mine', '--out', 'out'),
      /pass +scp\.own\.echo/,
    );
    assert.ok(existsSync(join(cwd, 'out/allure-report/index.html')));
    assert.match(node('node_modules/@playwright/test/cli.js', 'test', 'own.spec'), /1 passed/);
    const vendor = spawnSync(
      process.execPath,
      ['../node_modules/@playwright/test/cli.js', 'test', '--grep', 'vendor:|scp.correlation.imsi:'],
      { cwd: join(cwd, 'vendor'), encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } },
    );
    assert.match(vendor.stdout, /1 failed\n.*vendor: misses.*\n +2 passed/, vendor.stdout + vendor.stderr);
    assert.match(vendor.stdout, /should: correlation-crosses-in-requests\n +expected: .*\n +observed: /);
    assert.deepEqual(
      readJson(cwd, 'vendor/reports/latest/results.json').cases.map(({ id }) => id),
      ['scp.correlation.imsi'],
    );
    assert.equal(
      node(
        'node_modules/typescript/bin/tsc',
        '--noEmit',
        '--strict',
        '--skipLibCheck',
        '--module',
        'nodenext',
        '--types',
        'node',
        'own.spec.ts',
        'vendor/playwright.config.ts',
        'vendor/tests/our.spec.ts',
      ),
      '',
    );
    assert.deepEqual(listing(installed), before);
    assert.ok(existsSync(join(installed, 'LICENSE')));
  },
);
