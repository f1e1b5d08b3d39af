import { createPublicKey, type KeyObject, randomUUID } from 'node:crypto';
import type { NfProfile } from '../../../sbi/profile.js';
import type { TokenClaims } from '../../../sbi/tokens.js';
import { verifiedClaims } from '../../token-signer.js';
import type { ReferenceNf } from '../nf-kit.js';

const KEY_HOLDER = 'CUSTOM_TOKEN_KEY';

type KeyProfile = NfProfile & { customInfo?: { publicKey: string } };

/** The standard leaves open how a producer gets its NRF's key. The reference producer looks for this profile. */
export function keyProfile(key: KeyObject): KeyProfile {
  const customInfo = { publicKey: key.export({ type: 'spki', format: 'pem' }).toString() };
  return {
    nfInstanceId: randomUUID(),
    nfType: KEY_HOLDER,
    nfStatus: 'REGISTERED',
    fqdn: 'key.sbi-conform.test',
    customInfo,
  };
}

/** Fetches the key each time, since each run may bring a new one. */
export async function trustedClaims(token: string, nf: ReferenceNf): Promise<TokenClaims | undefined> {
  const [profile]: KeyProfile[] = await nf.discover({ 'target-nf-type': KEY_HOLDER });
  return profile?.customInfo && verifiedClaims(token, createPublicKey(profile.customInfo.publicKey));
}
