import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import { Nrf } from '../../dist/mocks/nrf/nrf.js';
import { OPERATIONS } from '../../dist/mocks/operations.js';
import { profilesOf } from '../../dist/mocks/peer.js';
import { challengeAt, resultAt } from '../../dist/mocks/producer.js';
import { TokenSigner, verifiedClaims } from '../../dist/mocks/token-signer.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { writeDiscoveryQuery } from '../../dist/sbi/discovery.js';
import { headerValue } from '../../dist/sbi/message.js';
import { loadOpenApi } from '../../dist/sbi/openapi/index.js';
import { needsSpec, specDir } from '../support/prerequisites.js';

const apiRoot = apiRootAt('http', '127.0.0.1', 9);
const signer = new TokenSigner();
const request = (method, path, body = '', headers = []) => ({
  method,
  path,
  authority: '',
  headers,
  body: Buffer.from(body),
});
const content = (response) => JSON.parse(response.body);

const udm = (name, more) => ({
  name,
  nfType: 'UDM',
  nfInstanceId: randomUUID(),
  nfSetId: `set${name}.udmset.5gc.mnc001.mcc001`,
  services: ['nudm-uecm', 'nudm-sdm'],
  oauth2: 'required',
  requires: ['nudm-sdm:am-data:read'],
  priority: 1,
  apiRoot,
  plmn: { mcc: '001', mnc: '01' },
  snssais: [{ sst: 1 }],
  ...more,
});

function nrfWith(...peers) {
  const nrf = new Nrf(apiRoot, signer);
  for (const profile of profilesOf(peers)) nrf.change('NF_REGISTERED', profile);
  return nrf;
}

test('discovery honours its factors', () => {
  const [a, b] = [
    udm('a'),
    udm('b', { services: ['nudm-sdm'], snssais: [{ sst: 2, sd: '00A001' }], plmn: { mcc: '999', mnc: '70' } }),
  ];
  const nrf = nrfWith(a, b);
  const search = (factors) =>
    content(
      nrf.answer(
        request(
          'GET',
          `/nnrf-disc/v1/nf-instances?${writeDiscoveryQuery({ 'target-nf-type': 'UDM', 'requester-nf-type': 'AMF', ...factors })}`,
        ),
      ),
    ).nfInstances;
  for (const [factors, found] of [
    [{}, [a, b]],
    [{ 'target-nf-type': 'SMF' }, []],
    [{ 'service-names': ['nudm-uecm'] }, [a]],
    [{ 'target-nf-set-id': b.nfSetId }, [b]],
    [{ 'target-nf-instance-id': a.nfInstanceId }, [a]],
    [{ snssais: [{ sst: 2, sd: '00a001' }] }, [b]],
    [{ 'target-plmn-list': [a.plmn] }, [a]],
    [{ 'exclude-nfinst-list': [a.nfInstanceId] }, [b]],
    [{ limit: 1 }, [a]],
  ]) {
    assert.deepEqual(
      search(factors).map((one) => one.nfInstanceId),
      found.map((one) => one.nfInstanceId),
      JSON.stringify(factors),
    );
  }
  assert.equal(search({ 'service-names': ['nudm-sdm'] })[0].nfServices.length, 1);
  assert.deepEqual(Object.keys(search({ 'requester-features': '20' })[1].nfServiceList), ['b-nudm-sdm']);
  assert.equal(
    content(nrf.answer(request('GET', '/nnrf-disc/v1/nf-instances?target-nf-type=UDM'))).cause,
    'MANDATORY_QUERY_PARAM_MISSING',
  );
});

test('an NF registers, beats, is listed and deregisters', () => {
  const nrf = nrfWith();
  const [profile] = profilesOf([udm('a')]);
  const path = `/nnrf-nfm/v1/nf-instances/${profile.nfInstanceId}`;
  const heartbeat = [{ op: 'replace', path: '/nfStatus', value: 'REGISTERED' }];
  const statuses = (...methods) =>
    methods.map(
      (method) => nrf.answer(request(method, path, JSON.stringify(method === 'PATCH' ? heartbeat : profile))).status,
    );
  assert.deepEqual(statuses('PATCH', 'PUT', 'PUT', 'PATCH', 'GET'), [404, 201, 200, 204, 200]);
  assert.deepEqual(content(nrf.answer(request('GET', '/nnrf-nfm/v1/nf-instances')))._links.item, [
    { href: apiRoot.origin + path },
  ]);
  assert.deepEqual(statuses('DELETE', 'GET'), [204, 404]);
});

