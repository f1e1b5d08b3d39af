import 'reflect-metadata';
import { createPrivateKey, KeyObject, webcrypto } from 'node:crypto';
import { isIP } from 'node:net';
import * as x509 from '@peculiar/x509';

/** A certificate and its private key, as PEM. */
export interface Credential {
  certificate: string;
  key: string;
}

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY_MS = 24 * 3600 * 1000;
const AUTHORITY_DAYS = 10 * 365;
/** The 3GPP profile allows an NF's certificate three years (TS 33.310). */
const CERTIFICATE_DAYS = 2 * 365;
/** RFC 9310. */
const NF_TYPES_OID = '1.3.6.1.5.5.7.1.34';
/** RFC 9509: the key may sign client credentials assertions. */
const JWT_USAGE_OID = '1.3.6.1.5.5.7.3.37';
const [SEQUENCE, IA5_STRING] = [0x30, 0x16];

async function newKeys(): Promise<{ keys: webcrypto.CryptoKeyPair; pem: string }> {
  const keys = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  return { keys, pem: KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString() };
}

/** Starts a day ago, for a peer whose clock is behind. */
function validity(days: number): { notBefore: Date; notAfter: Date } {
  return {
    notBefore: new Date(Date.now() - DAY_MS),
    notAfter: new Date(Date.now() + days * DAY_MS),
  };
}

export async function createAuthority(): Promise<Credential> {
  const { keys, pem } = await newKeys();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'CN=sbi-conform lab CA',
    ...validity(AUTHORITY_DAYS),
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return { certificate: `${certificate.toString('pem')}\n`, key: pem };
}

/** In DER, and in ascending order. */
function nfTypesExtension(nfTypes: string[]): x509.Extension {
  const tagged = (tag: number, content: Buffer): Buffer =>
    Buffer.from([tag, ...(content.length < 128 ? [] : [0x81]), content.length, ...content]);
  const items = [...new Set(nfTypes)].sort().map((type) => tagged(IA5_STRING, Buffer.from(type)));
  return new x509.Extension(NF_TYPES_OID, false, new Uint8Array(tagged(SEQUENCE, Buffer.concat(items))));
}

/** A certificate for servers and clients alike. Each name is a host name, an IP address or a urn:uuid. */
export async function issueCertificate(
  authority: Credential,
  commonName: string,
  names: string[],
  nfTypes: string[] = [],
): Promise<Credential> {
  const { keys, pem } = await newKeys();
  const issuer = new x509.X509Certificate(authority.certificate);
  const der = createPrivateKey(authority.key).export({ type: 'pkcs8', format: 'der' });
  const alternatives = [...new Set(names)].map((value) => ({
    type: isIP(value) ? ('ip' as const) : value.startsWith('urn:') ? ('url' as const) : ('dns' as const),
    value,
  }));
  const certificate = await x509.X509CertificateGenerator.create({
    subject: `CN=${commonName}`,
    issuer: issuer.subject,
    ...validity(CERTIFICATE_DAYS),
    publicKey: keys.publicKey,
    signingKey: await webcrypto.subtle.importKey('pkcs8', der, ALGORITHM, false, ['sign']),
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([
        x509.ExtendedKeyUsage.serverAuth,
        x509.ExtendedKeyUsage.clientAuth,
        JWT_USAGE_OID,
      ]),
      new x509.SubjectAlternativeNameExtension(alternatives),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
      ...(nfTypes.length > 0 ? [nfTypesExtension(nfTypes)] : []),
    ],
  });
  return { certificate: `${certificate.toString('pem')}\n`, key: pem };
}

/** Whether a certificate from an earlier run has these NF types, and a month to go. */
export function isCurrent(pem: string, nfTypes: string[]): boolean {
  const certificate = new x509.X509Certificate(pem);
  const hasTypes = certificate.getExtension(NF_TYPES_OID)?.equal(nfTypesExtension(nfTypes)) ?? false;
  return hasTypes && certificate.notAfter.getTime() > Date.now() + 30 * DAY_MS;
}
