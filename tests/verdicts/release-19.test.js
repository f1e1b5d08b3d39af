import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspectHeaders, parseHeader, writeHeader } from '../../dist/api/index.js';
import { generate, seededRandom } from '../headers/support/generate.js';
import { loadGrammar } from '../headers/support/standard.js';
import { cli } from '../support/cli.js';
import { needsSpec } from '../support/prerequisites.js';

const OVERLOAD =
  'Timestamp: "Sun, 01 Mar 2026 02:00:00 GMT"; Period-of-Validity: 30s; Overload-Reduction-Metric: 20%; ' +
  'NF-Set: set1.amfset.5gc.mnc001.mcc001; Extend-Registration-Timer:';

const ADDITIONS = [
  ['3gpp-Sbi-Oci', `${OVERLOAD} true`],
  ['3gpp-Sbi-Interplmn-Purpose', 'INDIRECT_NETWORK_SHARING: shared'],
  ['3gpp-Sbi-Scp-apiRoot', 'https://scp.example.org/a'],
  ['3gpp-Sbi-Binding-Indication-Notify-Restricted', 'true; callback-root="https://amf.example.org"'],
];

test('what Release 19 adds gives no finding, and is explained', async () => {
  assert.deepEqual(inspectHeaders(ADDITIONS), []);
  for (const line of ADDITIONS) {
    const { code, output } = await cli(['header', line.join(': ')]);
    assert.equal(code, 0, output);
    assert.match(output, /well-formed/);
  }
});

test('the new overload parameter is written back, and takes only true or false', () => {
  const [[name, value]] = ADDITIONS;
  assert.equal(writeHeader(name, parseHeader(name, value).value), value);
  assert.equal(inspectHeaders([[name, `${OVERLOAD} soon`]])[0].rule, 'grammar');
});

test("no value of Release 19's grammar file breaks the grammar rule", needsSpec, () => {
  const { rules, headers } = loadGrammar('TS29500_CustomHeaders_Rel19.abnf');
  assert.equal(headers.length, 33);
  const random = seededRandom(19);
  for (const name of headers.map((one) => one.toLowerCase())) {
    const lines = Array.from({ length: 40 }, () => [name, generate(rules, name, random)]);
    assert.deepEqual(
      lines.flatMap((line) => inspectHeaders([line])).filter(({ rule }) => rule === 'grammar'),
      [],
    );
  }
});
