import assert from 'node:assert/strict';
import { createPrivateKey } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createAuthority, issueCertificate } from '../../dist/mocks/certificates.js';
import { cli, freePort, run, scratch, serve } from '../support/cli.js';
import { explained, withVerdict } from '../support/examine.js';
import { EVERY_HOP, generatedTlsFlags, targetFile } from '../support/targets.js';

const QUICK = { readySeconds: 0.5 };

async function scpWith(t, nrf, { certificate, key }, ca, ...flags) {
  const pem = [`--tls-certificate=${certificate}`, `--tls-key=${key}`, `--tls-ca=${ca}`];
  return (await serve(t, ['reference', 'scp', '--port', 0, '--nrf', nrf, ...pem, ...flags])).url;
}

test('from init to a passing run, with mutual TLS on every hop and a CA that lasts', async (t) => {
  const [cwd, port, nrfPort] = [scratch(t), await freePort(), await freePort()];
  const init = await cli(
    ['init', '--scp', `https://127.0.0.1:${port}/sbi/`, '--nrf-port', nrfPort, '--first-port', 19500, '--mutual'],
    { cwd },
  );
  assert.match(
    init.output,
    new RegExp(`NRF +https://127.0.0.1:${nrfPort}[\\s\\S]+ca\\.pem[\\s\\S]+TCP ${nrfPort} and 19500-19513`),
  );
  const file = (name) => join(cwd, 'lab-certificates', name);
  const ca = readFileSync(file('ca.pem'), 'utf8');
  assert.equal(statSync(file('ca-key.pem')).mode & 0o077, 0);
  const tls = generatedTlsFlags(cwd);
  await serve(t, [
    'reference',
    'scp',
    '--port',
    port,
    '--prefix',
    '/sbi',
    '--nrf',
    `https://127.0.0.1:${nrfPort}`,
    ...tls,
  ]);
  const doctor = await cli(['doctor', '--target', 'target.yaml'], { cwd });
  assert.match(doctor.output, /ok +TLS +TLSv1\.3/);
  assert.equal(doctor.code, 0, doctor.output);
  const { code, output } = await run(t, ['--target', 'target.yaml', '--profile', 'model-d'], { cwd });
  assert.equal(code, 0, output);
  assert.equal(readFileSync(file('ca.pem'), 'utf8'), ca);
});

test("the user's own CA and certificates, with the key and its passphrase from the environment", async (t) => {
  const [authority, stranger, nrfPort] = [await createAuthority(), await createAuthority(), await freePort()];
  const [own, scps] = [
    await issueCertificate(authority, 'lab', ['127.0.0.1']),
    await issueCertificate(authority, 'scp', ['127.0.0.1']),
  ];
  const url = await scpWith(t, `https://127.0.0.1:${nrfPort}`, scps, authority.certificate, '--mutual');
  const LAB_KEY = createPrivateKey(own.key).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: 'open sesame',
  });
  const options = { env: { ...process.env, LAB_KEY, PHRASE: 'open sesame' } };
  const target = (more) =>
    targetFile(
      t,
      {
        scp: { url },
        lab: { nrfPort },
        timeouts: QUICK,
        tls: {
          ca: 'ca.pem',
          certificate: 'lab.pem',
          key: `$\{LAB_KEY}`,
          passphrase: `$\{PHRASE}`,
          mutual: true,
          ...more,
        },
      },
      { 'ca.pem': authority.certificate, 'lab.pem': own.certificate, 'other.pem': stranger.certificate },
    );
  const trusted = await run(t, [...target({}), ...EVERY_HOP], options);
  assert.equal(trusted.code, 0, trusted.output);
  assert.doesNotMatch(JSON.stringify(trusted.results) + trusted.output, /PRIVATE KEY|open sesame|verification is off/);

  const doctor = await cli(['doctor', ...target({ ca: 'other.pem' })], options);
  assert.match(doctor.output, /The first hop that fails: TLS/);
  const untrusted = await run(t, [...target({ ca: 'other.pem' }), ...EVERY_HOP], options);
  assert.deepEqual([untrusted.code, explained(withVerdict(untrusted.results, 'pass', 'fail'))], [3, []]);
  const unverified = await run(t, [...target({ ca: 'other.pem', verify: false }), ...EVERY_HOP], options);
  assert.equal(unverified.code, 0, unverified.output);
  assert.match(readFileSync(join(unverified.out, 'compliance.md'), 'utf8'), /TLS verification is off/);

  for (const [more, env, message] of [
    [{ passphrase: 'wrong' }, options.env, /key cannot be read.*passphrase/],
    [{ certificate: 'other.pem' }, options.env, /key does not belong to the certificate/],
    [{}, process.env, /target\.yaml:\d+: the environment variable LAB_KEY is not set/],
  ]) {
    const { code, output } = await run(t, target(more), { env });
    assert.match(output, message);
    assert.equal(code, 2);
  }
});

test("an SCP that does not trust the lab's CA, or that the mocks do not trust, is told so", async (t) => {
  const [authority, nrfPort] = [await createAuthority(), await freePort()];
  const url = await scpWith(
    t,
    `https://127.0.0.1:${nrfPort}`,
    await issueCertificate(authority, 'scp', ['127.0.0.1']),
    authority.certificate,
  );
  const target = targetFile(
    t,
    { scp: { url }, lab: { nrfPort }, timeouts: QUICK, tls: { ca: 'ca.pem' } },
    { 'ca.pem': authority.certificate },
  );
  const { code, output } = await cli(['doctor', ...target]);
  assert.match(output, /failed +SCP to mock NRF.*TLS failed.*trusts the lab's CA/);
  assert.equal(code, 3);
});

test('an SCP that demands assertions is named as such, and passes once the target sends them', async (t) => {
  const nrfPort = await freePort();
  const { url } = await serve(t, [
    'reference',
    'scp',
    '--port',
    0,
    '--nrf',
    `http://127.0.0.1:${nrfPort}`,
    '--demand-assertion',
  ]);
  const target = (clientCredentials) =>
    targetFile(t, { scp: { url, clientCredentials }, lab: { nrfPort }, timeouts: QUICK });
  assert.match((await run(t, [...target(false), ...EVERY_HOP])).output, /set scp\.clientCredentials/);
  const { code, output, results } = await run(t, [
    ...target(true),
    '--grep',
    'scp.denial',
    '--exclude',
    'withheld',
    '--exclude',
    'granted',
  ]);
  assert.equal(code, 0, output);
  assert.deepEqual(
    withVerdict(results, 'not-applicable').map(({ id }) => id),
    ['scp.denial.consumer-id-missing', 'scp.denial.consumer-id-missing-after-a-challenge'],
  );
});
