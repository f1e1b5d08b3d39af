import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { causeOf, UsageError } from '../errors.js';

const CHUNK_BYTES = 2 ** 16;

/** From the first two bytes. */
export function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of its first ASCII character.
  if (bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

/** Undefined if there are more. A pipe has no size to ask for, so the bytes are counted too. */
function readUpTo(descriptor: number, maxBytes: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  const chunks: Buffer[] = [];
  for (let total = 0; Math.max(size, total) <= maxBytes; ) {
    const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
    const count = readSync(descriptor, chunk);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(count < CHUNK_BYTES ? Buffer.from(chunk.subarray(0, count)) : chunk.subarray(0, count));
    total += count;
  }
  return undefined;
}

function readBytes(file: string, maxBytes: number): Buffer {
  let descriptor: number | undefined;
  let bytes: Buffer | undefined;
  try {
    descriptor = openSync(file, 'r');
    bytes = readUpTo(descriptor, maxBytes);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${causeOf(error)}. Check the path.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (bytes) return bytes;
  throw new UsageError(
    `Cannot read ${file}: it is larger than ${maxBytes / 2 ** 20} MiB. Check the path, or split the file.`,
  );
}

/** Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function readText(file: string, maxBytes: number): string {
  const bytes = readBytes(file, maxBytes);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\n');
    const line = lines.findIndex((text) => text.includes('\uFFFD')) + 1;
    throw new UsageError(`${file}:${line}: this line is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
  }
}
