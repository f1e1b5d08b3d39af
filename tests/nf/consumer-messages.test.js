import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { NO_BODY } from '../../dist/sbi/message.js';
import { emptyResponse } from '../../dist/sbi/responses.js';
import { freePort } from '../support/cli.js';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';
import { outside, sectionFor } from './support.js';

const play = (ids, options) => examine({ role: 'consumer', select: ({ id }) => ids.includes(id), ...options });

// Each fault is played in a case that is not about it, so that only the check on every message can see it.
for (const [fault, requirement, id] of [
  ['no-target-api-root', 'resource-request-names-its-api-root', 'binding.kept'],
  ['no-requester-nf-type', 'mandatory-factors-are-sent', 'correlation.in-use'],
  ['no-service-names', 'service-factor-is-sent', 'correlation.in-use'],
  ['own-service-second', 'own-service-is-named-first', 'correlation.in-use'],
  ['no-user-agent', 'user-agent-is-sent', 'correlation.in-use'],
  ['callback-on-requests', 'request-is-no-callback', 'correlation.in-use'],
  ['correlates-by-gpsi', 'correlation-holds-the-supi', 'binding.kept'],
  ['no-requester-instance', 'token-factors-are-sent', 'correlation.in-use'],
  ['other-scopes-always', 'other-scopes-come-with-access-scope', 'tokens.reused'],
  ['no-access-scope-with-token', 'access-scope-is-sent', 'tokens.other-operation'],
  ['cache-ignores-scope', 'invalid-token-is-not-reused', 'tokens.other-service'],
  ['cache-by-scope-alone', 'invalid-token-is-not-reused', 'tokens.other-type'],
  ['cache-ignores-set', 'invalid-token-is-not-reused', 'tokens.other-set'],
  ['cache-ignores-plmn', 'invalid-token-is-not-reused', 'tokens.other-plmn'],
  ['cache-ignores-slice', 'token-fits-the-slice', 'tokens.other-slice'],
  ['own-cache-ignores-scope', 'own-token-fits', 'direct.other-service'],
  ['keeps-refused-own-token', 'refused-own-token-is-replaced', 'direct.tokens-in-use'],
  ['repeats-with-challenged-token', 'challenged-token-is-dropped', 'binding.after-challenge'],
  ['repeat-loses-binding', 'resource-binding-comes-back', 'binding.after-challenge'],
  ['ignores-binding-update', 'routing-binding-is-its-own', 'binding.updated-by-notification'],
]) {
  test(`the checks on every request see "${fault}"`, async () => {
    const { cases } = await play([`consumer.${id}`], { faults: [fault] });
    const missed = cases.filter((one) => one.id.includes('.messages.')).flatMap(unmet);
    assert.ok(
      missed.some((check) => check.requirement === requirement),
      explained(cases).join('\n'),
    );
  });
}

test('an id that the consumer makes up is a failure, not a doubt about the set-up', async () => {
  const results = await play(['consumer.binding.kept'], { faults: ['makes-up-subscription-id'] });
  assert.deepEqual(
    withVerdict(results, 'fail', 'inconclusive').map(({ id }) => id),
    ['consumer.messages.routing'],
  );
});

test('a consumer that sends another request than the target says is not told to find the SCP', async (t) => {
  const { file } = await outside(t, 'consumer');
  file.consumer.operations = { read: { method: 'GET', path: '/nudm-sdm/v2/<supi>/nssai' } };
  file.timeouts.answerSeconds = 0.2;
  const id = 'consumer.correlation.in-use';
  const { reason } = caseOf(await play([id], { file }), id);
  assert.match(reason, /made the consumer send GET \S+\/am-data, not GET \S+\/nssai/);
});

test('a direct consumer outside the run is judged, and the cases for an SCP do not apply', async (t) => {
  const { file } = await outside(t, 'consumer', { style: 'direct' });
  file.consumer.direct = true;
  const ids = ['consumer.tokens.reused', 'consumer.direct.challenged', 'consumer.binding.updated-by-notification'];
  const results = await play(ids, { file, claims: ['all'] });
  assert.deepEqual(
    ids.map((id) => caseOf(results, id).verdict),
    ['not-applicable', 'pass', 'pass'],
  );
  assert.throws(() => resolveTarget({ consumer: { ...file.consumer, scpPort: 7777 } }), /uses no SCP/);
});

test('a consumer that discovers for itself and sends through the SCP is offered a producer', async (t) => {
  const [nrfPort, scpPort, client] = [await freePort(), await freePort(), new Http2Client()];
  const get = (port, path, ...headers) =>
    client.send(
      `http://127.0.0.1:${port}`,
      {
        method: 'GET',
        authority: `127.0.0.1:${port}`,
        path,
        headers: [['user-agent', 'AMF'], ...headers],
        body: NO_BODY,
      },
      5000,
    );
  const server = await listen({ host: '127.0.0.1', port: 0 }, async ({ path }) => {
    const found = await get(nrfPort, '/nnrf-disc/v1/nf-instances?target-nf-type=UDM&requester-nf-type=AMF');
    const endpoint = JSON.parse(found.body).nfInstances[0]?.nfServices[0].ipEndPoints[0];
    if (!endpoint) return emptyResponse(504);
    await get(
      scpPort,
      `/nudm-sdm/v2/${path.split('/').at(-1)}/am-data`,
      ['3gpp-sbi-target-apiroot', `http://127.0.0.1:${endpoint.port}`],
      ['authorization', 'Bearer its-own'],
    );
    return emptyResponse(204);
  });
  t.after(() => Promise.all([server.close(), client.close()]));
  const file = {
    consumer: { ...sectionFor('consumer', `http://127.0.0.1:${server.port}`), scpPort },
    lab: { nrfPort },
  };
  const results = await play(['consumer.discovery.factors', 'consumer.tokens.in-use', 'consumer.tokens.reused'], {
    file,
    claims: ['oauth2'],
  });
  assert.equal(results.verdict, 'conformant', explained(results.cases).join('\n'));
  assert.equal(caseOf(results, 'consumer.discovery.factors').verdict, 'not-applicable');
  assert.equal(caseOf(results, 'consumer.messages.routing').verdict, 'pass');
});
