import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { projectDir } from '../support/cli.js';
import { publicNames } from './names.js';

// What publicNames gave for a built copy of version 1. Never edit it: a name in it is a promise.
const released = JSON.parse(readFileSync(new URL('version-1/names.json', import.meta.url), 'utf8'));
const today = await publicNames(projectDir);

for (const [kind, names] of Object.entries(released)) {
  test(`the ${names.length} ${kind} of version 1 still exist`, () => {
    assert.deepEqual(
      names.filter((name) => !today[kind].includes(name)),
      [],
    );
  });
}
