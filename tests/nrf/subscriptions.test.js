import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkSchema } from '../../dist/sbi/schemas/index.js';
import { content, HEARTBEAT, newNrf, pathOf, profile, request, SUBSCRIPTIONS, service } from './support.js';

const subscribe = (nrf, more) =>
  content(
    nrf.answer(request('POST', SUBSCRIPTIONS, { nfStatusNotificationUri: 'http://h/', reqNfType: 'SCP', ...more })),
  );

test('each kind of condition selects its NFs, and comes back as the context', () => {
  const guami = { plmnId: { mcc: '001', mnc: '01' }, amfId: '010041' };
  const amfInfo = { amfSetId: '001', amfRegionId: '01', guamiList: [guami] };
  const other = profile({
    sNssais: [{ sst: 1 }],
    udmInfo: { groupId: 'g2' },
    nfServices: [service('nudm-ee', { nfServiceSetIdList: ['set2'] })],
  });
  for (const [subscrCond, members] of [
    [{ snssaiList: [{ sst: 1, sd: '00A001' }] }, { sNssais: [{ sst: 1, sd: '00a001' }] }],
    [{ snssaiList: [{ sst: 2, sd: '000005' }] }, { sNssais: [{ sst: 2, sd: '000001', wildcardSd: true }] }],
    [
      { amfSetId: '001', amfRegionId: '01' },
      { nfType: 'AMF', amfInfo },
    ],
    [{ guamiList: [guami] }, { nfType: 'AMF', amfInfo }],
    [{ nfServiceSetId: 'set1' }, { nfServices: [service('nudm-ee', { nfServiceSetIdList: ['set1'] })] }],
    [{ nfType: 'UDM', nfGroupId: 'g1' }, { udmInfo: { groupId: 'g1' } }],
    [
      { conditionType: 'NF_GROUP_LIST_COND', nfType: 'UDM', nfGroupIdList: ['g1'] },
      { udmInfoList: { a: { groupId: 'g1' } } },
    ],
    [{ serviceName: 'nudm-sdm' }, { nfServices: [service('nudm-sdm', { allowedNfTypes: ['AMF'] })] }],
  ]) {
    const nrf = newNrf();
    const { subscriptionId } = subscribe(nrf, { subscrCond });
    assert.deepEqual(nrf.change('NF_REGISTERED', other), [], JSON.stringify(subscrCond));
    const [{ content: sent }] = nrf.change('NF_REGISTERED', profile(members));
    assert.deepEqual(sent.subscriptionContext, { subscriptionId, subscrCond });
    assert.deepEqual(checkSchema('NotificationData', sent), []);
  }
});

test('subscribers hear of the changes that another NF makes, as far as they monitor them', () => {
  const [nrf, udm, heard] = [newNrf(), profile({ nfSetIdList: ['a'] }), []];
  nrf.notifier = (all) => heard.push(all.map(({ content }) => content.conditionEvent ?? content.event).join());
  subscribe(nrf, { subscrCond: { nfSetId: 'a' }, notifCondition: { unmonitoredAttributes: ['/load'] } });
  const patch = (path, value) => nrf.answer(request('PATCH', pathOf(udm), [{ op: 'add', path, value }]));
  nrf.answer(request('PUT', pathOf(udm), udm));
  nrf.answer(request('PATCH', pathOf(udm), HEARTBEAT));
  patch('/load', 1);
  patch('/priority', 1);
  patch('/nfSetIdList', ['b']);
  patch('/nfSetIdList', ['a']);
  nrf.answer(request('DELETE', pathOf(udm)));
  assert.deepEqual(heard.filter(Boolean), [
    'NF_REGISTERED',
    'NF_PROFILE_CHANGED',
    'NF_REMOVED',
    'NF_ADDED',
    'NF_DEREGISTERED',
  ]);
});

test('a subscription lasts as long as it was granted, and can be renewed', (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: 0 });
  const nrf = newNrf();
  const after = (seconds) => new Date(seconds * 1000).toISOString();
  const { subscriptionId, validityTime } = subscribe(nrf, { validityTime: after(10) });
  assert.equal(validityTime, after(10));
  const renew = (value) =>
    nrf.answer(
      request('PATCH', `${SUBSCRIPTIONS}/${subscriptionId}`, [{ op: 'replace', path: '/validityTime', value }]),
    );
  assert.equal(content(renew(after(1e9))).validityTime, after(7 * 24 * 3600));
  assert.equal(renew(after(20)).status, 204);
  t.mock.timers.tick(19_000);
  assert.equal(nrf.change('NF_REGISTERED', profile()).length, 1);
  t.mock.timers.tick(2000);
  assert.deepEqual([nrf.change('NF_REGISTERED', profile()), renew(after(99)).status], [[], 404]);
});
