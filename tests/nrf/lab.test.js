import assert from 'node:assert/strict';
import { X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Lab } from '../../dist/harness/lab/lab.js';
import { tlsOf } from '../../dist/harness/lab/tls.js';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { issueCertificate } from '../../dist/mocks/certificates.js';
import { startReferenceScp } from '../../dist/mocks/reference/scp/server.js';
import { apiRootAt, apiRootUri } from '../../dist/sbi/api-root.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { headerValue } from '../../dist/sbi/message.js';
import { emptyResponse } from '../../dist/sbi/responses.js';
import { freePort, scratch, serve } from '../support/cli.js';
import { caseOf, examine, explained, withVerdict } from '../support/examine.js';
import { targetFile } from '../support/targets.js';
import { content, discovery, pathOf, profile, request, SUBSCRIPTIONS, service } from './support.js';

const CASE = 'scp.denial.nrf-refuses';
const select = ({ id }) => id === CASE;

function assertClean(results) {
  assert.deepEqual(explained(withVerdict(results, 'fail', 'warn', 'inconclusive')), []);
  assert.equal(caseOf(results, CASE).verdict, 'pass');
}

async function scpFor(t, nrf, options) {
  const scp = await startReferenceScp({ port: 0, nrf, ...options });
  t.after(scp.stop);
  return { url: apiRootUri(scp.apiRoot) };
}

function clientFor(t, origin) {
  const client = new Http2Client();
  t.after(() => client.close());
  return (sent) => client.send(origin, { ...sent, authority: new URL(origin).host }, 5000);
}

test('an SCP with real timers that subscribes once passes one run after another, below a prefix', async (t) => {
  const nrfPort = await freePort();
  const scp = await scpFor(t, apiRootAt('http', '127.0.0.1', nrfPort, '/nrf'), { style: 'unhurried' });
  const stateFile = join(scratch(t), 'state.json');
  for (const _ of [1, 2])
    assertClean(await examine({ file: { scp, lab: { nrfPort, nrf: { prefix: '/nrf', stateFile } } }, select }));
  assert.equal(JSON.parse(readFileSync(stateFile)).subscriptions.length, 1);
});

