import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, projectDir, scratch } from '../support/cli.js';

test('--version and --help', async () => {
  const { version } = JSON.parse(readFileSync(join(projectDir, 'package.json'), 'utf8'));
  assert.deepEqual(await cli(['--version']), { code: 0, output: `${version}\n` });
  const help = await cli(['--help']);
  assert.equal(help.code, 0);
  assert.match(help.output, /run[\s\S]+reference[\s\S]+Exit codes/);
});

for (const [args, message] of [
  [['run', '--grep', 'no such case'], /No case matches "no such case"/],
  [['run', '--claim', 'reselction'], /Unknown capability "reselction"\. Did you mean "reselection"\?/],
  [['run', '--scp', 'localhost:7777', '--nrf-port', '7778'], /not an http or https URL/],
  [['run', '--scp', 'http://127.0.0.1:7777'], /with --nrf-port/],
  [['run', '--nrf-port', '70000'], /from 1 to 65535/],
  [['run', '--target', 'nowhere.yaml'], /Cannot read nowhere\.yaml: it does not exist/],
  [['run', '--vectors', 'nowhere'], /Cannot read the vectors in nowhere/],
  [['run', '--nonsense'], /unknown option/],
  [
    ['reference', 'scp', '--port', '0', '--nrf', 'http://127.0.0.1:1', '--fault', 'no-token'],
    /Did you mean "no-tokens"/,
  ],
  [['reference', 'scp', '--port', '0'], /Add --nrf/],
  [['reference', 'consumer', '--port', '0'], /Add --nrf/],
  [['reference', 'nrf', '--port', '0', '--style', 'ters'], /Did you mean "terse"/],
  [['run', '--scp', 'http://127.0.0.1:1', '--nrf-port', '7778', '--role', 'nrf'], /has no "nrf"/],
  [['run', '--profile', 'binding', '--role', 'nrf'], /is for the role "scp"/],
]) {
  test(`${args.join(' ')} is exit 2 with the cause`, async (t) => {
    const { code, output } = await cli(args, { cwd: scratch(t) });
    assert.match(output, message);
    assert.doesNotMatch(output, /\n\s+at /);
    assert.equal(code, 2);
  });
}
