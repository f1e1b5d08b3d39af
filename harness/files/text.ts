import { readFileSync, statSync } from 'node:fs';
import { causeOf, UsageError } from '../errors.js';

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of its first ASCII character.
  if (bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

function readBytes(file: string, maxBytes: number): Buffer {
  try {
    if (statSync(file).size > maxBytes) throw new Error(`it is larger than ${maxBytes / 2 ** 20} MiB`);
    return readFileSync(file);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${causeOf(error)}. Check the path.`);
  }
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
