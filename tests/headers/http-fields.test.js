import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseChallenges, parseNfProduct, parseVia, writeChallenge } from '../../dist/sbi/headers/index.js';

test('challenges are told apart from their parameters', () => {
  assert.deepEqual(parseChallenges('Basic abc==, BEARER Realm="a, b" ,, error = invalid_token, Other').value, [
    { scheme: 'basic', parameters: {} },
    { scheme: 'bearer', parameters: { realm: 'a, b', error: 'invalid_token' } },
    { scheme: 'other', parameters: {} },
  ]);
});

test('a written challenge reads back, quotes and backslashes included', () => {
  const parameters = { realm: 'a"b\\c', scope: 'x y' };
  assert.equal(writeChallenge('Bearer', parameters), 'Bearer realm="a\\"b\\\\c", scope="x y"');
  assert.deepEqual(parseChallenges(writeChallenge('Bearer', parameters)).value, [{ scheme: 'bearer', parameters }]);
  assert.equal(writeChallenge('Bearer', {}), 'Bearer');
});

test('broken challenges are refused', () => {
  for (const value of ['', 'Bearer realm="open', 'Bearer a="b" c="d"', 'Bearer realm=http://a']) {
    assert.equal(parseChallenges(value).ok, false, value);
  }
});

test('Via lists its hops, whatever their comments hold', () => {
  assert.deepEqual(parseVia('HTTP/2.0 SCP-a.test (one, (two)),2.0 [::1]:80').value, [
    { protocol: 'HTTP/2.0', receivedBy: 'SCP-a.test' },
    { protocol: '2.0', receivedBy: '[::1]:80' },
  ]);
  assert.deepEqual(parseVia('SCP-a.test'), { ok: false, offset: 10, expected: "'/' or a space" });
});

test('a product is split at its first hyphen', () => {
  assert.deepEqual(parseNfProduct('scp-a-1.test vendor/2'), { nfType: 'SCP', identity: 'a-1.test' });
  assert.deepEqual(parseNfProduct('5G_EIR-'), { nfType: '5G_EIR', identity: '' });
  for (const value of ['AMF', 'nginx/1.2-beta', '']) assert.equal(parseNfProduct(value), undefined);
});
