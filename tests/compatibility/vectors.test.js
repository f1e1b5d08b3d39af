// version-1/vectors/ has vectors of that release, and verdicts.json what it made of them. Never update them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { readJson } from '../reports/support.js';
import { examine, unmet } from '../support/examine.js';

const stored = (name) => fileURLToPath(new URL(`version-1/${name}`, import.meta.url));

const gist = (result) => [result.verdict, ...new Set(unmet(result).map(({ requirement }) => requirement))].join(' ');

for (const { role, faults, cases } of readJson(stored('verdicts.json'))) {
  test(`version 1's ${role} vectors give the same verdicts, with ${faults.join(', ') || 'no fault'}`, async () => {
    const results = await examine({ role, faults, vectors: [stored('vectors')] });
    const own = results.cases.filter(({ id }) => !id.includes('.messages.'));
    assert.deepEqual(Object.fromEntries(own.map((result) => [result.id, gist(result)])), cases);
  });
}
