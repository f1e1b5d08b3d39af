import assert from 'node:assert/strict';
import { createPublicKey, generateKeyPairSync } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { makePlan } from '../../dist/harness/run/plan.js';
import { signerFor } from '../../dist/harness/target/signing-key.js';
import { readTarget, resolveTarget } from '../../dist/harness/target/target.js';
import { scratch } from '../support/cli.js';
import { caseOf, examine } from '../support/examine.js';
import { outside } from './support.js';

const url = 'http://127.0.0.1:1';

test('the target, --role and --profile choose the roles', () => {
  const roles = (file, options) => makePlan(resolveTarget(file), options).roles;
  assert.deepEqual(roles({}), ['scp', 'producer', 'consumer', 'nrf']);
  assert.deepEqual(roles({ scp: { url }, nrf: { url } }), ['scp', 'nrf']);
  assert.deepEqual(roles({}, { role: 'consumer' }), ['consumer']);
  assert.deepEqual(roles({}, { profile: 'binding' }), ['scp']);
  assert.throws(() => roles({ nrf: { url } }, { role: 'scp' }), /has no "scp"/);
});

for (const [lines, message] of [
  ['', /t\.yaml:1: .*Add "api: udm"/],
  ['api: udm\n  triggers: { notify: {} }', /t\.yaml:4: .*exactly one of/],
  ['api: udm\n  triggers: { notify: { command: ./notify --all } }', /no shell reads a command/],
  ['api: udm\n  triggers: { notify: { prompt: Change <sup> } }', /Did you mean "supi"/],
  ['api: udm\n  operations: { create: { method: PUT, path: /nudm-uecm/v1/x } }', /removes what it creates/],
]) {
  test(`a wrong producer section gets ${message}`, (t) => {
    const folder = scratch(t, { 't.yaml': `producer:\n  url: ${url}\n  ${lines}\n` });
    assert.throws(() => readTarget(join(folder, 't.yaml')), message);
  });
}

test("a trigger's credentials are among the secrets", () => {
  const triggers = { notify: { http: { url, headers: { Authorization: 'Bearer s3cret', Accept: 'text/plain' } } } };
  assert.deepEqual(resolveTarget({ secrets: ['pw'], producer: { url, api: 'udm', triggers } }).secrets, [
    'pw',
    'Bearer s3cret',
    's3cret',
  ]);
});

for (const [type, options] of [
  ['ec', { namedCurve: 'P-256' }],
  ['rsa', { modulusLength: 2048 }],
]) {
  test(`a supplied ${type} key signs the tokens, and only its public half comes out`, async (t) => {
    const pem = generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' });
    const folder = scratch(t, { 'key.pem': pem });
    const { file } = await outside(t, 'producer');
    Object.assign(file.lab.signingKey, { file: join(folder, 'key.pem'), exportTo: join(folder, 'public.pem') });
    const results = await examine({ role: 'producer', file, grep: 'tokens.extra-scopes' });
    const { verdict, messages } = caseOf(results, 'producer.tokens.extra-scopes');
    assert.equal(verdict, 'pass');
    const exported = readFileSync(join(folder, 'public.pem'), 'utf8');
    assert.equal(exported, createPublicKey(pem).export({ type: 'spki', format: 'pem' }));
    assert.equal(new Map(messages[0].headers).get('authorization'), 'Bearer [masked token]');
    assert.equal(messages[0].tokens[0].claims.aud, 'UDM');
    assert.ok(!JSON.stringify(results).includes(pem.split('\n')[1]));
  });
}

test('a created key is private and lasts, and a bad one is refused without being quoted', (t) => {
  const folder = scratch(t, { 'bad.pem': 'top secret' });
  const file = join(folder, 'key.pem');
  assert.throws(() => signerFor({ file }), /add "create: true"/);
  assert.ok(signerFor({ file, create: true }).publicKey.equals(signerFor({ file, create: true }).publicKey));
  assert.equal(statSync(file).mode & 0o777, 0o600);
  assert.throws(() => signerFor({ file, exportTo: file }), /would destroy/);
  assert.throws(
    () => signerFor({ file: join(folder, 'bad.pem') }),
    ({ message }) => /EC P-256/.test(message) && !/top secret/.test(message),
  );
});

test('a vector of an NF role that checks nothing is refused at its line', (t) => {
  const vector =
    'id: producer.own.empty\ntitle: Empty\nsteps:\n  - send: plain\n    expect: [{ requirement: echo-is-the-same }]\n';
  assert.throws(
    () => makePlan(resolveTarget({}), { vectors: [scratch(t, { 'v.yaml': vector })] }),
    /v\.yaml:5: this checks nothing/,
  );
});
