import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, errorCode, UsageError } from '../errors.js';

/** Node's own recursive mkdir never returns on some virtual file systems. */
export function makeFolder(folder: string): void {
  if (existsSync(folder) && statSync(folder).isDirectory()) return;
  const parent = dirname(resolve(folder));
  if (parent !== resolve(folder) && !existsSync(parent)) makeFolder(parent);
  try {
    mkdirSync(folder);
  } catch (error) {
    // Shards that start together share a parent folder.
    if (errorCode(error) !== 'EEXIST' || !statSync(folder).isDirectory()) throw error;
  }
}

export function makeWritableFolder(folder: string, fix: string): void {
  try {
    makeFolder(folder);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UsageError(`Cannot write to ${folder}: ${causeOf(error)}. ${fix}`);
  }
}

/** A reader, or a crash, finds the old content or the new, never a part. */
export function writeWhole(file: string, content: string | Buffer): void {
  const partial = join(dirname(file), `.sbi-conform-${process.pid}.partial`);
  makeFolder(dirname(file));
  try {
    writeFileSync(partial, content);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}
