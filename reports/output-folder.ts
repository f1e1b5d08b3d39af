import { existsSync, lstatSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { causeOf, errorCode, UsageError } from '../harness/errors.js';
import { makeWritableFolder } from '../harness/files/write-file.js';
import { parseJsonObject } from '../sbi/json.js';

/** Stands in every file that the suite may later replace. Unlike a list of files, it survives being copied about. */
export const MARK = 'Written by sbi-conform';
export const CHOOSE_ANOTHER = 'Choose another folder with --out.';

const MARK_IN_JSON = /"tool":\s*\{\s*"name":\s*"sbi-conform"/;
const LOCK_FILE = '.sbi-conform.lock';

/** Whether something is there that the suite did not write. */
export function isForeign(file: string): boolean {
  const entry = lstatSync(file, { throwIfNoEntry: false });
  if (!entry?.isFile()) return entry !== undefined;
  const content = readFileSync(file, 'latin1');
  return !content.includes(MARK) && !MARK_IN_JSON.test(content);
}

/** Turns a failure of the file system into one sentence. */
export function writingTo<Value>(folder: string, write: () => Value): Value {
  try {
    return write();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    throw new UsageError(`Cannot write to ${folder}: ${causeOf(error)}. ${CHOOSE_ANOTHER}`);
  }
}

export function requireReplaceable(folder: string, names: string[]): void {
  const foreign = names.map((name) => join(folder, name)).find(isForeign);
  if (foreign)
    throw new UsageError(
      `sbi-conform did not write ${foreign}, and will not replace it. Move it, or choose another folder with --out.`,
    );
}

function hasEnded(holder: Record<string, unknown> | undefined): boolean {
  if (holder?.host !== hostname() || typeof holder.pid !== 'number' || holder.pid < 1) return false;
  try {
    // Signal 0 only asks whether the process exists. In a container, an earlier run may have had this run's number.
    return holder.pid === process.pid || !process.kill(holder.pid, 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** Keeps other runs out of the folder until this process ends. */
export function lockFolder(folder: string): void {
  makeWritableFolder(folder, CHOOSE_ANOTHER);
  const lock = join(folder, LOCK_FILE);
  if (existsSync(lock) && hasEnded(parseJsonObject(readFileSync(lock)))) rmSync(lock, { force: true });
  try {
    writeFileSync(lock, JSON.stringify({ pid: process.pid, host: hostname() }), { flag: 'wx' });
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    throw new UsageError(
      `Another run is writing to ${folder}. Wait for it, choose another folder with --out, or, if it has ended, delete ${lock}.`,
    );
  }
  process.once('exit', () => rmSync(lock, { force: true }));
}