test('a subscription that the system has forgotten is dropped, and not held against it', async (t) => {
  const [nrfPort, stateFile] = [await freePort(), join(scratch(t), 'state.json')];
  const lab = { nrfPort, nrf: { stateFile } };
  const forgetful = await listen({ host: '127.0.0.1', port: 0 }, () => emptyResponse(404));
  t.after(forgetful.close);
  const uri = `http://127.0.0.1:${forgetful.port}/old`;
  const earlier = await Lab.start(resolveTarget({ lab }));
  earlier.nrf.answer(request('POST', SUBSCRIPTIONS, { nfStatusNotificationUri: uri }));
  await earlier.stop();
  assert.match(readFileSync(stateFile, 'utf8'), /\/old/);
  assertClean(await examine({ file: { scp: await scpFor(t, apiRootAt('http', '127.0.0.1', nrfPort)), lab }, select }));
  assert.doesNotMatch(readFileSync(stateFile, 'utf8'), /\/old/);

  writeFileSync(stateFile, 'my notes');
  await assert.rejects(Lab.start(resolveTarget({ lab })), /does not hold the mock NRF's subscriptions/);
  assert.equal(readFileSync(stateFile, 'utf8'), 'my notes');
});

test("mocks serves the target's profiles and extra members, and names a registration's flaws", async (t) => {
  const udr = profile({ nfType: 'UDR', nfServices: [service('nudr-dr', { apiPrefix: 'http://127.0.0.1:9' })] });
  const extraMembers = { registration: { customInfo: { oauth2: true } }, token: { a: 1 }, discovery: { b: 2 } };
  const nrf = { profiles: [udr], extraMembers, heartbeatSeconds: 30, stateFile: 'state.json' };
  const target = targetFile(t, { scp: { url: 'http://127.0.0.1:9' }, lab: { nrfPort: await freePort(), nrf } });
  const mocks = await serve(t, ['mocks', ...target]);
  const send = clientFor(t, mocks.url);
  const result = content(await send(discovery({ 'target-nf-type': 'UDR' })));
  assert.deepEqual([result.nfInstances, result.b], [[udr], 2]);
  const form = `grant_type=client_credentials&nfInstanceId=${udr.nfInstanceId}&targetNfType=UDR&scope=nudr-dr`;
  assert.equal(content(await send(request('POST', '/oauth2/token', form))).a, 1);
  const udm = profile({ plmnList: null });
  const answer = await send(request('PUT', pathOf(udm), udm));
  assert.deepEqual([content(answer).customInfo, content(answer).heartBeatTimer], [{ oauth2: true }, 30]);
  assert.equal(headerValue(answer, 'location'), mocks.url + pathOf(udm));
  await mocks.said(/flaw: own-profile-valid: .*plmnList/);
});

test("a flaw in the target's own profile is an error that names it", () => {
  const udr = profile();
  for (const [profiles, message] of [
    [[{ ...udr, priority: 'high' }], /priority.*Correct the profile/],
    [[{ nfType: 'UDR' }], /nfInstanceId/],
    [[udr, udr], /an earlier profile/],
  ])
    assert.throws(() => resolveTarget({ lab: { nrf: { profiles } } }), message);
});

test('certificates follow the 3GPP profile, and an older one is replaced under the same CA', async (t) => {
  const [folder, systemInstanceId] = [scratch(t), profile().nfInstanceId];
  const file = { scp: { url: 'https://127.0.0.1:9' }, tls: { folder, systemInstanceId } };
  const tls = await tlsOf(resolveTarget(file));
  const typesOid = '06082b06010505070122';
  for (const [pem, id, types] of [
    [tls.generated.systemCertificate, systemInstanceId, '040730051603534350'],
    [(await tls.credentialOf(systemInstanceId, 'AMF')).certificate, systemInstanceId, '040730051603414d46'],
    [tls.server.cert, '', '041b30191603414d4616034e5246'],
  ]) {
    const { raw, subjectAltName, validFrom, validTo } = new X509Certificate(pem);
    assert.ok(raw.toString('hex').includes(typesOid + types));
    assert.ok(subjectAltName.includes(`URI:urn:uuid:${id}`));
    assert.ok(Date.parse(validTo) - Date.parse(validFrom) <= 3 * 365 * 24 * 3600 * 1000);
  }
  const again = async () => (await tlsOf(resolveTarget(file))).generated;
  assert.deepEqual(await again(), tls.generated);
  const authority = { certificate: tls.generated.ca, key: readFileSync(join(folder, 'ca-key.pem'), 'utf8') };
  const older = await issueCertificate(authority, 'system under test', ['127.0.0.1']);
  writeFileSync(join(folder, 'system.pem'), older.certificate);
  writeFileSync(join(folder, 'system-key.pem'), older.key);
  const renewed = await again();
  assert.deepEqual([renewed.ca, renewed.systemCertificate === older.certificate], [tls.generated.ca, false]);
});

for (const [habit, resolves] of [
  ['connects to the address', true],
  ['looks the name up, and fails', false],
]) {
  test(`with https at an IP address, an SCP that calls a mock by its FQDN and ${habit} passes`, async (t) => {
    const [nrfPort, folder] = [await freePort(), scratch(t)];
    const file = {
      scp: { url: 'https://127.0.0.1:9' },
      tls: { folder },
      lab: { nrfPort, nrf: { stateFile: join(folder, 's') } },
    };
    const { ca, systemCertificate: cert, systemKey: key } = (await tlsOf(resolveTarget(file))).generated;
    const names = new Set();
    const lookup = (name, { all }, done) => {
      names.add(name);
      if (!resolves) return done(Object.assign(new Error(name), { code: 'ENOTFOUND' }));
      return all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4);
    };
    const scp = await scpFor(t, apiRootAt('https', '127.0.0.1', nrfPort), {
      tls: { ca, cert, key, lookup },
      choices: { prefersFqdn: true },
    });
    const results = await examine({
      file: { ...file, scp },
      select: ({ id }) => id === CASE || id.startsWith('scp.routing.'),
    });
    assertClean(results);
    assert.deepEqual([...names], ['mocks.sbi-conform.test']);
  });
}
