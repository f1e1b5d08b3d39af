import { gunzipSync } from 'node:zlib';
import { headerValue, type Message } from '../message.js';

const LARGEST_CONTENT = 32 * 1024 * 1024;
/** Nobody needs more, and each layer may cost the largest content. */
const MOST_CODINGS = 2;

function codingsOf(message: Message): string[] {
  return (headerValue(message, 'content-encoding') ?? '')
    .split(',')
    .map((coding) => coding.trim().toLowerCase())
    .filter((coding) => coding !== '' && coding !== 'identity');
}

/** Whether the body is plain or in gzip, the coding that the SBI uses. */
export function hasKnownCoding(message: Message): boolean {
  const codings = codingsOf(message);
  return codings.length <= MOST_CODINGS && codings.every((coding) => coding === 'gzip' || coding === 'x-gzip');
}

/** The body with gzip undone. Undefined when it cannot be decoded. */
export function decodedBody(message: Message): Buffer | undefined {
  if (headerValue(message, 'content-encoding') === undefined) return message.body;
  if (!hasKnownCoding(message)) return undefined;
  try {
    return codingsOf(message).reduce((body) => gunzipSync(body, { maxOutputLength: LARGEST_CONTENT }), message.body);
  } catch {
    return undefined;
  }
}
