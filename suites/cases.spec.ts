import assert from 'node:assert/strict';
import { test } from '@playwright/test';
import { plannedCases, runInLab } from '../harness/run/control-client.js';

for (const { id, title } of await plannedCases()) {
  test(`${id}: ${title}`, async () => {
    const { verdict, reason, checks } = await runInLab(id);
    if (verdict === 'not-applicable' || verdict === 'inconclusive') test.skip(true, reason);
    // The lab has recorded the failure. Declaring it spares the second that Playwright takes to replace its worker.
    if (verdict === 'fail') test.fail();
    assert.deepEqual(
      checks.filter(({ met, level }) => !met && level !== 'should'),
      [],
    );
  });
}
