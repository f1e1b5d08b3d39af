import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read } from '../reports/support.js';
import { projectDir, scratch } from '../support/cli.js';
import { examine, explained } from '../support/examine.js';

const examples = [...read(projectDir, 'docs/vectors.md').matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml);

for (const role of ['scp', 'producer', 'consumer', 'nrf']) {
  test(`the ${role} vectors of docs/vectors.md pass`, async (t) => {
    const ids = examples.flatMap((yaml) => new RegExp(`^id: (${role}\\..*)`).exec(yaml)?.[1] ?? []);
    assert.notEqual(ids.length, 0);
    const { cases } = await examine({ role, vectors: [scratch(t, { 'all.yaml': examples.join('---\n') })] });
    const passed = cases.filter(({ id, verdict }) => ids.includes(id) && verdict === 'pass');
    assert.equal(passed.length, ids.length, explained(cases).join('\n'));
  });
}
