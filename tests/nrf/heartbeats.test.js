import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Heartbeats, missedHeartbeats } from '../../dist/harness/judge/rules/heartbeats.js';
import { checkAddresses, checkInstanceId, checkPrefixes, checkServiceIds } from '../../dist/sbi/profile-rules.js';
import { newNrf, pathOf, profile, request, service } from './support.js';

const atWork = (from, to) => Array.from({ length: (to - from) * 10 + 1 }, (_, step) => from * 1000 + step * 100);

test('a silence counts only while the system is at work and the NRF is well', () => {
  const misses = (beats, active, troubles = []) => {
    const made = beats.map((second) => ({ time: second * 1000, timerSeconds: 2 }));
    return missedHeartbeats({ made, troubles: troubles.map((second) => second * 1000) }, active)?.length;
  };
  assert.equal(misses([0, 2, 4.9, 7], atWork(0, 9)), 0, 'jitter');
  assert.equal(misses([0], atWork(0, 3.5)), undefined, 'too short to tell');
  assert.equal(misses([0], atWork(0, 5)), 1, 'never');
  assert.equal(misses([0, 2], atWork(0, 7)), 1, 'stops');
  assert.equal(misses([0, 6, 12], atWork(0, 12)), 2, 'too slow');
  assert.equal(misses([0, 2], atWork(0, 3)), 0, 'it died');
  assert.equal(misses([0, 2, 30], [...atWork(0, 2), 29_900, 29_950]), 0, 'a machine stalled');
  assert.equal(misses([0, 2, 60], atWork(0, 60), [3.9]), 0, 'it backs off');
  assert.equal(misses([0, 12], atWork(0, 12), [2]), 0, 'it backs off before its first');
  assert.equal(misses([0], atWork(0, 20), [2]), 1, 'but not for ever');
});

test('the end of a run does not wait for a system that is down', async () => {
  const [nrf, udm] = [newNrf(), profile()];
  const sent = request('PUT', pathOf(udm), udm);
  const heartbeats = new Heartbeats(nrf.contacts);
  heartbeats.see({ part: 'request', exchange: { time: Date.now(), request: sent, response: nrf.answer(sent) } });
  let asked = 0;
  await heartbeats.awaitFirst(async () => ++asked < 0);
  assert.deepEqual([asked, heartbeats.finding()], [1, undefined]);
});

test("the rules on a profile's content accept what the standard allows", () => {
  const withPrefix = (apiPrefix) => checkPrefixes({ nfServices: [service('a', { apiPrefix })] }).length;
  assert.deepEqual(['', '/a/b', 'a', '/a:1'].map(withPrefix), [0, 0, 0, 0]);
  assert.deepEqual(['https://h/a', '//h/a', 'h.test:80', '/a?b'].map(withPrefix), [1, 1, 1, 1]);
  const secure = service('a', { scheme: 'https' });
  assert.deepEqual(checkAddresses({ fqdn: 'h.test', nfServices: [secure] }), []);
  assert.deepEqual(checkAddresses({ nfServiceList: { a: { ...secure, fqdn: 'h.test' } } }), []);
  assert.deepEqual(checkServiceIds({ nfServices: [secure], nfServiceList: { a: secure } }), []);
  assert.match(checkServiceIds({ nfServices: [secure, secure] })[0], /Two services/);
  const udm = profile();
  assert.deepEqual(checkInstanceId(udm, udm.nfInstanceId.toUpperCase()), []);
  assert.match(checkInstanceId({}, 'scp-1')[0], /version 4/);
});
