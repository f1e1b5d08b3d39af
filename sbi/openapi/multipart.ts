import { mediaType } from '../message.js';
import { partsOf } from '../multipart.js';

/** The text of each JSON part of a multipart body; undefined when it cannot be split into parts. */
export function jsonParts(contentType: string, body: Buffer): string[] | undefined {
  return partsOf(contentType, body)
    ?.filter((part) => mediaType(part) === 'application/json')
    .map((part) => part.body.toString());
}
