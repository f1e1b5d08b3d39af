import { createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { compactVerify, SignJWT } from 'jose';
import { readClaims, type TokenClaims } from '../sbi/tokens.js';

/** Signs access tokens. ES256 signatures are randomised, so no two tokens are equal and the judge can tell them apart. */
export class TokenSigner {
  readonly publicKey: KeyObject;

  constructor(private readonly privateKey: KeyObject = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey) {
    this.publicKey = createPublicKey(privateKey);
  }

  sign(claims: TokenClaims): Promise<string> {
    return new SignJWT({ ...claims }).setProtectedHeader({ alg: 'ES256', typ: 'JWT' }).sign(this.privateKey);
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
