import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createAuthority, issueCertificate } from '../../dist/mocks/certificates.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { run, scratch } from '../support/cli.js';

test("the lab's servers and clients log the secrets of their sessions, for their owner only", async (t) => {
  const authority = await createAuthority();
  const { certificate, key } = await issueCertificate(authority, 'lab', ['127.0.0.1']);
  const files = ['server', 'client'].map((name) => join(scratch(t), name));
  t.after(() => delete process.env.SSLKEYLOGFILE);
  process.env.SSLKEYLOGFILE = files[0];
  const empty = { headers: [], body: Buffer.alloc(0) };
  const server = await listen({ host: '127.0.0.1', port: 0, tls: { cert: certificate, key } }, () => ({
    status: 204,
    ...empty,
  }));
  t.after(() => server.close());
  process.env.SSLKEYLOGFILE = files[1];
  const client = new Http2Client({ ca: authority.certificate });
  t.after(() => client.close());
  const authorityOf = `127.0.0.1:${server.port}`;
  await client.send(`https://${authorityOf}`, { method: 'GET', path: '/', authority: authorityOf, ...empty }, 60_000);
  const [served, sent] = files.map((file) => readFileSync(file, 'utf8').split('\n').sort());
  assert.match(sent.join('\n'), /^CLIENT_TRAFFIC_SECRET_0 [\da-f]{64} [\da-f]+$/m);
  assert.deepEqual(served, sent);
  assert.equal(statSync(files[0]).mode & 0o077, 0);
});

test('a run says where the keys go, and does not start if it cannot write them', async (t) => {
  const withLog = (SSLKEYLOGFILE) =>
    run(t, ['--grep', 'scp.correlation.imsi'], { env: { ...process.env, SSLKEYLOGFILE } });
  const file = join(scratch(t), 'keys');
  assert.ok((await withLog(file)).output.includes(`SSLKEYLOGFILE is set: the lab's TLS keys go to ${file}.`));
  const { code, output } = await withLog(join(file, 'below'));
  assert.match(output, /^error: Cannot write TLS keys to .* Change or unset SSLKEYLOGFILE\.\n$/);
  assert.equal(code, 2);
});
