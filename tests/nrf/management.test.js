import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:http2';
import { join } from 'node:path';
import { test } from 'node:test';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { headerValue } from '../../dist/sbi/message.js';
import { loadOpenApi } from '../../dist/sbi/openapi/index.js';
import { checkSchema } from '../../dist/sbi/schemas/index.js';
import { needsSpec, specDir } from '../support/prerequisites.js';
import {
  content,
  discovery,
  HEARTBEAT,
  INSTANCES,
  newNrf,
  pathOf,
  profile,
  request,
  SUBSCRIPTIONS,
  service,
} from './support.js';

function holding(...profiles) {
  const nrf = newNrf();
  for (const one of profiles) assert.equal(nrf.answer(request('PUT', pathOf(one), one)).status, 201);
  return nrf;
}

const found = (nrf, factors) => content(nrf.answer(discovery(factors))).nfInstances;

test('a flawed profile keeps all that is usable, and is discovered', () => {
  const sdm = service('nudm-sdm', { ipEndPoints: [{ ipv4Address: '127.0.0.2', port: 80 }] });
  for (const [flawed, kept] of [
    [
      { plmnList: null, locality: null, load: 80 },
      { plmnList: undefined, load: 80 },
    ],
    [{ sNssais: [{ sst: 1, sd: '16777215' }, { sst: 999 }] }, { sNssais: [{ sst: 1 }] }],
    [
      { nfServiceList: {}, priority: 3 },
      { nfServiceList: undefined, priority: 3 },
    ],
    [{ ipv4Addresses: undefined }, { ipv4Addresses: ['127.0.0.2'] }],
    [{ nfServices: [{ serviceName: 'half' }, { ...sdm, capacity: -1 }] }, {}],
    [{ capacity: 'much', 'vendor-012345': { any: null } }, { 'vendor-012345': { any: null } }],
  ]) {
    const [one] = found(holding(profile({ nfServices: [sdm], ...flawed })), { 'service-names': ['nudm-sdm'] });
    assert.deepEqual(checkSchema('NFProfile', one), []);
    for (const [name, value] of Object.entries({ nfServices: [sdm], ...kept }))
      assert.deepEqual(one[name], value, name);
  }
});

test('a patch is applied whole or not at all, under its precondition', () => {
  const udm = profile({ priority: 1, nfServices: [service('nudm-sdm')] });
  const nrf = holding(udm);
  const patch = (operations, headers) => nrf.answer(request('PATCH', pathOf(udm), operations, headers));
  const read = () => nrf.answer(request('GET', pathOf(udm)));
  const tag = headerValue(read(), 'etag');
  const beat = patch(HEARTBEAT);
  assert.deepEqual([beat.status, headerValue(beat, 'etag'), headerValue(read(), 'etag')], [204, undefined, tag]);

  const lower = { op: 'replace', path: '/priority', value: 9 };
  for (const [operations, status, headers] of [
    [[lower, { op: 'replace', path: '/locality', value: 'x' }], 409],
    [[lower, { op: 'add', path: '/__proto__/x', value: 1 }], 409],
    [[lower], 412, { 'if-match': '"other"' }],
    [{ priority: 9 }, 400],
    [Array(40).fill({ op: 'copy', from: '/nfServices', path: '/nfServices/-' }), 413],
  ])
    assert.equal(patch(operations, headers).status, status);
  assert.equal(content(read()).priority, 1);

  const changed = patch([lower, { op: 'add', path: '/nfServices/-', value: service('nudm-ee') }], { 'if-match': tag });
  assert.deepEqual([changed.status, content(changed).heartBeatTimer], [200, 2]);
  assert.notEqual(headerValue(changed, 'etag'), tag);
  assert.equal(found(nrf, { 'service-names': ['nudm-ee'] })[0].priority, 9);
  assert.equal(patch([...HEARTBEAT, { op: 'replace', path: '/load', value: 5 }]).status, 204);
  assert.equal(content(read()).load, 5);
  patch([{ ...HEARTBEAT[0], value: 'UNDISCOVERABLE' }]);
  assert.deepEqual(found(nrf), []);
});

test('the list is paged, and its tag follows its members', () => {
  const profiles = [profile(), profile(), profile()];
  const nrf = holding(...profiles);
  const list = (query) => nrf.answer(request('GET', `${INSTANCES}?${query}`));
  const ids = (query) => content(list(query))._links.item?.map(({ href }) => href.split('/').at(-1));
  assert.deepEqual(ids('page-number=2&page-size=2'), [profiles[2].nfInstanceId]);
  assert.equal(ids('page-number=3&page-size=2'), undefined);
  assert.equal(content(list('page-number=1&page-size=1')).totalItemCount, 3);
  for (const query of ['page-number=1', 'page-number=0&page-size=1', 'limit=x', 'limit=1&page-number=1&page-size=1'])
    assert.equal(list(query).status, 400, query);
  const tag = headerValue(list(''), 'etag');
  nrf.answer(request('DELETE', pathOf(profiles[0])));
  assert.notEqual(headerValue(list(''), 'etag'), tag);
});

