import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { test } from 'node:test';
import { maskedCase } from '../../dist/harness/results/masking/mask-results.js';
import { Masker } from '../../dist/harness/results/masking/masker.js';
import { makePlan } from '../../dist/harness/run/plan.js';
import { Run } from '../../dist/harness/run/run.js';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { TokenSigner } from '../../dist/mocks/token-signer.js';
import { writeReports } from '../../dist/reports/write.js';
import { scratch } from '../support/cli.js';
import { caseResult, check, filesIn, read } from './support.js';

const claims = { iss: 'nrf', sub: 'amf', aud: 'UDM', scope: 'nudm-sdm', exp: 2_000_000_000 };
const lab = new TokenSigner();
const own = await lab.sign(claims);
const foreign = await new TokenSigner().sign({ ...claims, sub: 'somebody-in-production' });
const key = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'pkcs8', format: 'pem' });
const opaque = 'Zq81mPx0Lr55TtYw93KkVb72';
const secret = 'corr3ct "horse"/bättery+staple';

function masked(message, observed = '', secrets = [secret]) {
  const masker = new Masker(secrets);
  masker.trust(lab);
  const messages = [{ step: 1, from: 'system', to: 'udm', kind: 'request', line: 'GET /', headers: [], ...message }];
  const result = maskedCase(caseResult('scp.a.b', [check('r', true, { observed })], { messages }), masker);
  return { ...result.messages[0], observed: result.checks[0].observed, result };
}

test("the lab's tokens stay, whole or cut, and are decoded; challenges and prose stay too", () => {
  const headers = [
    ['authorization', `Bearer ${own}`],
    ['www-authenticate', 'Bearer realm="http://udm", error="invalid_token"'],
    ['x-other', foreign],
  ];
  const said = `"Bearer ${own.slice(0, 70)}…" is no Bearer challenge, unlike Bearer error=invalid_token`;
  const message = masked({ headers }, said);
  assert.deepEqual(message.headers, [...headers.slice(0, 2), ['x-other', '[masked token]']]);
  assert.equal(message.observed, said);
  assert.deepEqual(message.tokens, [{ header: { alg: 'ES256', typ: 'JWT' }, claims }]);
});

for (const [name, message, observed, hidden] of [
  [
    'a foreign JWT',
    { headers: [['authorization', `Bearer ${foreign}`]] },
    `found '${foreign.slice(60, 120)}…'`,
    foreign.slice(90, 102),
  ],
  ['a JWT that only a check quotes', {}, `"${foreign.slice(0, 110)}…"`, foreign.slice(90, 102)],
  [
    'an opaque token',
    { headers: [['3gpp-sbi-access-token', opaque]] },
    `it is "${opaque.slice(0, 6)}…"`,
    opaque.slice(0, 6),
  ],
  ['a short token', { headers: [['authorization', 'bearer qzx']] }, 'it is "bearer qzx"', 'qzx'],
  ['a password', { headers: [['authorization', `Basic ${opaque}`]] }, opaque, opaque.slice(0, 8)],
  ['an assertion', { headers: [['3gpp-sbi-client-credentials', opaque]] }, opaque, opaque.slice(0, 8)],
  ['a granted token', { body: `{"access_token": "${opaque}"}` }, `got ${opaque}`, opaque.slice(0, 8)],
  ...['refresh_token', 'client_assertion', 'CLIENT_SECRET'].map((field) => [
    field,
    { body: `a=1&${field}=${opaque}` },
    `got ${opaque}`,
    opaque.slice(0, 8),
  ]),
  ['a token in a query', { line: `GET /?a=1&access_token=${opaque}&b=2` }, '', opaque.slice(0, 8)],
  ['a private key', { body: JSON.stringify({ key }) }, `"${key.slice(0, 90)}…"`, key.slice(60, 75)],
  [
    'a secret in JSON and in a URL',
    { body: JSON.stringify([secret]), line: `GET /${encodeURIComponent(secret)}` },
    '',
    'horse',
  ],
  ['a secret that was cut', { body: `x${secret.slice(0, 7)}`, bodyOmitted: 9 }, `"${secret.slice(0, 7)}…"`, 'corr3ct'],
]) {
  test(`${name} is masked in the message and in the check`, () => {
    const text = JSON.stringify(masked(message, observed).result);
    assert.ok(JSON.stringify([message, observed]).includes(hidden));
    assert.ok(!text.includes(hidden), text);
    assert.match(text, /\[masked/);
    // A target without secrets takes a shorter way.
    if (!name.includes('secret')) assert.equal(JSON.stringify(masked(message, observed, []).result), text);
  });
}

test('a binary body is masked inside its base64', () => {
  const body = (text) => Buffer.concat([Buffer.from([0xff, 0]), Buffer.from(text)]).toString('base64');
  assert.equal(masked({ body: body(secret), bodyEncoding: 'base64' }).body, body('[masked secret]'));
});

test('a secret that reads like a verdict or an id damages neither', () => {
  const { result } = masked({}, 'pass', ['pass', 'scp', '']);
  assert.deepEqual([result.id, result.verdict, result.checks[0].observed], ['scp.a.b', 'pass', '[masked secret]']);
});

test('no output of a run holds a secret, a key or a foreign token', async (t) => {
  const headers = { 'x-secret': opaque, 'x-token': `Bearer ${foreign}`, 'x-key': key.replaceAll('\n', ' ').trim() };
  const expected = Object.fromEntries(Object.keys(headers).map((name) => [name, 'absent']));
  const expect = [{ requirement: 'binding-crosses-in-requests', udm: { headers: expected } }];
  const vector = { id: 'scp.own.leaky', title: 'Leaky', steps: [{ send: 'nudm-sdm/get-am-data', headers, expect }] };
  const target = { ...resolveTarget({ name: `lab ${opaque}` }), secrets: [opaque] };
  const run = new Run(
    makePlan(target, { role: 'scp', vectors: [scratch(t, { 'case.yaml': JSON.stringify(vector) })] }),
  );
  t.after(() => run.close());
  assert.equal((await run.runCase(vector.id)).verdict, 'fail');
  const out = scratch(t);
  await writeReports(run.results(true, { arguments: [opaque], failOn: 'shall' }), out, false);
  const everything = filesIn(out)
    .map((file) => read(file))
    .join('\n');
  for (const hidden of [opaque, foreign.slice(90, 102), key.slice(60, 75)])
    assert.ok(!everything.includes(hidden), hidden);
  for (const kind of ['secret', 'token', 'private key']) assert.ok(everything.includes(`[masked ${kind}]`), kind);
});
