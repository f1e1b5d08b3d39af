import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';
import { outside } from './support.js';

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
