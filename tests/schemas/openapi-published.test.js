import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { loadOpenApi } from '../../dist/sbi/openapi/index.js';
import { needsSpec, specDir } from '../support/prerequisites.js';
import { createGenerator } from './generate.js';
import { multipart, request, response } from './messages.js';
import { FILES, loadPublished } from './published.js';

const ID = '4e0b2760-0356-42c4-b739-8d6aaa491b63';

describe("checks against 3GPP's folder", needsSpec, () => {
  let api;
  before(() => {
    api = loadOpenApi(join(specDir, 'openapi'));
  });

  test('an AMF registration is checked in both directions', () => {
    const registration = {
      amfInstanceId: ID,
      deregCallbackUri: 'http://amf.example.org/dereg',
      guami: { plmnId: { mcc: '001', mnc: '01' }, amfId: '010041' },
      ratType: 'NR',
    };
    const sent = request('PUT', '/nudm-uecm/v1/imsi-001010000000001/registrations/amf-3gpp-access', registration);
    assert.deepEqual(api.checkRequest(sent), []);
    assert.deepEqual(api.checkResponse(sent, response(201, registration)), []);
    assert.match(api.checkResponse(sent, response(201, { ...registration, guami: {} })).join(), /guami lacks/);
    assert.match(api.checkResponse(sent, response(508, { cause: 1 }, 'application/problem+json')).join(), /cause must/);
  });

  test("the SMF's file loads, and its multipart request is checked", () => {
    const create = (json) => request('POST', '/nsmf-pdusession/v1/sm-contexts', ...multipart(json));
    const data = {
      servingNfId: ID,
      servingNetwork: { mcc: '001', mnc: '01' },
      anType: '3GPP_ACCESS',
      smContextStatusUri: 'x',
    };
    assert.deepEqual(api.checkRequest(create(data)), []);
    assert.match(api.checkRequest(create({ ...data, pduSessionId: 256 })).join(), /pduSessionId must be at most 255/);
  });

  test('the token form and the OAuth error are checked', () => {
    const ask = (form) => request('POST', '/oauth2/token', form, 'application/x-www-form-urlencoded');
    const form = `grant_type=client_credentials&nfInstanceId=${ID}&scope=a+b`;
    assert.deepEqual(api.checkRequest(ask(form)), []);
    assert.match(
      api.checkRequest(ask(`${form}&targetPlmn=%7B%7D`)).join(),
      /targetPlmn lacks the mandatory member mcc/,
    );
    assert.match(api.checkResponse(ask(form), response(400, { error: 'no' })).join(), /AccessTokenErr\.error must be/);
  });

  test('a subscription condition that fits two of the published forms passes', () => {
    const check = (subscrCond) =>
      api.checkType(FILES.management, 'SubscriptionData', { nfStatusNotificationUri: 'x', subscrCond });
    assert.deepEqual(check({ conditionType: 'NWDAF_COND', snssaiList: [{ sst: 1 }] }), []);
    assert.match(check({ nfType: 3 }).join(), /for the closest, SubscriptionData\.subscrCond\.nfType must be a string/);
  });

  test('the translation agrees with plain ajv on generated and damaged values', () => {
    const published = loadPublished();
    const { generate, damage } = createGenerator(published);
    for (const [file, name] of [
      [FILES.management, 'NFProfile'],
      ['TS29503_Nudm_UECM.yaml', 'Amf3GppAccessRegistration'],
    ]) {
      const type = published.type(file, name);
      const validate = published.ajv.compile(type);
      const tally = { true: 0, false: 0 };
      for (let round = 0; round < 1000; round++) {
        const value = round % 2 ? generate(type) : damage(generate(type));
        const isValid = validate(value);
        // Overlapping named forms are accepted on purpose.
        if (validate.errors?.some(({ params }) => params.passingSchemas)) continue;
        tally[isValid]++;
        assert.equal(api.checkType(file, name, value).length === 0, isValid, JSON.stringify(value));
      }
      assert.ok(tally.true > 200 && tally.false > 200, JSON.stringify(tally));
    }
  });
});
