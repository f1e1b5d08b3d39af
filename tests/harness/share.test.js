import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countsFor } from '../../dist/harness/vectors/share.js';
import { scratch } from '../support/cli.js';
import { examine, unmet } from '../support/examine.js';

/** Exactly, in whole numbers: whether up to `count` hits are at most as likely as 1 in 10^8. */
function isRare(count, tries, percent) {
  let [ways, sum] = [1n, 0n];
  for (let hits = 0; hits <= count; hits++) {
    sum += ways * BigInt(percent) ** BigInt(hits) * BigInt(100 - percent) ** BigInt(tries - hits);
    ways = (ways * BigInt(tries - hits)) / BigInt(hits + 1);
  }
  return sum * 10n ** 8n <= 100n ** BigInt(tries);
}

test('a share refuses exactly the counts whose tail is at most 1 in 10^8', () => {
  for (const tries of [1, 12, 80, 200])
    for (const percent of [0, 1, 25, 50, 90, 100]) {
      const [fewest, most] = countsFor({ atLeast: percent, atMost: percent }, tries);
      for (const [bound, chance] of [
        [fewest, percent],
        [tries - most, 100 - percent],
      ])
        assert.deepEqual(
          [isRare(bound - 1, tries, chance), isRare(bound, tries, chance)],
          [true, false],
          `${percent}% of ${tries}`,
        );
    }
});

const PASSED_ON = { response: { from: 'udm' } };

function played(t, times, expectation) {
  const step = { send: 'nudm-sdm/get-am-data', route: 'api-root' };
  const expect = [{ requirement: 'success-is-passed-back', ...expectation }];
  const vector = {
    id: 'scp.mine.share',
    title: 'A share',
    steps: [
      { ...step, times },
      { ...step, ue: 2, together: true, expect },
    ],
  };
  return examine({ vectors: [scratch(t, { 'share.yaml': JSON.stringify(vector) })] }).then(({ cases }) => cases[0]);
}

test('a share is judged once, over every playing of its group', async (t) => {
  assert.equal((await played(t, 10, { ...PASSED_ON, share: { atLeast: 90 } })).verdict, 'pass');
  const misses = unmet(await played(t, 10, { ...PASSED_ON, share: { atMost: 10 } }));
  assert.deepEqual(
    misses.map(({ observed }) => observed),
    ['it held in 10 of 10 tries'],
  );
  assert.match(misses[0].expected, /at most 10% of the tries, which chance makes 0 to 8 of 10/);
});

test('a share of messages that never came is inconclusive', async (t) => {
  const result = await played(t, 10, { notification: { method: 'POST' }, share: { atMost: 10 } });
  assert.equal(result.verdict, 'inconclusive');
});

test('a bound that no count could miss is refused', async (t) => {
  for (const share of [{ atLeast: 25 }, { atLeast: 90, atMost: 95 }, { atLeast: 0 }])
    await assert.rejects(played(t, 10, { ...PASSED_ON, share }), /chance could explain any miss.*Raise "times"/);
});
