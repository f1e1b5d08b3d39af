import { createPrivateKey, type KeyObject } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { algorithmsOf, newSigningKey, TokenSigner } from '../../mocks/token-signer.js';
import { printable } from '../../sbi/headers/index.js';
import { series } from '../../sbi/schemas/wording.js';
import { causeOf, UsageError } from '../errors.js';
import { readText } from '../files/text.js';
import type { SigningKey } from './nf-schema.js';

const MAX_KEY_BYTES = 2 ** 20;
const warnedOf = new Set<string>();

function write(file: string, pem: string | Buffer, mode: number): void {
  try {
    writeFileSync(file, pem, { mode });
  } catch (error) {
    throw new UsageError(`Cannot write the key ${file}: ${causeOf(error)}. Correct lab.signingKey.`);
  }
}

function parsed(pem: string): KeyObject | undefined {
  try {
    return createPrivateKey(pem);
  } catch {
    return undefined;
  }
}

/** No error quotes the file, since it may hold a private key. */
function privateKeyIn(file: string, { create, algorithm }: SigningKey): KeyObject {
  if (!existsSync(file)) {
    if (!create)
      throw new UsageError(`The signing key ${file} does not exist. Correct the path, or add "create: true".`);
    write(file, newSigningKey(algorithm).export({ type: 'pkcs8', format: 'pem' }), 0o600);
  }
  const key = parsed(readText(file, MAX_KEY_BYTES));
  const possible = key ? algorithmsOf(key) : [];
  if (!key || possible.length === 0) {
    throw new UsageError(
      `${file} holds no usable signing key. Give a private key in PEM, without a passphrase: EC P-256, P-384 or P-521, or RSA of 2048 bits or more.`,
    );
  }
  if (algorithm && !possible.includes(algorithm)) {
    throw new UsageError(
      `The key in ${file} cannot sign with ${algorithm}. Give another file, or set lab.signingKey.algorithm to ${series(possible, 'or')}.`,
    );
  }
  return key;
}

/** Each role's lab makes a signer of its own. */
function warnOnce(file: string): void {
  if (warnedOf.has(file)) return;
  warnedOf.add(file);
  const risk = 'The mock NRF gives such a token to whoever asks, so use a key that no live NF trusts.';
  console.error(`warning: The lab signs tokens with the key in ${printable(file)}. ${risk}`);
}

/** The signer that the target asks for, with its public key exported. */
export function signerFor(settings: SigningKey = {}): TokenSigner {
  const { file, exportTo, keyId, algorithm } = settings;
  const key = file === undefined ? undefined : privateKeyIn(file, settings);
  const signer = new TokenSigner(key, { keyId, algorithm, isUsersKey: key !== undefined });
  if (file !== undefined) warnOnce(file);
  if (exportTo === undefined) return signer;
  if (existsSync(exportTo) && readText(exportTo, MAX_KEY_BYTES).includes('PRIVATE KEY')) {
    throw new UsageError(
      `${exportTo} holds a private key, which the export would destroy. Change lab.signingKey.exportTo.`,
    );
  }
  write(exportTo, signer.publicKey.export({ type: 'spki', format: 'pem' }), 0o644);
  return signer;
}
