import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SCHEMAS } from '../../dist/sbi/schemas/catalogue.js';
import { checkSchema } from '../../dist/sbi/schemas/index.js';

const ID = '4e0b2760-0356-42c4-b739-8d6aaa491b63';
const profile = { nfInstanceId: ID, nfType: 'SCP', nfStatus: 'REGISTERED', fqdn: 'scp.example.org' };

test('vendor extensions, unknown members and new enumeration values pass', () => {
  const extended = { ...profile, nfType: 'CUSTOM_X', 'vendorSpecific-010415': [null], fromRelease25: 1 };
  assert.deepEqual(checkSchema('NFProfile', extended), []);
});

test('every problem is told, with its place, the expectation and the value', () => {
  const problem = { status: '403', invalidParams: [{ reason: 'x' }], nrfId: 'nrf', accessTokenError: { error: 7 } };
  assert.deepEqual(checkSchema('ProblemDetails', problem), [
    'ProblemDetails.status must be an integer, but is "403".',
    'ProblemDetails.invalidParams[0] lacks the mandatory member param.',
    'ProblemDetails.accessTokenError.error must be a string, but is 7.',
    'ProblemDetails.nrfId must have at least 4 characters, but is "nrf".',
    'ProblemDetails.nrfId must be an FQDN (two or more labels, the last of letters only), but is "nrf".',
  ]);
});

test('a choice of members is one problem, and hides no other', () => {
  assert.deepEqual(checkSchema('NFProfile', { ...profile, fqdn: undefined, load: 101 }), [
    'NFProfile must have at least one of fqdn, ipv4Addresses or ipv6Addresses, but has none.',
    'NFProfile.load must be at most 100, but is 101.',
  ]);
  const both = { event: 'NF_REGISTERED', nfInstanceUri: 'x', nfProfile: profile, completeNfProfile: profile };
  assert.deepEqual(checkSchema('NotificationData', both), [
    'NotificationData must have exactly one of nfProfile or completeNfProfile, but has nfProfile and completeNfProfile.',
  ]);
});

test('a choice of types is explained by the form that was meant', () => {
  const claims = { iss: ID, sub: ID, scope: 'nudm-sdm', exp: 1 };
  assert.deepEqual(checkSchema('AccessTokenClaims', { ...claims, aud: ['UDM'] }), [
    'AccessTokenClaims.aud[0] must be a UUID, but is "UDM".',
  ]);
  assert.deepEqual(checkSchema('AccessTokenClaims', { ...claims, aud: 1 }), [
    'AccessTokenClaims.aud must be a string or an array, but is 1.',
  ]);
});

test('a notified profile does not say who may use the NF', () => {
  const notification = { event: 'NF_REGISTERED', nfInstanceUri: 'x' };
  const restricted = { ...profile, allowedNfTypes: ['AMF'] };
  assert.deepEqual(checkSchema('NotificationData', { ...notification, completeNfProfile: restricted }), []);
  assert.deepEqual(checkSchema('NotificationData', { ...notification, nfProfile: restricted }), [
    'NotificationData.nfProfile must not have the member allowedNfTypes, but does.',
  ]);
});

test('a body of the wrong type, or none, is one problem', () => {
  assert.deepEqual(checkSchema('NFProfile', []), ['NFProfile must be an object, but is [].']);
  assert.deepEqual(checkSchema('PatchItems', undefined), ['PatchItems must be an array, but is absent.']);
});

test('long values and long lists of problems are cut short', () => {
  for (const sentence of checkSchema('Fqdn', 'a'.repeat(100_000))) assert.ok(sentence.length < 250);
  const problems = checkSchema('PatchItems', Array(5000).fill(1));
  assert.equal(problems.length, 21);
  assert.equal(problems.at(-1), 'PatchItems has 4980 further problems.');
});

test('deep nesting and __proto__ are judged like any other value', () => {
  const deep = JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
  assert.deepEqual(checkSchema('ProblemDetails', { extension: deep }), []);
  assert.match(checkSchema('ProblemDetails', { cause: deep })[0], /cause must be a string, but is/);
  assert.deepEqual(checkSchema('AccessTokenErr', JSON.parse('{"__proto__":{"error":"invalid_scope"}}')), [
    'AccessTokenErr lacks the mandatory member error.',
  ]);
});

test('any JSON value gets a verdict in whole sentences', () => {
  const property = fc.property(fc.constantFrom(...Object.keys(SCHEMAS)), fc.jsonValue(), (name, value) => {
    for (const sentence of checkSchema(name, value))
      assert.match(sentence, new RegExp(`^${name}\\S* (must|lacks|has) .*\\.$`, 's'));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
