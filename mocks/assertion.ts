import { createPrivateKey, X509Certificate } from 'node:crypto';
import { compactVerify, decodeProtectedHeader, SignJWT } from 'jose';
import { parseJsonObject } from '../sbi/json.js';
import type { Credential } from './certificates.js';

const LIFETIME_SECONDS = 300;
const EC_ALGORITHMS: Record<string, string> = { prime256v1: 'ES256', secp384r1: 'ES384', secp521r1: 'ES512' };

export function certificatesIn(pem: string): X509Certificate[] {
  return (pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? []).map(
    (one) => new X509Certificate(one),
  );
}

/** A client credentials assertion (TS 29.500 5.2.3.2.11). `aud` has the types of those who will check it. */
export function signAssertion(
  { certificate, key }: Credential,
  consumerId: string,
  aud: string[],
  time = Date.now(),
): Promise<string> {
  const privateKey = createPrivateKey(key);
  const alg = EC_ALGORITHMS[privateKey.asymmetricKeyDetails?.namedCurve ?? ''] ?? 'RS256';
  const x5c = certificatesIn(certificate).map(({ raw }) => raw.toString('base64'));
  const iat = Math.floor(time / 1000);
  return new SignJWT({ sub: consumerId, aud, iat, exp: iat + LIFETIME_SECONDS })
    .setProtectedHeader({ alg, typ: 'JWT', x5c })
    .sign(privateKey);
}

/** The consumer that an assertion names, if the certificate inside it signed it and is that consumer's. */
export async function assertedConsumer(assertion: string): Promise<string | undefined> {
  try {
    const certificate = new X509Certificate(Buffer.from(decodeProtectedHeader(assertion).x5c?.[0] ?? '', 'base64'));
    const { sub } = parseJsonObject(Buffer.from((await compactVerify(assertion, certificate.publicKey)).payload)) ?? {};
    return certificate.subjectAltName?.includes(`urn:uuid:${sub}`) ? String(sub) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether an assertion is for this type of NF, and has not expired. */
export function isInForce(assertion: string, nfType: string): boolean {
  const { aud, exp } = parseJsonObject(Buffer.from(assertion.split('.')[1] ?? '', 'base64url')) ?? {};
  return [aud].flat().includes(nfType) && Number(exp) * 1000 > Date.now();
}
