import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { connect } from 'node:http2';
import { isIP } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { type ApiRoot, hostOf, portOf } from '../../sbi/api-root.js';
import { wireError } from '../../sbi/wire.js';
import type { Lab } from '../lab/lab.js';
import { accepts } from '../target/launch/launch.js';
import { failed, type Hop, note, ok } from './hop.js';

function tlsHop(socket: TLSSocket): Hop {
  if (!socket.authorized) return note('TLS', `Verification is off, and would fail: ${socket.authorizationError}.`);
  return ok('TLS', `${socket.getProtocol()}; the certificate is valid until ${socket.getPeerCertificate().valid_to}`);
}

async function handshake(root: ApiRoot, lab: Lab): Promise<Hop[]> {
  const secure = root.origin.startsWith('https');
  const session = connect(root.origin, lab.tls?.client);
  const signal = AbortSignal.timeout(lab.target.answerMs);
  let tls: Hop | undefined = secure ? undefined : ok('TLS', 'not used');
  const closed = once(session, 'close').then(() => Promise.reject(new Error('it closed the connection')));
  session.once('connect', (_, socket) => {
    tls ??= tlsHop(socket as TLSSocket);
  });
  try {
    await Promise.race([once(session, 'remoteSettings', { signal }), closed]);
    return [tls as Hop, ok('HTTP/2', 'it sent its settings')];
  } catch (error) {
    const { kind, message } = wireError(error);
    const seen = signal.aborted ? 'it stayed silent' : message;
    if (kind === 'tls' || !tls) {
      const fix =
        "Check that it serves TLS on this port, that tls.ca holds its certificate's CA, that the certificate names this host, and that it trusts the lab's certificate.";
      return [failed('TLS', `No secure connection: ${seen}. ${fix}`)];
    }
    const fix = secure
      ? "Check that it offers h2 by ALPN, and that it trusts the lab's client certificate."
      : 'Turn on cleartext HTTP/2 with prior knowledge, or write https if it expects TLS.';
    return [tls, failed('HTTP/2', `No HTTP/2 connection: ${seen}. ${fix}`)];
  } finally {
    closed.catch(() => undefined);
    session.on('error', () => undefined).destroy();
  }
}

/** The hops from the lab to a system, up to the first that fails. */
export async function* networkHops(root: ApiRoot, lab: Lab): AsyncGenerator<Hop> {
  const host = hostOf(root);
  const found = await lookup(host).catch(() => undefined);
  if (!found)
    return yield failed('name resolution', `${host} does not resolve. Correct it, or add it to DNS or the hosts file.`);
  yield ok('name resolution', isIP(host) ? `${host} is an address` : `${host} is ${found.address}`);
  if (!(await accepts(root, lab.target.answerMs))) {
    return yield failed(
      'TCP',
      `Nothing accepts connections at ${root.authority}. Start the system, correct the port, or open it in the firewall.`,
    );
  }
  yield ok('TCP', `port ${portOf(root)} is open`);
  yield* await handshake(root, lab);
}
