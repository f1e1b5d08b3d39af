import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { withVariables, wordsOf } from '../../dist/cli/run-variables.js';
import { makePlan } from '../../dist/harness/run/plan.js';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { cli, projectDir } from '../support/cli.js';
import { ids, playwright } from './support.js';

test('each case is listed once, in the spec of its area, with its tags', async (t) => {
  const { code, output, tests, results } = await playwright(t, ['--list']);
  assert.deepEqual([code, results], [0, undefined], output);
  const { cases, audits } = makePlan(resolveTarget({}));
  assert.deepEqual(ids(tests).sort(), ids([...cases, ...audits]).sort());

  const homeless = tests.filter(({ file }) => basename(file) === 'other-areas.spec.ts');
  const missing = new Set(homeless.map(({ id }) => `suites/${id.split('.', 2).join('/')}.spec.ts`));
  assert.deepEqual([...missing], [], `Add ${[...missing].join(', ')}, like suites/scp/binding.spec.ts.`);
  const specs = readdirSync(join(projectDir, 'suites'), { recursive: true }).filter((name) => /\/.*spec/.test(name));
  const empty = specs.filter((name) => !tests.some(({ file }) => file === `suites/${name}`));
  assert.deepEqual(empty, [], 'These specs have no case.');

  const { tags } = tests.find(({ id }) => id === 'scp.denial.operation-scope-withheld');
  for (const tag of ['scp', 'TS29.500-6.10.11.2.2A', 'shall']) assert.ok(tags.includes(tag), tag);
});

test('a wrong variable is told once, by its name, with no stack', async (t) => {
  const { code, output } = await playwright(t, [], { RUNS: 'many' }, { reporter: 'list' });
  assert.equal(code, 1);
  assert.equal(output.match(/SBI_CONFORM_RUNS.*Give a whole number/g)?.length, 1, output);
  assert.doesNotMatch(output, /^\s+at /m);
});

test('a variable outranks a setting, and each flag of run is a setting unless Playwright has its like', async (t) => {
  t.after(() => delete process.env.SBI_CONFORM_EXCLUDE);
  const settings = { exclude: ['a, b'], long: true, html: true, nrfPort: 7 };
  assert.deepEqual(wordsOf(settings), ['--nrf-port=7', '--exclude=a, b', '--long']);
  process.env.SBI_CONFORM_EXCLUDE = 'c,d';
  assert.deepEqual(wordsOf({ ...settings, long: false }), ['--nrf-port=7', '--exclude=c', '--exclude=d']);
  assert.throws(() => wordsOf({ taget: 'x' }), /Did you mean "target"/);
  assert.throws(() => wordsOf({ long: 'yes' }), /value of --long "yes"/);

  const { output } = await cli(['run', '--help']);
  const flags = [...output.matchAll(/^ {2}(--[a-z-]+)/gm)].map(([, flag]) => flag);
  assert.deepEqual(
    flags.filter((flag) => withVariables(flag) === flag),
    ['--grep', '--verbose', '--update-baseline', '--shard'],
  );
});
