import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listen } from '../../dist/sbi/http2-server.js';
import { jsonResponse, problemResponse } from '../../dist/sbi/responses.js';
import { freePort } from '../support/cli.js';
import { caseOf, examine, explained, withVerdict } from '../support/examine.js';
import { outside, sectionFor } from './support.js';

async function assertNothingJudged(role, port, cause) {
  const file = {
    [role]: sectionFor(role, `http://127.0.0.1:${port}`),
    timeouts: { readySeconds: 0.1, answerSeconds: 0.3 },
  };
  for (const claims of [[], ['all']]) {
    const results = await examine({ role, file, claims });
    assert.deepEqual(explained(withVerdict(results, 'pass', 'warn', 'fail')), []);
    assert.equal(results.verdict, 'inconclusive');
    assert.match(withVerdict(results, 'inconclusive')[0].reason, cause);
  }
}

for (const [role, toSuccess] of [
  ['producer', /success whatever the path/],
  ['consumer', /reached the mock SCP/],
  ['nrf', /probably no NRF/],
]) {
  for (const [answer, cause] of [
    [jsonResponse(200, {}), toSuccess],
    [problemResponse(404, { cause: 'RESOURCE_URI_STRUCTURE_NOT_FOUND' }), /answered 404/],
    [problemResponse(401, {}, [['www-authenticate', 'Bearer error="invalid_token"']]), /answered 401/],
  ]) {
    test(`a ${role} that answers ${answer.status} to everything passes no case`, async (t) => {
      const server = await listen({ host: '127.0.0.1', port: 0 }, () => answer);
      t.after(server.close);
      await assertNothingJudged(role, server.port, cause);
    });
  }
  test(`a ${role} at a closed port passes no case`, async () => assertNothingJudged(role, await freePort(), /refused/));

  test(`a ${role} without the optional mechanisms is judged on none of them`, async () => {
    const { cases } = await examine({ role, style: 'minimal' });
    // Every producer must validate a token that it gets.
    const areas = `${role === 'producer' ? '' : 'tokens|'}partial-grants|binding|correlation|member-service`;
    const optional = cases.filter(({ id }) => new RegExp(`\\.(${areas})\\.`).test(id));
    assert.notEqual(optional.length, 0);
    assert.deepEqual(explained(optional.filter(({ verdict }) => verdict !== 'not-applicable')), []);
  });
}

test("a producer that does not trust the lab's key passes no token case", async (t) => {
  const { file } = await outside(t, 'producer', { style: 'tolerant' });
  const results = await examine({ role: 'producer', file: { ...file, lab: { nrfPort: file.lab.nrfPort } } });
  assert.match(caseOf(results, 'producer.tokens.expired').reason, /lab\.signingKey/);
  assert.deepEqual(explained(withVerdict(results, 'pass').filter(({ id }) => id.includes('.tokens.'))), []);
  assert.equal(caseOf(results, 'producer.errors.wrong-method').verdict, 'pass');
});

test('a consumer that reuses no token passes no case about when not to', async () => {
  const results = await examine({ role: 'consumer', faults: ['never-reuses-tokens'], grep: 'consumer.tokens.' });
  for (const name of [
    'expired',
    'other-service',
    'other-set',
    'other-instance',
    'challenged-401',
    'full-match-preferred',
  ]) {
    assert.notEqual(caseOf(results, `consumer.tokens.${name}`).verdict, 'pass', name);
  }
});
