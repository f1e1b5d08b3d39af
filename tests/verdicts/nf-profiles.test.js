import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { untestedClaims } from '../../dist/harness/results/claims.js';
import { inventory } from '../../dist/harness/run/inventory.js';
import { profileLine } from '../../dist/reports/overview.js';
import { outside } from '../nf/support.js';
import { caseResult, check, resultsOf } from '../reports/support.js';
import { examine, explained, unmet, withVerdict } from '../support/examine.js';

const { profiles, cases } = inventory({});

/** A profile, a role, a fault, and the requirement on which it then fails. */
const FAILURES = [
  ['producer', 'producer', 'no-oauth2', 'producer-uses-oauth2'],
  ['producer', 'producer', 'never-retries-unprocessed', 'producer-retries-unprocessed'],
  ['consumer', 'consumer', 'ignores-redirects', 'consumer-follows-redirects'],
  ['nrf', 'nrf', 'garbles-ping-ack', 'nrf-answers-ping'],
  ['nf-overload-control', 'producer', 'no-overload-control', 'producer-obeys-overload-reports'],
  ['nf-overload-control', 'consumer', 'high-load-throttles', 'producer-load-is-no-overload'],
  ['scas', 'producer', 'no-json-limits', 'producer-limits-json'],
  ['scas', 'producer', 'ignores-expiry', 'invalid-token-is-refused'],
];

describe('the profiles of NFs', { concurrency: 3 }, () => {
  test('each is proven here', () => {
    const names = profiles.filter(({ role }) => role !== 'scp').map(({ name }) => name);
    assert.deepEqual([...new Set(FAILURES.map(([name]) => name))], names);
  });

  for (const [profile, role, fault, requirement] of FAILURES) {
    test(`${profile} fails a ${role} with the fault ${fault}`, async () => {
      const select = ({ requirements }) => requirements.includes(requirement);
      const results = await examine({ profile, role, faults: [fault], select });
      const missed = withVerdict(results, 'fail').flatMap(unmet);
      assert.ok(
        missed.some((check) => check.requirement === requirement),
        explained(results.cases).join('\n'),
      );
      assert.equal(results.profile.status, 'failed');
    });
  }

  for (const [profile, role] of [
    ['scas', 'producer'],
    ['scas', 'nrf'],
    ['scas', 'scp'],
    ['nf-overload-control', 'producer'],
  ]) {
    test(`the reference ${role} passes ${profile}`, async () => {
      const results = await examine({ profile, role });
      assert.equal(results.profile.status, 'passed', explained(results.cases).join('\n'));
      assert.deepEqual(untestedClaims(results), []);
      const skipped = withVerdict(results, 'not-applicable').length;
      if (profile === 'scas')
        assert.match(profileLine(results), new RegExp(`passed. ${skipped} of its \\d+ cases did not`));
      const tagged = cases.filter((one) => one.role === role && one.scas).map(({ id, scas }) => [id, scas]);
      if (profile === 'scas') assert.deepEqual(results.cases.map(({ id, scas }) => [id, scas]).sort(), tagged.sort());
    });
  }

  test("a profile's claim that one role's cases test is not called untested for another role", () => {
    const capabilities = ['producer', 'consumer'].map((role) => ({ role, name: 'oauth2', claimed: true }));
    const tested = [caseResult('producer.tokens.a', [check('r', true)], { needs: ['oauth2'] })];
    const untested = (cases, more) => untestedClaims(resultsOf(cases, { capabilities, ...more })).length;
    assert.equal(untested(tested, { profile: { name: 'scas' } }), 0);
    assert.equal(untested([], { profile: { name: 'scas' } }), 2);
    assert.equal(untested(tested), 1);
  });

  test('a profile with no case for the target is refused', async (t) => {
    const { file } = await outside(t, 'nrf');
    await assert.rejects(
      examine({ profile: 'nf-overload-control', role: 'nrf', file }),
      /has no case for the role nrf/,
    );
  });
});
