import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as headers from '../../dist/sbi/headers/index.js';
import { hostileValues } from './support/hostile.js';
import { SAMPLES, UUID } from './support/samples.js';

const parse = (header, value) => headers.parseHeader(`3gpp-sbi-${header}`, value);

test('every header has a sample', () => {
  assert.deepEqual(
    Object.keys(SAMPLES)
      .map((header) => `3gpp-sbi-${header}`)
      .sort(),
    headers.CUSTOM_HEADER_NAMES.toSorted(),
  );
});

for (const [header, [text, typed]] of Object.entries(SAMPLES)) {
  test(`${header} is read, written and found faultless`, () => {
    assert.deepEqual(parse(header, `\t ${text} `), { ok: true, value: typed });
    assert.equal(headers.writeHeader(`3gpp-sbi-${header}`, typed), text);
    assert.deepEqual(headers.inspectHeaders([[`3gpp-sbi-${header}`, text]]), []);
  });
}

test('literals come out in lower case, and values as sent', () => {
  assert.deepEqual(parse('binding', 'BL=NF-Set;NFSET=SetA;Group=TRUE').value, [
    { level: 'nf-set', parameters: Object.entries({ nfset: 'SetA', group: 'true' }) },
  ]);
  assert.deepEqual(parse('target-apiroot', 'HTTP://Udm').value, { scheme: 'http', host: 'Udm' });
  assert.deepEqual(parse('correlation-info', 'IMEISV-A').value, [{ type: 'imeisv', value: 'A' }]);
});

test('only ASCII letters have another case', () => {
  assert.equal(parse('routing-binding', 'bl=nf-set;bac\u212aupnf=a').ok, false);
});

test('a URI leaves the parameters and indications after it alone, but keeps its own delimiters', () => {
  const parameters = (value) => parse('binding', value).value.map((indication) => indication.parameters.slice(1));
  assert.deepEqual(parameters('bl=nf-set;nfset=a;nr=http://h/p;v=1,2;group=true,bl=nf-set;nfset=b;nr=x:y@z'), [
    Object.entries({ nr: 'http://h/p;v=1,2', group: 'true' }),
    [['nr', 'x:y@z']],
  ]);
});

test('obsolete dates are well-formed', () => {
  const isWellFormed = (date) => parse('binding', `bl=nf-set;nfset=a;recoverytime="${date}"`).ok;
  for (const date of ['1jan99 00:00z', '(a (b) \\) ") Fri , 1 Jan 1999 00 : 00 -0100 (CET)'])
    assert.ok(isWellFormed(date), date);
  for (const date of ['1 Jan 99 00:00 J', '1 Jan 99 00:00+0100', '1 Jan 99 00:00 GMT ('])
    assert.ok(!isWellFormed(date), date);
});

test('credentials may be parameters instead of a token', () => {
  assert.deepEqual(parse('access-token', 'Digest scheme = "a, b",,c=d').value, {
    scheme: 'Digest',
    parameters: Object.entries({ scheme: '"a, b"', c: 'd' }),
  });
});

test('a failure gives the furthest offset and what could stand there', () => {
  assert.deepEqual(parse('alternate-chf-id', `nfinst=${UUID}; third`), {
    ok: false,
    offset: 45,
    expected: "'primary' or 'secondary'",
  });
});

test('hostile values of 64 KiB are answered', () => {
  const wellFormed = hostileValues(65536).filter(({ name, value }) => headers.parseHeader(name, value).ok);
  assert.deepEqual(
    wellFormed.map(({ shape }) => shape),
    ['nested comments', 'a finding in each parameter', 'a near miss of a SUCI', 'a near miss of a service set'],
  );
});

test('names', () => {
  assert.equal(headers.displayName('3gpp-sbi-target-apiroot'), '3gpp-Sbi-Target-apiRoot');
  assert.equal(headers.displayName('3gpp-sbi-discovery-dnn'), '3gpp-Sbi-Discovery-dnn');
  assert.equal(headers.displayName('x-Other'), 'x-Other');
  assert.equal(headers.isListHeader('3gpp-sbi-discovery-service-names'), true);
  assert.equal(headers.isListHeader('3gpp-sbi-discovery-snssais'), false);
  assert.equal(headers.isCustomHeader('constructor'), false);
  assert.deepEqual(
    headers.CUSTOM_HEADER_NAMES.filter(headers.isListHeader).map((name) => name.replace('3gpp-sbi-', '')),
    ['binding', 'oci', 'lci', 'notif-accepted-encoding', 'consumer-info', 'selection-info'],
  );
});

test('any text, once percent-encoded, is a faultless token that decodes to its bytes', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (text) => {
    const token = headers.percentEncode(text);
    assert.deepEqual(headers.inspectHeaders([['3gpp-sbi-request-info', `idempotency-key=${token}`]]), []);
    assert.equal(headers.percentDecode(token), Buffer.from(text).toString('latin1'));
  });
  fc.assert(property, { seed: 1 });
});
