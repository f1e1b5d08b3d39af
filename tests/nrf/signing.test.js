import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { jwtVerify } from 'jose';
import { signerFor } from '../../dist/harness/target/signing-key.js';
import { SIGNING_ALGORITHMS } from '../../dist/mocks/token-signer.js';
import { scratch } from '../support/cli.js';
import { caseOf, examine } from '../support/examine.js';

test('each algorithm signs tokens that verify and differ, and must fit the key', async (t) => {
  t.mock.method(console, 'error', () => undefined);
  const file = join(scratch(t), 'rsa.pem');
  for (const algorithm of SIGNING_ALGORITHMS) {
    const signer = signerFor({ algorithm, ...(!algorithm.startsWith('ES') && { file, create: true }) });
    const token = await signer.sign({ scope: 'a' });
    assert.equal((await jwtVerify(token, signer.publicKey)).protectedHeader.alg, algorithm);
    assert.notEqual(await signer.sign({ scope: 'a' }), token);
  }
  assert.equal(signerFor({ file }).algorithm, 'RS256');
  assert.throws(() => signerFor({ file, algorithm: 'ES256' }), /cannot sign with ES256.*RS512/);
});

test("tokens that the user's key signed are warned of, masked, and still shown decoded", async (t) => {
  const warnings = t.mock.method(console, 'error', () => undefined).mock;
  const id = 'scp.denial.nrf-refuses';
  const select = (one) => one.id === id || one.id.startsWith('scp.challenge.');
  const JWT = /eyJ[\w-]+\.[\w-]+\.[\w-]+/;
  assert.match(JSON.stringify(await examine({ file: { lab: { signingKey: { algorithm: 'RS512' } } }, select })), JWT);
  assert.equal(warnings.callCount(), 0);

  const signingKey = { file: join(scratch(t), 'key.pem'), create: true };
  const results = await examine({ file: { lab: { signingKey } }, select });
  assert.deepEqual([results.verdict, caseOf(results, id).verdict], ['conformant', 'pass']);
  assert.doesNotMatch(JSON.stringify(results), /eyJ[\w-]{12}/);
  assert.ok(results.cases.some(({ messages }) => messages.some(({ tokens }) => tokens?.[0].claims.scope)));
  assert.match(results.target.notes.join(), /own key/);
  assert.match(warnings.calls[0].arguments[0], /^warning: .*key\.pem/);
});
