import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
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
    const before = listing(installed);
    const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });

    assert.match(
      node(join(installed, 'dist/cli/main.js'), 'run', '--vectors', 'mine', '--out', 'out'),
      /pass +scp\.own\.echo/,
    );
    assert.ok(existsSync(join(cwd, 'out/allure-report/index.html')));
    assert.match(node('node_modules/@playwright/test/cli.js', 'test'), /1 passed/);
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
      ),
      '',
    );
    assert.deepEqual(listing(installed), before);
    assert.ok(existsSync(join(installed, 'LICENSE')));
  },
);
