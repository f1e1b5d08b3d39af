import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from 'yaml';
import { UsageError } from '../../dist/harness/errors.js';
import { builtInSuite } from '../../dist/harness/run/plan.js';
import { readTarget } from '../../dist/harness/target/target.js';
import { loadVectors } from '../../dist/harness/vectors/load.js';
import { scratch } from '../support/cli.js';

const TARGET = `name: Prüfstand
scp:
  url: http://127.0.0.1:7777/sbi
  learnsTopology: true
claims: [reselection]
lab:
  nrfPort: 7778
network:
  plmn: { mcc: '001', mnc: '01' }
  slices: [{ sst: 1, sd: '0001e3' }, { sst: 2, sd: '000010' }]
`;

const VECTOR = `id: scp.own.example
title: Prüfung
given:
  udm: { down: false }
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Correlation-Info: [<supi>], 3gpp-Sbi-Max-Rsp-Time: ['0500'] }
    expect:
      - requirement: correlation-crosses-in-requests
        udm: { requests: 1, headers: { 3gpp-Sbi-Correlation-Info: unchanged } }
`;

function reader(t, read) {
  const file = join(scratch(t), 'saved.yaml');
  return (content) => {
    writeFileSync(file, content);
    return read(file);
  };
}

const targetReader = (t) => reader(t, (file) => readTarget(file));
const vectorReader = (t) => reader(t, (file) => loadVectors([file], builtInSuite().catalogue));

const SAVINGS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'JSON with tabs': (text) => JSON.stringify(parse(text), null, '\t'),
  'yes and no': (text) => text.replace('true', 'Yes').replace('false', 'no'),
  'quoted numbers': (text) => text.replace('7778', '"7778"').replace('sst: 1', "sst: '1'"),
  'bare leading zeros': (text) => text.replaceAll("'", ''),
  'one value for a list': (text) =>
    text.replace('[reselection]', 'reselection').replace('[<supi>]', '<supi>').replace("['0500']", '0500'),
  'a trailing slash': (text) => text.replace('/sbi', '/sbi/'),
  'document markers': (text) => `---\n${text}...\n`,
};

for (const [name, save] of Object.entries(SAVINGS)) {
  test(`a file with ${name} reads like a clean one`, (t) => {
    const [target, vectors] = [targetReader(t), vectorReader(t)];
    assert.deepEqual(target(save(TARGET)), target(TARGET));
    assert.deepEqual(vectors(save(VECTOR)), vectors(VECTOR));
  });
}

test('leading zeros survive, also where YAML would see a number', (t) => {
  const { plmn, slices } = targetReader(t)(SAVINGS['bare leading zeros'](TARGET));
  assert.deepEqual([plmn, slices.map(({ sd }) => sd)], [{ mcc: '001', mnc: '01' }, ['0001e3', '000010']]);
});

test('a mistake is told with the file, the line, the cause and the nearest name', (t) => {
  const [target, vectors] = [targetReader(t), vectorReader(t)];
  for (const [read, text, message] of [
    [
      target,
      TARGET.replace('nrfPort', 'nrf_port'),
      /saved\.yaml:7: "nrf_port" is not known in "lab"\. Did you mean "nrfPort"\?/,
    ],
    [target, TARGET.replace('7778', 'high'), /:7: "lab\.nrfPort" must be a whole number/],
    [target, TARGET.replace("'01'", '1'), /:9: .*must be two or three digits/],
    [target, TARGET.replace('http://', ''), /:3: .*not an http or https URL/],
    [target, TARGET.replace('[reselection]', '[reselction]'), /:5: .*Did you mean "reselection"/],
    [target, TARGET.replace('  url', '\turl'), /:3: this is not valid YAML/],
    [target, `${TARGET}name: twice`, /:11: .*unique/],
    [target, `formatVersion: 2\n${TARGET}`, /:1: format version 2 .*Upgrade/],
    [target, Buffer.from(TARGET, 'latin1'), /:1: this line is not UTF-8/],
    [target, TARGET.replace('name: ', 'name:\u00a0'), /:1: .*no-break space/],
    [target, `\`\`\`yaml\n${TARGET}\n\`\`\``, /:1: .*Remove the ``` lines/],
    [target, '', /:1: the file is empty/],
    [vectors, VECTOR.replace('get-am-data', 'get-amdata'), /:6: .*Did you mean "nudm-sdm\/get-am-data"/],
    [vectors, VECTOR.replace('in-requests', 'in-request'), /:9: .*Did you mean "correlation-crosses-in-requests"/],
    [vectors, VECTOR.replace('<supi>', '<suppi>'), /:7: <suppi> stands for nothing.*"supi"/],
    [vectors, VECTOR.replace('udm: { requests', 'udm-b: { requests'), /:10: this case has no peer "udm-b"/],
    [vectors, VECTOR.replace(/ {8}udm: \{ req.*/, ''), /:9: this checks nothing/],
    [vectors, VECTOR.replace("['0500']", '"a\\r\\nb: c"'), /:7: .*one line of ASCII text/],
    [vectors, VECTOR.replace('3gpp-Sbi-Max-Rsp-Time', 'Connection'), /:7: a vector cannot set or check "connection"/],
    [vectors, `${VECTOR}---\n${VECTOR}`, /:12: .*already has the id/],
    [vectors, VECTOR.replace('given:\n  udm: { down: false }', 'given: &loop\n  udm: *loop'), /saved\.yaml:\d+: /],
  ]) {
    assert.throws(
      () => read(text),
      (error) => error instanceof UsageError && Boolean(assert.match(error.message, message) ?? true),
    );
  }
});

test('whatever is done to a file, it is read or refused with its name and a line', (t) => {
  const junk = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('\n', ': ', '- ', '[', '{', '&a ', '*a', '!!binary ', '__proto__', 'null', '~', '? ', '<<: '),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), junk), { minLength: 1, maxLength: 3 });
  for (const [read, clean] of [
    [targetReader(t), TARGET],
    [vectorReader(t), VECTOR],
  ]) {
    const property = fc.property(edits, (changes) => {
      try {
        read(
          changes.reduce(
            (text, [at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
            clean,
          ),
        );
      } catch (error) {
        assert.ok(error instanceof UsageError && /saved\.yaml(:\d+:| holds no vector)/.test(error.message), error);
      }
    });
    fc.assert(property, { seed: 29500, numRuns: 1500 });
  }
});