test('an upper-case UUID is the same as the lower-case one', () => {
  const udm = profile();
  const upper = { ...udm, nfInstanceId: udm.nfInstanceId.toUpperCase() };
  const nrf = holding(upper);
  assert.equal(nrf.answer(request('PUT', pathOf(udm), udm)).status, 200);
  assert.equal(nrf.answer(request('PATCH', pathOf(upper), HEARTBEAT)).status, 204);
  assert.equal(found(nrf, { 'target-nf-instance-id': upper.nfInstanceId })[0].nfInstanceId, udm.nfInstanceId);
});

test('discovery leaves out excluded services, hides access rules, and answers a known tag with 304', () => {
  const udm = profile({ allowedNfTypes: ['AMF'], nfServices: [service('nudm-sdm'), service('nudm-ee')] });
  const nrf = holding(udm);
  const excluded = [{ serviceInstanceId: 'nudm-sdm', nfInstanceId: udm.nfInstanceId }];
  const [rest] = found(nrf, { 'exclude-nfservinst-list': excluded });
  assert.deepEqual([rest.nfServices, rest.allowedNfTypes], [[service('nudm-ee')], undefined]);
  assert.deepEqual(found(nrf, { 'requester-nf-type': 'SMF' }), []);
  const tag = headerValue(nrf.answer(discovery()), 'etag');
  assert.equal(nrf.answer(discovery({}, { 'if-none-match': tag })).status, 304);
  assert.equal(nrf.answer(discovery({}, { 'if-none-match': '"other"' })).status, 200);
});

test('the NRF describes itself, below its prefix', () => {
  const nrf = newNrf({}, apiRootAt('https', '127.0.0.1', 9, '/core/nrf'));
  const below = (sent) => nrf.answer({ ...sent, path: `/core/nrf${sent.path}` });
  const { _links } = content(below(request('GET', '/bootstrapping')));
  assert.equal(_links.authorize.href, 'https://127.0.0.1:9/core/nrf/oauth2/token');
  assert.equal(headerValue(below(request('OPTIONS', INSTANCES)), 'accept-encoding'), 'gzip');
  const [own] = content(below(discovery({ 'target-nf-type': 'NRF', 'service-names': ['nnrf-oauth2'] }))).nfInstances;
  assert.deepEqual(checkSchema('NFProfile', own), []);
  assert.deepEqual([own.fqdn, own.nfServices[0].apiPrefix], ['nrf.sbi-conform.test', '/core/nrf']);
  const wrong = below(request('PUT', SUBSCRIPTIONS));
  assert.deepEqual([wrong.status, headerValue(wrong, 'allow')], [405, 'POST']);
});

test('a client that expects 100 Continue gets it before it sends its body', async (t) => {
  const [nrf, udm] = [newNrf(), profile()];
  const listener = await listen({ host: '127.0.0.1', port: 0 }, (sent) => nrf.answer(sent));
  const session = connect(`http://127.0.0.1:${listener.port}`);
  t.after(() => session.destroy() ?? listener.close());
  const stream = session.request({ ':method': 'PUT', ':path': pathOf(udm), expect: '100-continue' });
  await once(stream, 'continue');
  stream.end(JSON.stringify(udm));
  assert.equal((await once(stream, 'response'))[0][':status'], 201);
});

test("the answers are valid against 3GPP's files", needsSpec, () => {
  const [api, nrf] = [loadOpenApi(join(specDir, 'openapi')), newNrf()];
  const udm = profile({ nfServices: [service('nudm-sdm')], nfProfileChangesSupportInd: true, load: null });
  for (const sent of [
    request('PUT', pathOf(udm), udm),
    request('PATCH', pathOf(udm), [{ op: 'add', path: '/priority', value: 1 }]),
    request('OPTIONS', INSTANCES),
    request('GET', `${INSTANCES}?page-number=1&page-size=1`),
    request('POST', SUBSCRIPTIONS, { nfStatusNotificationUri: 'http://h/', requesterFeatures: '1' }),
    discovery({ 'target-nf-type': 'NRF' }),
  ]) {
    const answer = nrf.answer(sent);
    assert.deepEqual([answer.status < 300, api.checkResponse(sent, answer)], [true, []], `${sent.method} ${sent.path}`);
  }
});
