import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inventory } from '../../dist/harness/run/inventory.js';
import { isInProfile } from '../../dist/harness/vectors/profiles.js';
import { read } from '../reports/support.js';
import { cli } from '../support/cli.js';
import { examine } from '../support/examine.js';
import { needsSpec, specDir } from '../support/prerequisites.js';

const all = inventory({});

test('list filters by role and by clause, as JSON and as text', async () => {
  const { cases, requirements, faults, capabilities } = JSON.parse(
    (await cli(['list', '--role', 'scp', '--clause', '6.10.11.2.2A', '--json'])).output,
  );
  assert.ok(
    requirements.length > 0 && requirements.every(({ clause, role }) => clause === '6.10.11.2.2A' && role === 'scp'),
  );
  assert.ok(
    cases.some(({ id }) => id === 'scp.denial.only-other-scopes-granted') &&
      !cases.some(({ id }) => id.includes('binding')),
  );
  assert.ok(faults.some(({ name }) => name === 'denial-is-401'));
  assert.ok(capabilities.some(({ name }) => name === 'token-return-on-denial'));
  assert.match(
    (await cli(['list', 'requirements', '--clause', '6.10.1'])).output,
    /^transport-is-protected[\s\S]+ 0 tested, .*model-labelled/m,
  );
  assert.equal((await cli(['list', '--clause', '99'])).code, 2);
});

test('a requirement is called tested exactly when a case checks it', () => {
  assert.deepEqual(
    all.requirements.filter(({ status, cases }) => (status === 'tested') !== cases.length > 0),
    [],
  );
});

test('no statement of the change requests is left not yet tested', () => {
  const theirs = all.requirements.filter(({ changeRequest, source }) => changeRequest || source === 'proposal');
  assert.ok(theirs.length > 30);
  assert.deepEqual(
    theirs.filter(({ status }) => status === 'not-yet-tested'),
    [],
  );
});

test('every published requirement cites a clause that exists', needsSpec, () => {
  const missing = all.requirements.filter(({ spec, clause, source }) => {
    // The TLS profile is not among the files.
    if (spec === 'TS 33.210') return clause !== '6.2.1';
    if (spec === 'TS 33.501') return !read(specDir, 'ts33501-clause-13.md').match(`# ${clause}\\s`);
    if (spec.startsWith('TS 33.')) return !read(specDir, 'scas.md').match(`## ${spec} \\S+ ${clause} `);
    const folder = join(specDir, spec.replace(/\W/g, '').toLowerCase());
    return (
      source === 'published' &&
      !(
        existsSync(folder) &&
        readdirSync(folder)
          .map((name) => `${name.split('-')[0]}.`)
          .some((file) => `${clause}.`.startsWith(file) || file.startsWith(`${clause}.`))
      )
    );
  });
  assert.deepEqual(
    missing.map(({ id }) => id),
    [],
  );
});

test('every entry of a profile names cases, and every claim a capability', () => {
  for (const { name, cases, claims } of all.profiles) {
    for (const entry of cases)
      assert.ok(
        all.cases.some((one) => isInProfile(one, { cases: [entry] })),
        `${name}: ${entry}`,
      );
    for (const claim of claims)
      assert.ok(
        all.capabilities.some((capability) => capability.name === claim),
        `${name}: ${claim}`,
      );
  }
});

test('only a whole run passes a profile', async () => {
  const status = async (options) => (await examine({ profile: 'correlation', runs: 2, ...options })).profile.status;
  assert.equal(await status({}), 'passed');
  assert.equal(await status({ grep: 'imsi' }), 'incomplete');
  assert.equal(await status({ faults: ['drops-correlation'] }), 'failed');
});

test('a profile that is for no one role says so', async () => {
  const { output } = await cli(['list', 'profiles']);
  assert.match(output, /^scas \(any role\)$/m);
  assert.match(output, /^model-c \(scp\)$/m);
});
