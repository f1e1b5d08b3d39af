import { gunzipSync } from 'node:zlib';
import { headerValue, type Message } from '../message.js';

const LARGEST_CONTENT = 32 * 1024 * 1024;

/** The body with gzip, the coding that the SBI uses, undone. Undefined when it cannot be decoded. */
export function decodedBody(message: Message): Buffer | undefined {
  const coding = headerValue(message, 'content-encoding')?.trim().toLowerCase();
  if (!coding || coding === 'identity') return message.body;
  if (coding !== 'gzip' && coding !== 'x-gzip') return undefined;
  try {
    return gunzipSync(message.body, { maxOutputLength: LARGEST_CONTENT });
  } catch {
    return undefined;
  }
}
