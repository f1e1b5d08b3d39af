import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { startLab } from '../../dist/api/index.js';
import { filesIn, read } from '../reports/support.js';
import { cli, run, scratch } from '../support/cli.js';

const requirements = (entry = 'level: shall', id = 'acme-tenant') => `formatVersion: 1
role: scp
requirements:
  ${id}: { spec: Acme RFP, clause: "4.2", text: The SCP adds <b>the tenant</b>., ${entry} }
`;

const vector = (match) => `id: scp.acme.tenant
title: The producer learns the tenant
steps:
  - send: nudm-sdm/get-am-data
    expect:
      - requirement: acme-tenant
        target: { headers: { x-tenant: ${match} } }
`;

test("a user's requirement is judged, and every report marks it as theirs", async (t) => {
  const folder = scratch(t, { 'a-vector.yaml': vector('present'), 'requirements.yaml': requirements() });
  const { code, output, out, results } = await run(t, ['--vectors', folder]);
  assert.equal(code, 1, output);
  assert.equal(results.cases[0].checks[0].source, 'user');
  assert.match(output, /\(\d+ derived, 1 user-defined\)/);
  const allure = filesIn(join(out, 'allure-results')).filter((file) => file.endsWith('-result.json'));
  const files = [...allure, ...['compliance.html', 'compliance.md', 'junit.xml'].map((name) => join(out, name))];
  const rebuilt = await cli(['report', out, '--no-html']);
  for (const text of [output, rebuilt.output, ...files.map((file) => read(file))])
    assert.match(text.replaceAll('\\', ''), /Acme RFP 4\.2 \(user-defined\)/);
  assert.doesNotMatch(read(out, 'compliance.html'), /<b>the tenant/);
});

test("a user's requirement can be a known failure", async (t) => {
  const cwd = scratch(t, {
    'mine/all.yaml': `${requirements()}---\n${vector('present')}`,
    'known.yaml': 'formatVersion: 1\nknown: [{ case: scp.acme.tenant, requirement: acme-tenant, reason: Ordered. }]\n',
  });
  const { code, output } = await run(t, ['--vectors', 'mine', '--baseline', 'known.yaml'], { cwd });
  assert.equal(code, 0, output);
  assert.match(output, /1 known failure, still unmet/);
});

test("the library takes a user's requirements with the vector, at their level, and keeps them to that lab", async (t) => {
  const lab = await startLab();
  t.after(() => lab.stop());
  assert.equal((await lab.runVector([requirements('level: should'), vector('present')])).verdict, 'warn');
  assert.equal((await lab.runVector(vector('absent'))).verdict, 'pass');
  await assert.rejects(lab.runVector(requirements('level: should')), /only requirements\. Add the vector/);
  const other = await startLab();
  t.after(() => other.stop());
  await assert.rejects(other.runVector(vector('absent')), /acme-tenant/);
});

for (const [mistake, files, message] of [
  ['a built-in id', [requirements('level: should', 'via-on-requests')], /is a built-in requirement/],
  ['two meanings for one id', [requirements(), requirements('level: should')], /already defined otherwise/],
  ['a may that nothing could make binding', [requirements('level: may')], /Name the "capability"/],
  ['an unknown capability', [requirements('level: may, capability: reselction')], /Did you mean "reselection"/],
  ['an unknown level', [requirements('level: must')], /level/],
  ['a capability of its own', [`${requirements()}capabilities: { a: { text: b } }\n`], /Remove "capabilities"/],
]) {
  test(`requirements with ${mistake} are exit 2, with the file and the fix`, async (t) => {
    const named = Object.fromEntries(files.map((text, index) => [`requirements-${index}.yaml`, text]));
    const { code, output } = await run(t, ['--vectors', scratch(t, { ...named, 'vector.yaml': vector('absent') })]);
    assert.equal(code, 2, output);
    assert.match(output, /requirements-\d\.yaml/);
    assert.match(output, message);
  });
}
