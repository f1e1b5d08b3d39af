import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inspectHeaders, parseHeader, parseNfProduct, parseVia } from '../../dist/sbi/headers/index.js';
import { needsSpec, specDir } from '../support/prerequisites.js';
import { derives } from './support/abnf.js';
import { loadExamples, loadGrammar } from './support/standard.js';

const MISSPELT_BINDINGS = [1, 2, 6, 7, 8, 9, 10].map((count) => `member-service-binding #${count}`);
const KNOWN_BROKEN = {
  '5.2.3.2.9 #6': 'disputed grammar',
  '5.2.3.2.21 #1': 'identifier-format',
  '5.2.3.2.21 #2': 'disputed grammar',
  '5.2.3.3.7 #5': 'disputed grammar',
  '5.2.3.3.12 #4': 'disputed grammar',
  '5.2.3.3.12 #5': 'disputed grammar',
  ...Object.fromEntries(MISSPELT_BINDINGS.map((location) => [location, 'grammar'])),
};

test('only the examples known to be broken have findings', needsSpec, () => {
  const examples = loadExamples();
  const broken = examples.flatMap(({ location, name, value }) => {
    const rules = inspectHeaders([[name, value]]).map(({ rule, disputed }) => (disputed ? `disputed ${rule}` : rule));
    return rules.length > 0 ? [[location, rules.join()]] : [];
  });
  assert.equal(examples.length, 119);
  assert.deepEqual(Object.fromEntries(broken), KNOWN_BROKEN);
});

test("every example gets the grammar file's answer", needsSpec, () => {
  const { rules } = loadGrammar();
  for (const { location, name, value } of loadExamples()) {
    assert.equal(parseHeader(name, value).ok, derives(rules, name, value), location);
  }
});

test('each misspelt example of the binding change request is given the published spelling', needsSpec, () => {
  const levels = loadExamples()
    .filter(({ location }) => MISSPELT_BINDINGS.includes(location))
    .map(({ name, value }) => {
      const meant = inspectHeaders([[name, value]])[0].message.split('probably meant: ')[1];
      const [indication] = parseHeader(name, meant).value;
      assert.equal(indication.parameters.length, value.split(';').length - 1, 'no parameter is dropped');
      return indication.level;
    });
  assert.deepEqual(levels, ['nf-set', 'nf-set', 'nf-set', 'nf-instance', 'nfservice-instance', 'nf-set', 'nf-set']);
});

test('the Via and Server examples name their sender', needsSpec, () => {
  const clause = readFileSync(join(specDir, 'ts29500/6.10.8-Error-Handling.md'), 'utf8');
  const receivers = [...clause.matchAll(/Via: (\S+ \S+)/g)].map(([, value]) => parseVia(value).value[0].receivedBy);
  const servers = [...clause.matchAll(/Server: (\S+)/g)].map(([, value]) => value);
  const typesOf = (products) => [...new Set(products.map((product) => parseNfProduct(product).nfType))].sort();
  assert.deepEqual(typesOf(receivers), ['SCP', 'SEPP']);
  assert.deepEqual(typesOf(servers), ['SCP', 'SEPP', 'SMF']);
});
