import assert from 'node:assert/strict';
import { test } from 'node:test';
import { caseOf, examine, unmet } from '../support/examine.js';

for (const [id, fault, requirement] of [
  ['scp.token-cache.expiry', 'cache-ignores-expiry', 'token-has-not-expired'],
  ['scp.token-cache.withheld-scope', 'cache-trusts-requested-scope', 'token-fits-the-operation'],
]) {
  test(`${id} catches "${fault}" also in an SCP whose cache matches the whole Access-Scope`, async () => {
    const results = await examine({ style: 'learning', faults: [fault], grep: id });
    assert.deepEqual(
      unmet(caseOf(results, id)).map((check) => check.requirement),
      [requirement],
    );
  });
}
