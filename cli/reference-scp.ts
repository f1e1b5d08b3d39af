import type { Command } from 'commander';
import { UsageError } from '../harness/errors.js';
import { checkedCredential, readPem } from '../harness/lab/tls.js';
import { checkedApiRoot } from '../harness/target/api-root.js';
import { NEXT_HOP_DOMAIN } from '../mocks/reference/scp/next-hop.js';
import type { ReferenceScpOptions } from '../mocks/reference/scp/server.js';

export interface ScpFlags {
  host?: string;
  bind?: string;
  prefix?: string;
  nextHop?: string;
  tlsCertificate?: string;
  tlsKey?: string;
  tlsCa?: string;
  mutual?: boolean;
  demandAssertion?: boolean;
}

export function addScpFlags(command: Command): Command {
  return command
    .optionsGroup('Options for the SCP:')
    .option('--host <address>', 'the address that it gives the NRF (default: 127.0.0.1)')
    .option('--bind <address>', 'the address that it listens on, if that differs')
    .option('--prefix <path>', 'its deployment prefix')
    .option('--next-hop <url>', `the SCP through which it reaches hosts under ${NEXT_HOP_DOMAIN}`)
    .option('--tls-certificate <pem>', 'its certificate, as server and as client: a file or PEM text')
    .option('--tls-key <pem>', "that certificate's key")
    .option('--tls-ca <pem>', 'the CA that it trusts')
    .option('--mutual', 'demand a client certificate')
    .option('--demand-assertion', 'demand a client credentials assertion');
}

function tlsOf({ tlsCertificate, tlsKey, tlsCa, mutual = false }: ScpFlags): ReferenceScpOptions['tls'] {
  if (!tlsCertificate && !tlsKey && !tlsCa && !mutual) return undefined;
  if (!tlsCertificate || !tlsKey) throw new UsageError('TLS needs both --tls-certificate and --tls-key.');
  const { certificate, key } = checkedCredential(
    readPem('--tls-certificate', tlsCertificate),
    readPem('--tls-key', tlsKey),
  );
  return { cert: certificate, key, ca: tlsCa && readPem('--tls-ca', tlsCa), requestCert: mutual };
}

export function scpOptions(flags: ScpFlags): Partial<ReferenceScpOptions> {
  const { host, bind, prefix, nextHop, demandAssertion } = flags;
  return {
    host,
    bind,
    prefix: prefix && `/${prefix}`.replace(/^\/+/, '/').replace(/\/+$/, ''),
    nextHop: nextHop === undefined ? undefined : checkedApiRoot(nextHop),
    tls: tlsOf(flags),
    choices: demandAssertion ? { demandsAssertion: true } : {},
  };
}
