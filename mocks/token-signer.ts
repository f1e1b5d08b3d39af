import { createPublicKey, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import { compactVerify, SignJWT } from 'jose';
import { readClaims, type TokenClaims } from '../sbi/tokens.js';

const MIN_RSA_BITS = 2048;
const CURVES: Record<string, string> = { ES256: 'prime256v1', ES384: 'secp384r1', ES512: 'secp521r1' };

export const SIGNING_ALGORITHMS = [
  'ES256',
  'ES384',
  'ES512',
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
] as const;
export type SigningAlgorithm = (typeof SIGNING_ALGORITHMS)[number];

export function newSigningKey(algorithm: SigningAlgorithm = 'ES256'): KeyObject {
  const namedCurve = CURVES[algorithm];
  return (
    namedCurve ? generateKeyPairSync('ec', { namedCurve }) : generateKeyPairSync('rsa', { modulusLength: MIN_RSA_BITS })
  ).privateKey;
}

/** What a key can sign with, the usual one first. */
export function algorithmsOf({ asymmetricKeyType, asymmetricKeyDetails: details }: KeyObject): SigningAlgorithm[] {
  const isRsa = asymmetricKeyType === 'rsa' && (details?.modulusLength ?? 0) >= MIN_RSA_BITS;
  return SIGNING_ALGORITHMS.filter((name) => (name in CURVES ? CURVES[name] === details?.namedCurve : isRsa));
}

export interface SignerSettings {
  keyId?: string;
  algorithm?: SigningAlgorithm;
  /** The key is the user's, so its tokens may open doors outside the run. */
  isUsersKey?: boolean;
}

/** Signs access tokens. No two are equal, so the judge can tell them apart. */
export class TokenSigner {
  readonly publicKey: KeyObject;
  readonly algorithm: SigningAlgorithm;
  readonly isUsersKey: boolean;
  private readonly privateKey: KeyObject;
  private readonly keyId: string | undefined;

  constructor(privateKey?: KeyObject, { keyId, algorithm, isUsersKey = false }: SignerSettings = {}) {
    this.privateKey = privateKey ?? newSigningKey(algorithm);
    this.publicKey = createPublicKey(this.privateKey);
    this.algorithm = algorithm ?? algorithmsOf(this.privateKey)[0] ?? 'ES256';
    this.keyId = keyId;
    this.isUsersKey = isUsersKey;
  }

  sign(claims: TokenClaims): Promise<string> {
    // Of these signatures, only the RS ones are not randomised.
    const unique = this.algorithm.startsWith('RS') && { jti: randomUUID() };
    return new SignJWT({ ...claims, ...unique })
      .setProtectedHeader({ alg: this.algorithm, typ: 'JWT', kid: this.keyId })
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
