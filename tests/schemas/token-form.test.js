import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { checkFormEncoding, checkTokenRequest, parseTokenForm, writeTokenForm } from '../../dist/sbi/token-form.js';

const ID = '4e0b2760-0356-42c4-b739-8d6aaa491b63';
const FORM = ['content-type', 'application/x-www-form-urlencoded; charset=UTF-8'];
const basics = { grant_type: 'client_credentials', nfInstanceId: ID, scope: 'nudm-sdm nudm-sdm:am-data:read' };
const byType = { ...basics, nfType: 'AMF', targetNfType: 'UDM' };

function check(form, changes = {}) {
  const body = Buffer.from(typeof form === 'string' ? form : writeTokenForm(form));
  return checkTokenRequest({
    method: 'POST',
    authority: 'nrf',
    path: '/oauth2/token',
    headers: [FORM],
    body,
    ...changes,
  });
}

test('a written form is strictly encoded, valid, and reads back the same', () => {
  const request = {
    ...byType,
    targetPlmn: { mcc: '001', mnc: '01' },
    targetNsiList: ['one, 1+1', '%20'],
    vendorId: '010415',
    analyticsIds: ['NF_LOAD'],
  };
  const form = writeTokenForm(request);
  assert.match(form, /&scope=nudm-sdm\+nudm-sdm%3Aam-data%3Aread&/);
  assert.match(form, /&targetPlmn=%7B%22mcc%22%3A%22001%22%2C%22mnc%22%3A%2201%22%7D&/);
  assert.match(form, /&targetNsiList=one%2C\+1%2B1&targetNsiList=%2520&/);
  assert.deepEqual([...check(form), ...checkFormEncoding(form)], []);
  assert.deepEqual(parseTokenForm(form), request);
});

test('parsing is lenient', () => {
  assert.deepEqual(parseTokenForm('scope=a%20b&scope=c&targetPlmn={bad%&nfType=&analyticsIds=["A","B"]'), {
    scope: 'a b',
    targetPlmn: '{bad%',
    analyticsIds: ['A', 'B'],
  });
  assert.deepEqual(Object.keys(parseTokenForm('__proto__=x')), ['__proto__']);
});

test('the method, the media type and an Authorization header are told, without the credential', () => {
  assert.deepEqual(check(byType, { method: 'PUT', headers: [['authorization', 'Basic secret']] }), [
    'The token request must use POST, but uses "PUT".',
    'The media type of the token request must be application/x-www-form-urlencoded, but is absent.',
    'The token request must not have an Authorization header, but has one.',
  ]);
});

test('a JSON body is one problem, not one for each member', () => {
  const problems = check(JSON.stringify(byType));
  assert.equal(problems.length, 1);
  assert.match(problems[0], /must be a form, but is the JSON object/);
});

test('members are held to their types', () => {
  assert.deepEqual(check({ ...byType, nfInstanceId: 'amf-1', requesterPlmn: '00101' }), [
    'AccessTokenReq.nfInstanceId must be a UUID, but is "amf-1".',
    'AccessTokenReq.requesterPlmn must be an object, but is "00101".',
  ]);
});

test('a single member may not repeat; an unknown one may', () => {
  assert.deepEqual(check(`${writeTokenForm(byType)}&nfType=SCP&extra=1&extra=2`), [
    'The token request must have nfType once, but has it 2 times: ["AMF","SCP"].',
  ]);
});

test('both NF types are needed unless one producer is named', () => {
  assert.deepEqual(check({ ...basics, targetNfInstanceId: ID }), []);
  assert.deepEqual(check({ ...basics, targetNfServiceSetId: 'set1' }), []);
  assert.equal(check(basics).length, 2);
  assert.match(check({ ...basics, nfType: 'AMF' }).join(), /must have targetNfType, but this one lacks it/);
});

test('a compressed form is read', () => {
  const headers = [FORM, ['content-encoding', 'gzip']];
  assert.deepEqual(check('', { headers, body: gzipSync(writeTokenForm(byType)) }), []);
  assert.match(check(byType, { headers }).join(), /cannot be decoded/);
});

test('the characters of 5.2.10.3 must be escaped, and no others', () => {
  for (const character of '/:;=?@"%,[]{} ')
    assert.equal(checkFormEncoding(`scope=a${character}z`).length, 1, character);
  assert.deepEqual(checkFormEncoding("scope=a+b%20c%3a!$'()*~"), []);
});
