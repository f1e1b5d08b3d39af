import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { cli, freePort, projectDir } from '../support/cli.js';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';
import { needsCommand } from '../support/prerequisites.js';
import { targetFile } from '../support/targets.js';

/** The example's target, on a free port. */
async function example() {
  const text = readFileSync(join(projectDir, 'examples/haproxy-scp.yaml'), 'utf8');
  const file = parse(text.replaceAll('7777', await freePort()));
  file.scp.command.run.push(join(projectDir, 'examples', file.scp.command.run.pop()));
  return file;
}

test('HAProxy, with no NRF, gets a verdict or "not applicable" in every case', needsCommand('haproxy'), async () => {
  const results = await examine({ file: await example(), runs: 2 });
  assert.deepEqual(explained(withVerdict(results, 'inconclusive')), []);
  // Its one deviation: its own 503 page, where the target cannot be reached.
  const unreachable = caseOf(results, 'scp.errors.unreachable-target');
  assert.match(unmet(unreachable).find((one) => one.requirement === 'unreachable-gets-504').observed, /is 503/);
  for (const result of withVerdict(results, 'fail', 'warn')) {
    assert.ok(
      result.messages.some(({ line }) => line.startsWith('503')),
      explained([result])[0],
    );
  }
  for (const id of ['scp.binding.reaches-the-bound-member', 'scp.routing.cache-key', 'scp.notifications.callback'])
    assert.equal(caseOf(results, id).verdict, 'pass', id);
  for (const id of ['scp.selection.nf-set', 'scp.denial.nrf-refuses', 'scp.reselection.detected'])
    assert.match(caseOf(results, id).reason, /has no NRF/, id);
});

test('the doctor suggests scp.usesNrf, and is content with it', needsCommand('haproxy'), async (t) => {
  const file = { ...(await example()), timeouts: { readySeconds: 0.3 } };
  const unaware = await cli(['doctor', ...targetFile(t, { ...file, scp: { ...file.scp, usesNrf: undefined } })]);
  assert.match(unaware.output, /set scp\.usesNrf to false/);
  assert.notEqual(unaware.code, 0);
  const aware = await cli(['doctor', ...targetFile(t, file)]);
  assert.equal(aware.code, 0, aware.output);
});
