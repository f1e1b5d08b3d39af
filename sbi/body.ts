import { isDeepStrictEqual } from 'node:util';
import { type JsonObject, parseJson, parseJsonObject } from './json.js';
import { headerValue, type Message, mediaType } from './message.js';
import { partsOf } from './multipart.js';
import { decodedBody } from './schemas/content.js';

const plainBody = (message: Message): Buffer => decodedBody(message) ?? message.body;

function partsIn(message: Message): Message[] | undefined {
  if (!mediaType(message)?.startsWith('multipart/')) return undefined;
  return partsOf(headerValue(message, 'content-type') ?? '', plainBody(message));
}

/** The body with gzip undone, or the first part of a multipart one. */
export const rootOf = (message: Message): Buffer => partsIn(message)?.[0]?.body ?? plainBody(message);

export const jsonOf = (message: Message): JsonObject | undefined => parseJsonObject(rootOf(message));

/** Parsing rounds these, as does a system that parses and rewrites a body. */
const longNumbersIn = (body: Buffer): string[] => (body.toString('latin1').match(/\d{16,}/g) ?? []).sort();

/** Parsing also leaves only one of two members with the same name. */
const memberCount = (body: Buffer): number =>
  (body.toString('latin1').match(/"[^"\\]*(?:\\.[^"\\]*)*"\s*:?/g) ?? []).filter((text) => text.endsWith(':')).length;

export function hasRepeatedMember(body: Buffer): boolean {
  return memberCount(body) > memberCount(Buffer.from(JSON.stringify(parseJson(body) ?? null)));
}

function isSameData(one: Buffer, other: Buffer): boolean {
  if (one.equals(other)) return true;
  const json = parseJson(one);
  if (json === undefined || !isDeepStrictEqual(json, parseJson(other))) return false;
  return isDeepStrictEqual(longNumbersIn(one), longNumbersIn(other)) && memberCount(one) === memberCount(other);
}

/** Whether two bodies say the same, whatever their coding, boundary or layout of JSON. */
export function isSameContent(one: Message, other: Message): boolean {
  const isLabelledAlike = ['content-type', 'content-encoding'].every(
    (name) => headerValue(one, name) === headerValue(other, name),
  );
  if (isLabelledAlike && one.body.equals(other.body)) return true;
  const [parts, otherParts] = [partsIn(one), partsIn(other)];
  if (!parts || !otherParts) return !parts === !otherParts && isSameData(plainBody(one), plainBody(other));
  const labelsOf = (part: Message): unknown[] => [mediaType(part), headerValue(part, 'content-id')];
  return (
    isDeepStrictEqual(parts.map(labelsOf), otherParts.map(labelsOf)) &&
    parts.every(({ body }, index) => isSameData(body, otherParts[index]?.body ?? body))
  );
}
