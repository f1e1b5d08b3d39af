import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  CUSTOM_HEADER_NAMES,
  displayName,
  inspectHeaders,
  isListHeader,
  parseHeader,
  writeHeader,
} from '../../dist/sbi/headers/index.js';
import { needsSpec } from '../support/prerequisites.js';
import { derives } from './support/abnf.js';
import { damage, generate, neighbours, seededRandom } from './support/generate.js';
import { SAMPLES, UUID } from './support/samples.js';
import { loadGrammar } from './support/standard.js';

const ROUNDS = Number(process.env.SBI_HEADER_ROUNDS ?? 60);
const SEED = Number(process.env.SBI_HEADER_SEED ?? 29500);

/** Asserts that the product and the grammar file give the same answer, and returns it. */
function agreedVerdict(rules, name, value) {
  const parsed = parseHeader(name, value);
  assert.equal(parsed.ok, derives(rules, name, value), `${name}: ${JSON.stringify(value)}`);
  if (!parsed.ok) assert.ok(parsed.expected && parsed.offset <= value.length, `no reason for ${JSON.stringify(value)}`);
  return parsed.ok;
}

test('the headers and their spelling are those of the grammar file', needsSpec, () => {
  const { headers } = loadGrammar();
  assert.equal(headers.length, 31);
  assert.deepEqual(CUSTOM_HEADER_NAMES.map(displayName).sort(), headers.sort());
});

for (const name of CUSTOM_HEADER_NAMES) {
  test(`${name}: generated and damaged values get the grammar file's answer`, needsSpec, () => {
    const { rules } = loadGrammar();
    const random = seededRandom(SEED);
    let rejected = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const value = generate(rules, name, random);
      assert.ok(agreedVerdict(rules, name, value));
      const variants = [
        damage(value, random),
        damage(value, random),
        damage(damage(value, random), random),
        generate(rules, name, random, 5),
      ];
      rejected += variants.filter((variant) => !agreedVerdict(rules, name, variant)).length;
      const findings = inspectHeaders([[name, variants[0]]], 'request');
      assert.equal(
        findings.some(({ rule }) => rule === 'grammar'),
        !parseHeader(name, variants[0]).ok,
      );
    }
    assert.ok(rejected > ROUNDS / 4, `only ${rejected} damaged values were malformed`);
  });

  test(`${name}: what is read can be written, and reads the same again`, needsSpec, () => {
    const { rules } = loadGrammar();
    const random = seededRandom(SEED + 1);
    for (let round = 0; round < ROUNDS; round++) {
      const [one, other] = [generate(rules, name, random), generate(rules, name, random)];
      const parsed = parseHeader(name, one);
      assert.deepEqual(parseHeader(name, writeHeader(name, parsed.value)), parsed, JSON.stringify(one));
      if (!isListHeader(name)) continue;
      const members = [...parsed.value, ...parseHeader(name, other).value];
      for (const comma of [',', ', ']) assert.deepEqual(parseHeader(name, one + comma + other).value, members);
    }
  });
}

// Deep inside a header these are reached too seldom, so they get rounds of their own.
const INNER_RULES = {
  ipv6address: ['3gpp-sbi-target-apiroot', (text) => `http://[${text}]`],
  ipv4address: ['3gpp-sbi-target-apiroot', (text) => `http://[::${text}]`],
  uri: ['3gpp-sbi-nrf-uri-callback', (text) => `a: "${text}"`],
  'date-time': ['3gpp-sbi-binding', (text) => `bl=nf-set;nfset=a;recoverytime="${text}"`],
  cfws: ['3gpp-sbi-sender-timestamp', (text) => `Mon, 21 Dec 2026 06${text}:30:00.000 GMT`],
  'quoted-string': ['3gpp-sbi-access-token', (text) => `Bearer a=${text}`],
};

for (const [rule, [name, embed]] of Object.entries(INNER_RULES)) {
  test(`${rule}: generated and damaged values get the grammar file's answer`, needsSpec, () => {
    const { rules } = loadGrammar();
    const random = seededRandom(SEED);
    const verdicts = new Set();
    for (let round = 0; round < ROUNDS * 5; round++) {
      const text = generate(rules, rule, random);
      for (const variant of [text, damage(text, random), generate(rules, rule, random, 10)]) {
        verdicts.add(agreedVerdict(rules, name, embed(variant)));
      }
    }
    assert.equal(verdicts.size, 2);
  });
}

test('every short string of comment characters gets the same answer', needsSpec, () => {
  const { rules } = loadGrammar();
  const [name, embed] = INNER_RULES.cfws;
  let texts = [''];
  for (let length = 1; length <= 5; length++) {
    texts = texts.flatMap((text) => ['(', ')', '\\', ' ', '\r\n '].map((piece) => text + piece));
    for (const text of texts) agreedVerdict(rules, name, embed(`(${text})`));
  }
});

test('every value one step away from a sample or a limit gets the same answer', needsSpec, () => {
  const { rules } = loadGrammar();
  const values = [
    ...Object.entries(SAMPLES).map(([header, [value]]) => [header, value]),
    ['target-nf-id', `nfinst=${UUID};nfservinst=a`],
    ['notif-accepted-encoding', 'a;q=1.000,b;q=0.999'],
    ...['A', 'I', 'z', 'EDT', ' +0000'].map((zone) => [
      'binding',
      `bl=nf-set;nfset=a;recoverytime="1Jan0000:00${zone}"`,
    ]),
  ];
  for (const [header, value] of values) {
    assert.ok(agreedVerdict(rules, `3gpp-sbi-${header}`, value));
    for (const neighbour of neighbours(value)) agreedVerdict(rules, `3gpp-sbi-${header}`, neighbour);
  }
});