test('a subscriber is told of the NFs that it watches', () => {
  const nrf = nrfWith();
  for (const nfType of ['UDM', 'SMF']) {
    nrf.answer(
      request(
        'POST',
        '/nnrf-nfm/v1/subscriptions',
        JSON.stringify({ nfStatusNotificationUri: `http://h/${nfType}`, subscrCond: { nfType } }),
      ),
    );
  }
  assert.deepEqual(
    nrf.change('NF_REGISTERED', profilesOf([udm('a')])[0]).map(({ uri }) => uri),
    ['http://h/UDM'],
  );
});

test("the list and a retrieved profile are valid against 3GPP's files", needsSpec, () => {
  const [api, peer] = [loadOpenApi(join(specDir, 'openapi')), udm('a')];
  for (const path of ['', '?nf-type=SMF', `/${peer.nfInstanceId}`, `/${peer.nfInstanceId}?requester-features=1`]) {
    const get = request('GET', `/nnrf-nfm/v1/nf-instances${path}`);
    assert.deepEqual(api.checkResponse(get, nrfWith(peer).answer(get)), [], path);
  }
});

test('the token endpoint grants all, grants part, or refuses', async () => {
  const nrf = nrfWith();
  const ask = async (script, scope = 'nudm-uecm+nudm-sdm') => {
    const form = `grant_type=client_credentials&nfInstanceId=${randomUUID()}&nfType=AMF&targetNfType=UDM&scope=${scope}`;
    const {
      access_token,
      scope: stated,
      error,
    } = content(await nrf.answer(request('POST', '/oauth2/token', form), script));
    return error ?? [stated, (await verifiedClaims(access_token, signer.publicKey)).scope];
  };
  assert.deepEqual(await ask({ omitsScope: true }), [undefined, 'nudm-uecm nudm-sdm']);
  assert.deepEqual(await ask({ grants: ['nudm-sdm'], omitsScope: true }), ['nudm-sdm', 'nudm-sdm']);
  assert.equal(await ask({ grants: ['nudm-ee'] }), 'invalid_scope');
  assert.equal(await ask({ refuses: 'invalid_client' }), 'invalid_client');
  assert.deepEqual(await ask({ refuses: 'invalid_client' }, 'nnrf-disc'), ['nnrf-disc', 'nnrf-disc']);
});

test('a producer verifies tokens and challenges as 6.7.3 says', async () => {
  const [peer, operation] = [udm('a'), OPERATIONS['nudm-sdm/get-am-data']];
  const valid = { aud: 'UDM', scope: 'nudm-sdm nudm-sdm:am-data:read', exp: Date.now() / 1000 + 60 };
  const answer = async (token) => {
    const sent = request(
      'GET',
      '/nudm-sdm/v2/imsi-1/am-data',
      '',
      token ? [['authorization', `Bearer ${await token}`]] : [],
    );
    const response =
      (await challengeAt(peer, sent, operation, signer.publicKey)) ?? resultAt(peer, sent, operation, 'imsi-1');
    return [response.status, headerValue(response, 'www-authenticate')];
  };
  const realm = 'Bearer realm="http://127.0.0.1:9/nudm-sdm/v2"';
  assert.deepEqual(await answer(signer.sign(valid)), [200, undefined]);
  assert.deepEqual(await answer(undefined), [401, realm]);
  for (const token of [
    new TokenSigner().sign(valid),
    signer.sign({ ...valid, exp: 1 }),
    signer.sign({ ...valid, aud: [randomUUID()] }),
    signer.sign({ ...valid, producerNfSetId: 'another' }),
  ]) {
    assert.deepEqual(await answer(token), [401, `${realm}, error="invalid_token"`]);
  }
  assert.deepEqual(await answer(signer.sign({ ...valid, scope: 'nudm-sdm' })), [
    403,
    `${realm}, error="insufficient_scope", scope="${valid.scope}"`,
  ]);
});
