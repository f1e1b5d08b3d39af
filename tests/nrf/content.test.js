import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { headerValue } from '../../dist/sbi/message.js';
import { checkSchema } from '../../dist/sbi/schemas/index.js';
import { writeTokenForm } from '../../dist/sbi/token-form.js';
import { readClaims } from '../../dist/sbi/tokens.js';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';
import { content, discovery, newNrf, pathOf, profile, request } from './support.js';

test('the NRF reads gzip, and refuses what it cannot decode', () => {
  const [nrf, udm] = [newNrf(), profile()];
  const put = (body, coding) => nrf.answer(request('PUT', pathOf(udm), body, { 'content-encoding': coding }));
  assert.deepEqual(content(put(gzipSync(JSON.stringify(udm)), 'GZIP')).ipv4Addresses, udm.ipv4Addresses);
  assert.equal(put(JSON.stringify(udm), 'gzip').status, 400);
  assert.equal(put(gzipSync(' '.repeat(2 ** 20)), 'gzip').status, 413);
  const refused = put('x', 'br');
  assert.deepEqual([refused.status, headerValue(refused, 'accept-encoding')], [415, 'gzip']);
});

test('an SCP that sends the NRF gzip is judged on what the bodies hold', async () => {
  const select = ({ id }) => id === 'scp.denial.nrf-refuses';
  const clean = await examine({ style: 'intersecting', select });
  assert.deepEqual(explained(withVerdict(clean, 'fail', 'warn', 'inconclusive')), []);
  assert.equal(caseOf(clean, 'scp.denial.nrf-refuses').verdict, 'pass');
  const flawed = await examine({ style: 'intersecting', faults: ['profile-has-bad-capacity'], select });
  const registration = caseOf(flawed, 'scp.messages.registration');
  assert.match(unmet(registration)[0].observed, /capacity/);
  assert.ok(registration.messages.some(({ headers, body }) => /gzip/.test(headers) && /"capacity"/.test(body)));
});

test('what narrows a token request becomes a claim', async () => {
  const claimsFor = async (members) => {
    const form = { grant_type: 'client_credentials', nfInstanceId: randomUUID(), scope: 'nudm-sdm', ...members };
    const answer = await newNrf().answer(request('POST', '/oauth2/token', writeTokenForm(form)));
    const claims = readClaims(content(answer).access_token);
    assert.deepEqual(checkSchema('AccessTokenClaims', claims), []);
    const { iss: _iss, sub: _sub, exp: _exp, scope: _scope, ...rest } = claims;
    return rest;
  };
  const [home, visited, slices] = [{ mcc: '001', mnc: '01' }, { mcc: '999', mnc: '70' }, [{ sst: 2, sd: '00a001' }]];
  assert.deepEqual(
    await claimsFor({
      targetNfType: 'UDM',
      requesterPlmn: visited,
      targetPlmn: home,
      targetSnssaiList: slices,
      targetNsiList: ['a', 'b'],
    }),
    {
      aud: 'UDM',
      consumerPlmnId: visited,
      producerPlmnId: home,
      producerSnssaiList: slices,
      producerNsiList: ['a', 'b'],
    },
  );
  const instance = randomUUID();
  const set = `set1.snnudm-sdm.nfi${instance}.5gc.mnc001.mcc001`;
  assert.deepEqual(await claimsFor({ targetNfServiceSetId: set }), { aud: [instance], producerNfServiceSetId: set });
  assert.deepEqual(await claimsFor({ targetNfType: 'UDM', targetSnssaiList: '{bad' }), { aud: 'UDM' });
});

test('a script holds for one request, and may set the validity of a result', () => {
  const nrf = newNrf();
  const validity = (answer) => [content(answer).validityPeriod, headerValue(answer, 'cache-control')];
  assert.deepEqual(validity(nrf.answer(discovery(), { validitySeconds: 0 })), [0, 'max-age=0']);
  assert.equal(nrf.answer(discovery(), { discoveryStatus: 503 }).status, 503);
  assert.deepEqual(validity(nrf.answer(discovery())), [2, 'max-age=2']);
});
