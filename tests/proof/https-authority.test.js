import assert from 'node:assert/strict';
import dns from 'node:dns';
import { test } from 'node:test';
import { builtInCatalogue } from '../../dist/harness/vectors/catalogue.js';
import { createAuthority, issueCertificate } from '../../dist/mocks/certificates.js';
import { startReferenceScp } from '../../dist/mocks/reference/scp/server.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { freePort } from '../support/cli.js';
import { caseOf, examine } from '../support/examine.js';

const NEEDS_TLS = 'https-authority-is-an-fqdn';

const NAME = 'lab.sbi-conform.test';

test('with https, an address in the authority of a forwarded request is a miss, and a name is none', async (t) => {
  const { lookup } = dns;
  t.mock.method(dns, 'lookup', (host, ...rest) => lookup(host === NAME ? '127.0.0.1' : host, ...rest));
  const authority = await createAuthority();
  const { certificate, key } = await issueCertificate(authority, 'both', [NAME, '127.0.0.1']);
  const ca = authority.certificate;
  const isMet = async (faults) => {
    const nrfPort = await freePort();
    const nrf = apiRootAt('https', NAME, nrfPort);
    const scp = await startReferenceScp({
      port: 0,
      nrf,
      faults,
      tls: { cert: certificate, key, ca, requestCert: false },
    });
    t.after(scp.stop);
    const lab = { nrfPort, advertise: NAME, bind: '127.0.0.1' };
    const file = { scp: { url: scp.apiRoot.origin }, lab, tls: { certificate, key, ca } };
    const results = await examine({ file, select: ({ id }) => id === 'scp.routing.named-target' });
    return caseOf(results, 'scp.messages.hops').checks.find(({ requirement }) => requirement === NEEDS_TLS).met;
  };
  assert.equal(await isMet([]), true);
  assert.equal(await isMet(builtInCatalogue().requirement(NEEDS_TLS).faults), false);
});
