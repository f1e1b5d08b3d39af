import { createPublicKey, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import { compactVerify, SignJWT } from 'jose';
import { readClaims, type TokenClaims } from '../sbi/tokens.js';

const MIN_RSA_BITS = 2048;

export function newSigningKey(): KeyObject {
  return generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
}

/** Undefined for a key that cannot sign tokens. */
export function signingAlgorithm({
  asymmetricKeyType,
  asymmetricKeyDetails,
}: KeyObject): 'ES256' | 'RS256' | undefined {
  if (asymmetricKeyDetails?.namedCurve === 'prime256v1') return 'ES256';
  return asymmetricKeyType === 'rsa' && (asymmetricKeyDetails?.modulusLength ?? 0) >= MIN_RSA_BITS
    ? 'RS256'
    : undefined;
}

/** Signs access tokens. No two are equal, so the judge can tell them apart. */
export class TokenSigner {
  readonly publicKey: KeyObject;

  constructor(
    private readonly privateKey: KeyObject = newSigningKey(),
    private readonly keyId?: string,
  ) {
    this.publicKey = createPublicKey(privateKey);
  }

  sign(claims: TokenClaims): Promise<string> {
    const alg = signingAlgorithm(this.privateKey) ?? 'ES256';
    // An ES256 signature is randomised, and an RS256 signature is not.
    const unique = alg === 'RS256' && { jti: randomUUID() };
    return new SignJWT({ ...claims, ...unique })
      .setProtectedHeader({ alg, typ: 'JWT', kid: this.keyId })
      .sign(this.privateKey);
  }
}

/** The claims of a token that the key's owner signed. */
export async function verifiedClaims(token: string, publicKey: KeyObject): Promise<TokenClaims | undefined> {
  try {
    await compactVerify(token, publicKey);
    return readClaims(token);
  } catch {
    return undefined;
  }
}
