import assert from 'node:assert/strict';
import { test } from 'node:test';
import { builtInSuite } from '../../dist/harness/run/plan.js';
import { startReferenceScp } from '../../dist/mocks/reference/scp/server.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { jsonResponse, problemResponse } from '../../dist/sbi/responses.js';
import { freePort } from '../support/cli.js';
import { caseOf, examine, explained, withVerdict } from '../support/examine.js';

const against = (port, claims) =>
  examine({
    claims,
    file: { scp: { url: `http://127.0.0.1:${port}` }, timeouts: { readySeconds: 0.1, answerSeconds: 1 } },
  });

function assertNothingJudged(results, cause) {
  assert.deepEqual(explained(withVerdict(results, 'pass', 'warn', 'fail')), []);
  assert.equal(results.verdict, 'inconclusive');
  assert.match(caseOf(results, 'scp.correlation.imsi').reason, cause);
}

for (const [name, answer] of [
  ['200 to everything', jsonResponse(200, {})],
  [
    'a perfect 504 to everything',
    problemResponse(504, { cause: 'TARGET_NF_NOT_REACHABLE' }, [['server', 'SCP-a.example.org']]),
  ],
  [
    'a perfect 403 to everything',
    problemResponse(403, { cause: 'ACCESS_TOKEN_DENIED' }, [['server', 'SCP-a.example.org']]),
  ],
]) {
  test(`a server that answers ${name} and forwards nothing passes no case`, async (t) => {
    const server = await listen({ host: '127.0.0.1', port: 0 }, () => answer);
    t.after(server.close);
    assertNothingJudged(await against(server.port, []), /forwarded nothing/);
    assertNothingJudged(await against(server.port, ['all']), /may be no SCP/);
  });
}

test('a closed port passes no case', async () => {
  assertNothingJudged(await against(await freePort(), ['all']), /refused\. Nothing listens there/);
});

test('an SCP that is set up for another NRF passes no case that needs ours', async (t) => {
  const scp = await startReferenceScp({ port: 0, nrf: apiRootAt('http', '127.0.0.1', await freePort()) });
  t.after(scp.stop);
  const results = await against(new URL(scp.apiRoot.origin).port, ['all']);
  assert.deepEqual(explained(withVerdict(results, 'warn', 'fail')), []);
  assert.equal(results.verdict, 'inconclusive');
  assert.equal(caseOf(results, 'scp.correlation.imsi').verdict, 'pass');
  const needy = builtInSuite().cases.filter(
    ({ id, needs }) => id.startsWith('scp.') && needs.some((need) => /^(delegated-|reselection)/.test(need)),
  );
  for (const id of [
    ...needy.map((one) => one.id),
    'scp.tokens.requested',
    'scp.correlation.discovery',
    'scp.binding.all-members-down',
  ]) {
    assert.match(caseOf(results, id).reason, /set up for another NRF|^The target /, id);
  }
});
