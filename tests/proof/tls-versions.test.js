import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, test } from 'node:test';
import { createServer } from 'node:tls';
import { createAuthority, issueCertificate } from '../../dist/mocks/certificates.js';
import { outside } from '../nf/support.js';
import { examine, explained, unmet } from '../support/examine.js';

const authority = await createAuthority();
const { certificate, key } = await issueCertificate(authority, 'both', ['127.0.0.1']);

/** The TLS settings of a front, and what each must miss. */
const FRONTS = [
  ['that offers TLS 1.2 and 1.3', {}, []],
  ['without TLS 1.3', { maxVersion: 'TLSv1.2' }, ['offers-current-tls']],
  ['without TLS 1.2', { minVersion: 'TLSv1.3' }, ['offers-current-tls']],
  ['with TLS 1.1', { minVersion: 'TLSv1.1', ciphers: 'ALL:@SECLEVEL=0' }, ['refuses-old-tls']],
];

async function frontBefore(t, { origin }, settings) {
  const front = createServer({ cert: certificate, key, ALPNProtocols: ['h2'], ...settings }, (outer) => {
    const inner = connect(new URL(origin).port, '127.0.0.1');
    for (const socket of [outer, inner])
      socket.on('error', () => undefined).on('close', () => [outer, inner].map((one) => one.destroy()));
    outer.pipe(inner).pipe(outer);
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  t.after(() => front.close());
  return `https://127.0.0.1:${front.address().port}`;
}

describe('TLS versions', { concurrency: 4 }, () => {
  for (const role of ['scp', 'producer', 'consumer', 'nrf']) {
    for (const [name, settings, misses] of FRONTS) {
      test(`the ${role} behind a front ${name} misses ${misses.join() || 'nothing'}`, async (t) => {
        const { system, file } = await outside(t, role);
        file[role].url = await frontBefore(t, system.apiRoot, settings);
        const tls = { certificate, key, ca: authority.certificate, mocks: false };
        const { cases } = await examine({ role, file: { ...file, tls, timeouts: {} }, grep: `${role}.tls.` });
        const own = cases.filter(({ id }) => id.includes('.tls.'));
        const missed = own.flatMap(unmet).map(({ requirement }) => requirement.replace(`${role}-`, ''));
        assert.deepEqual(missed, misses, explained(own).join('\n'));
        assert.equal(
          own.filter(({ verdict }) => verdict === 'pass').length,
          2 - misses.length,
          explained(own).join('\n'),
        );
      });
    }
  }
});
