import assert from 'node:assert/strict';
import { test } from 'node:test';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';
import { outside } from './support.js';

const only =
  (...ids) =>
  ({ id }) =>
    ids.includes(id);
const missed = ({ cases }) => [...new Set(cases.flatMap(unmet).map(({ requirement }) => requirement))].sort();

test('a producer that looks at no token fails, though nobody claimed OAuth 2.0', async () => {
  const ids = ['producer.tokens.expired', 'producer.tokens.badly-signed', 'producer.tokens.missing'];
  const results = await examine({ role: 'producer', faults: ['no-oauth2'], select: only(...ids) });
  assert.deepEqual(
    ids.map((id) => caseOf(results, id).verdict),
    ['fail', 'fail', 'not-applicable'],
  );
  assert.equal(results.verdict, 'not-conformant');
});

test('a token is tried on every operation, and nothing is left behind', async (t) => {
  const { file, system } = await outside(t, 'producer', { faults: ['delete-is-open'] });
  const results = await examine({ role: 'producer', file, grep: 'producer.tokens.expired' });
  assert.deepEqual(missed(results), ['invalid-token-is-refused', 'served-token-fits']);
  assert.equal(system.held(), 0);
});

test('an operation that the producer does not serve is left out, and not held against it', async (t) => {
  const { file } = await outside(t, 'producer');
  const operations = {
    create: { method: 'POST', path: '/nudm-sdm/v2/<supi>/no-such-data', delete: { method: 'DELETE' } },
  };
  const warned = t.mock.method(process, 'emitWarning', () => undefined);
  const results = await examine({
    role: 'producer',
    file: { ...file, producer: { ...file.producer, operations } },
    grep: 'producer.tokens.expired',
  });
  assert.equal(caseOf(results, 'producer.tokens.expired').verdict, 'pass');
  assert.match(warned.mock.calls[0].arguments[0], /no-such-data is left out .* 404/);
});

test('an echo that is taken from the URI is noticed', async () => {
  const id = 'producer.correlation.same-on-success';
  const results = await examine({ role: 'producer', faults: ['echoes-the-uri'], select: only(id) });
  assert.equal(caseOf(results, id).verdict, 'warn');
});

test('a URN as Location fails, and the case that it stops blames no setting', async (t) => {
  t.mock.method(process, 'emitWarning', () => undefined);
  const id = 'producer.errors.deleted-subscription';
  const results = await examine({ role: 'producer', faults: ['location-is-a-urn'], select: only(id) });
  assert.deepEqual(missed(results), ['created-resource-has-its-uri']);
  assert.equal(results.verdict, 'not-conformant');
  assert.match(caseOf(results, id).reason, /Location is "urn:uuid:[^ ]+"\.$/);
});

for (const [role, refused, other, requirement] of [
  ['producer', 'producer.requests.user-agent', 'producer.tokens.expired', 'legal-user-agent-is-served'],
  ['nrf', 'nrf.management.user-agent', 'nrf.tokens.for-an-instance', 'nrf-serves-legal-user-agent'],
]) {
  test(`a ${role} that refuses a legal User-Agent fails that case, and is judged on the others`, async () => {
    const results = await examine({ role, faults: ['refuses-long-user-agent'], select: only(refused, other) });
    assert.deepEqual(
      withVerdict(results, 'fail').map((result) => [result.id, unmet(result)[0].requirement]),
      [[refused, requirement]],
    );
    assert.equal(caseOf(results, other).verdict, 'pass');
    assert.deepEqual(explained(withVerdict(results, 'inconclusive')), []);
  });
}

test('an NRF may answer a token request that names no consumer with 403 MISSING_PARAMETER', async () => {
  const id = 'nrf.errors.no-consumer';
  const { verdict, checks } = caseOf(await examine({ role: 'nrf', style: 'terse', select: only(id) }), id);
  assert.equal(verdict, 'pass');
  assert.match(checks[0].observed, /403 with cause "MISSING_PARAMETER"/);
});
