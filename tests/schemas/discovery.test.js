import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  checkDiscoveryQuery,
  checkDiscoveryValue,
  checkQueryEncoding,
  parseDiscoveryHeader,
  parseDiscoveryQuery,
  writeDiscoveryHeader,
  writeDiscoveryQuery,
} from '../../dist/sbi/discovery.js';

const TYPES = 'target-nf-type=UDM&requester-nf-type=AMF';
const factors = {
  'target-nf-type': 'UDM',
  'requester-nf-type': 'AMF',
  'service-names': ['nudm-sdm', 'nudm-uecm'],
  snssais: [{ sst: 1, sd: 'A08923' }],
  'rat-type': 'NR',
  'pgw-ind': false,
  limit: 3,
  'routing-indicator': '0012',
  'preferred-locality': "Köln, (east) + 100%!*'",
};

test('a written query is strictly encoded, valid, and reads back the same', () => {
  const query = writeDiscoveryQuery({ ...factors, dnn: undefined });
  assert.match(query, /&service-names=nudm-sdm,nudm-uecm&snssais=%5B%7B%22sst%22%3A1%2C%22sd%22%3A%22A08923%22%7D%5D&/);
  assert.deepEqual([...checkQueryEncoding(query), ...checkDiscoveryQuery(query)], []);
  assert.deepEqual(parseDiscoveryQuery(query), factors);
});

test('any text survives a query, for us and for another decoder', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (dnn) => {
    const query = writeDiscoveryQuery({ dnn });
    assert.deepEqual(checkQueryEncoding(query), []);
    assert.equal(parseDiscoveryQuery(query).dnn, dnn);
    assert.equal(decodeURIComponent(query), `dnn=${dnn}`);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a list is read with plain commas, encoded commas or a repeated parameter', () => {
  for (const list of ['service-names=a,b', 'service-names=a%2cb', 'service-names=a&service-names=b']) {
    assert.deepEqual(parseDiscoveryQuery(list), { 'service-names': ['a', 'b'] });
    assert.deepEqual([...checkQueryEncoding(list), ...checkDiscoveryQuery(`${TYPES}&${list}`)], []);
  }
});

test('what cannot be parsed stays a string, and __proto__ is only a name', () => {
  const parsed = parseDiscoveryQuery('tai={oops&limit=many&dnn=100%&__proto__=x&constructor=%FF');
  assert.deepEqual(Object.entries(parsed), [
    ['tai', '{oops'],
    ['limit', 'many'],
    ['dnn', '100%'],
    ['__proto__', 'x'],
    ['constructor', '\ufffd'],
  ]);
});

test('each reserved character must be escaped in a single value', () => {
  for (const character of `!#$'()*,/:;=?@[]"% `) {
    assert.equal(checkQueryEncoding(`dnn=a${character}z`).length, 1, character);
  }
  assert.deepEqual(checkQueryEncoding('snssais=[{"sst":1}]'), [
    'The query parameter "snssais" must write : as %3A, [ as %5B, ] as %5D and " as %22, but its value was sent as [{"sst":1}].',
  ]);
});

test('bare curly brackets, either kind of space, and commas in an unknown parameter pass', () => {
  assert.deepEqual(checkQueryEncoding('guami={%22a%22%3a1}&dnn=a+b%20%63&future-list=a,b&&flag'), []);
});

test('missing mandatory parameters and wrong types are told', () => {
  assert.deepEqual(checkDiscoveryQuery('target-nf-type=&limit=0&pgw-ind=yes&future=%7B'), [
    'The discovery query lacks the mandatory parameter requester-nf-type.',
    'The discovery parameter target-nf-type must name an NF type, but is empty.',
    'The discovery parameter limit must be at least 1, but is 0.',
    'The discovery parameter pgw-ind must be a boolean, but is "yes".',
  ]);
});

test('a written header is valid ASCII JSON or plain text, and reads back the same', () => {
  for (const [name, value] of Object.entries(factors)) {
    const text = writeDiscoveryHeader(name, value);
    assert.deepEqual(checkDiscoveryValue(name, text), []);
    assert.deepEqual(parseDiscoveryHeader(name.toUpperCase(), text), value);
  }
  assert.equal(writeDiscoveryHeader('preferred-api-versions', { é: '1' }), '{"\\u00e9":"1"}');
});

test('headers are not percent-encoded, and lists may have spaces', () => {
  assert.equal(parseDiscoveryHeader('dnn', 'a%20b+c'), 'a%20b+c');
  assert.deepEqual(parseDiscoveryHeader('service-names', 'a, b'), ['a', 'b']);
  assert.deepEqual(checkDiscoveryValue('snssais', '%5B%5D'), [
    '3gpp-Sbi-Discovery-snssais must be a JSON array, but is not JSON, or nests more than 64 levels deep: "%5B%5D".',
  ]);
});

test('a header of the wrong shape is told', () => {
  const tai = '{"plmnId":{"mcc":"001","mnc":"01"},"tac":"000001"}';
  assert.deepEqual(checkDiscoveryValue('tai', tai), []);
  assert.deepEqual(checkDiscoveryValue('tai', `[${tai}]`), [
    `3gpp-Sbi-Discovery-tai must be an object, but is [${tai}].`,
  ]);
  assert.match(checkDiscoveryValue('service-names', '["nudm-sdm"]')[0], /separated by commas, but is the JSON array/);
  assert.match(checkDiscoveryValue('service-names', 'a,a')[0], /must not repeat an item/);
  assert.match(checkDiscoveryValue('snssais', `${'['.repeat(30_000)}${']'.repeat(30_000)}`)[0], /64 levels deep/);
});

test('unknown parameters pass, and so does a JSON string without its quotation marks', () => {
  for (const [name, text] of [
    ['future', '{'],
    ['constructor', ''],
    ['rat-type', 'NR'],
    ['rat-type', '"NR"'],
  ]) {
    assert.deepEqual(checkDiscoveryValue(name, text), []);
  }
});
