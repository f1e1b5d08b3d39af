import { constants, type KeyObject, verify } from 'node:crypto';
import { parseJsonObject } from '../../../sbi/json.js';
import type { RecordedMessage } from '../model.js';

export type DecodedToken = NonNullable<RecordedMessage['tokens']>[number];

/** The token's content, if one of the keys signed it. */
export function decodedIfSigned(token: string, keys: KeyObject[]): DecodedToken | undefined {
  const parts = token.split('.');
  const [header, claims] = parts.slice(0, 2).map((part) => parseJsonObject(Buffer.from(part, 'base64url')));
  if (!header || !claims || parts.length !== 3) return undefined;
  const algorithm = String(header.alg);
  const signed = Buffer.from(parts.slice(0, 2).join('.'));
  const signature = Buffer.from(parts[2] ?? '', 'base64url');
  const padding = algorithm.startsWith('PS') ? constants.RSA_PKCS1_PSS_PADDING : undefined;
  const verifies = (key: KeyObject): boolean => {
    try {
      return verify(`sha${algorithm.slice(2)}`, signed, { key, padding, dsaEncoding: 'ieee-p1363' }, signature);
    } catch {
      return false;
    }
  };
  return keys.some(verifies) ? { header, claims } : undefined;
}
