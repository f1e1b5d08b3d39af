import { createPrivateKey, type KeyObject } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { newSigningKey, signingAlgorithm, TokenSigner } from '../../mocks/token-signer.js';
import { causeOf, UsageError } from '../errors.js';
import { readText } from '../files/text.js';
import type { SigningKey } from './nf-schema.js';

const MAX_KEY_BYTES = 2 ** 20;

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
function privateKeyIn(file: string, create: boolean | undefined): KeyObject {
  if (!existsSync(file)) {
    if (!create)
      throw new UsageError(`The signing key ${file} does not exist. Correct the path, or add "create: true".`);
    write(file, newSigningKey().export({ type: 'pkcs8', format: 'pem' }), 0o600);
  }
  const key = parsed(readText(file, MAX_KEY_BYTES));
  if (key && signingAlgorithm(key)) return key;
  throw new UsageError(
    `${file} holds no usable signing key. Give a private key in PEM, without a passphrase: EC P-256, or RSA of 2048 bits or more.`,
  );
}

/** The signer that the target asks for, with its public key exported. */
export function signerFor({ file, create, exportTo, keyId }: SigningKey = {}): TokenSigner {
  const signer = new TokenSigner(file === undefined ? undefined : privateKeyIn(file, create), keyId);
  if (exportTo === undefined) return signer;
  if (existsSync(exportTo) && readText(exportTo, MAX_KEY_BYTES).includes('PRIVATE KEY')) {
    throw new UsageError(
      `${exportTo} holds a private key, which the export would destroy. Change lab.signingKey.exportTo.`,
    );
  }
  write(exportTo, signer.publicKey.export({ type: 'spki', format: 'pem' }), 0o644);
  return signer;
}
