import { createPrivateKey, randomUUID } from 'node:crypto';
import { decodeJwt, decodeProtectedHeader, type JWTHeaderParameters, type JWTPayload, SignJWT } from 'jose';
import { signAssertion } from '../../../mocks/assertion.js';
import type { Credential } from '../../../mocks/certificates.js';
import type { Lab } from '../../lab/lab.js';
import type { NrfPeer } from './peers.js';
import type { NrfStep } from './schema.js';

/** Well beyond the few minutes that RFC 7519 has in mind for clock skew. */
const LONG_AGO = 900;

let passingAuthority: Promise<Credential> | undefined;

/** The built-in NRF trusts no CA, so a lab without certificates makes one that it does not keep. */
async function credentialOf({ tls }: Lab, nfInstanceId: string, nfType: string): Promise<Credential> {
  if (tls) return tls.credentialOf(nfInstanceId, nfType);
  const { createAuthority, issueCertificate } = await import('../../../mocks/certificates.js');
  passingAuthority ??= createAuthority();
  return issueCertificate(await passingAuthority, nfInstanceId, [`urn:uuid:${nfInstanceId}`], [nfType]);
}

/** The same claims under a signature with one character changed. */
export function badlySigned(jws: string): string {
  return jws.replace(/\.([^.])([^.]*)$/, (_, first, rest) => `.${first === 'A' ? 'B' : 'A'}${rest}`);
}

/** A client credentials assertion that is right in all but the named way. */
export async function assertionOf(lab: Lab, nf: NrfPeer, kind: NonNullable<NrfStep['assertion']>): Promise<string> {
  const owner = kind === 'other-certificate' ? randomUUID() : nf.nfInstanceId;
  const credential = await credentialOf(lab, owner, nf.nfType);
  const valid = await signAssertion(credential, nf.nfInstanceId, 'UDM');
  if (kind === 'badly-signed') return badlySigned(valid);
  if (kind !== 'expired' && kind !== 'other-audience') return valid;
  const claims = decodeJwt(valid);
  const exp = Number(claims.iat) - LONG_AGO;
  const changes: JWTPayload = kind === 'expired' ? { iat: exp - 60, exp } : { aud: ['UDM'] };
  return new SignJWT({ ...claims, ...changes })
    .setProtectedHeader(decodeProtectedHeader(valid) as JWTHeaderParameters)
    .sign(createPrivateKey(credential.key));
}
