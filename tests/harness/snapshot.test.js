import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { projectDir, scratch } from '../support/cli.js';

test('a built-in vector that is edited after the build is read afresh, and all else is as built', (t) => {
  const copy = scratch(t);
  for (const name of ['dist', 'vectors', 'package.json'])
    cpSync(join(projectDir, name), join(copy, name), { recursive: true });
  symlinkSync(join(projectDir, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const listed = () =>
    execFileSync(process.execPath, [join(copy, 'dist/cli/main.js'), 'list', '--json'], { encoding: 'utf8' });
  assert.notEqual(readdirSync(join(copy, 'dist/snapshots')).length, 0);
  const built = listed();
  const file = join(copy, 'vectors/scp/denial.yaml');
  writeFileSync(file, readFileSync(file, 'utf8').replace('title: ', 'title: EDITED '));
  const edited = listed();
  assert.match(edited, /EDITED /);
  assert.equal(edited.replace('EDITED ', ''), built);
});
