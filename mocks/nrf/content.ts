import { createHash } from 'node:crypto';
import jsonPatch, { type Operation } from 'fast-json-patch';
import { type JsonObject, parseJson, parseJsonObject } from '../../sbi/json.js';
import { type HeaderLines, headerValue, type Request } from '../../sbi/message.js';
import { decodedBody, hasKnownCoding } from '../../sbi/schemas/content.js';
import { checkPatch } from '../../sbi/schemas/patch.js';

/** The NRF keeps what it is sent, so it takes less than the wire does. */
const MAX_CONTENT_BYTES = 128 * 1024;
const MAX_PATCH_OPERATIONS = 500;

export const ACCEPTS_GZIP: HeaderLines = [['accept-encoding', 'gzip']];

/** An error, before the NRF has put its name to it. */
export class Refusal {
  constructor(
    readonly status: number,
    readonly problem: JsonObject,
    readonly headers: HeaderLines = [],
  ) {}
}

export const malformed = (detail: string): Refusal => new Refusal(400, { cause: 'INVALID_MSG_FORMAT', detail });
const TOO_LARGE = new Refusal(413, { detail: 'The content is too large.' });

/** The request with its content coding undone (TS 29.510 6.1.2.2.3, TS 29.500 6.9.2.1). */
export function decodedRequest(request: Request): Request | Refusal {
  if (request.body.length === 0) return request;
  if (!hasKnownCoding(request)) return new Refusal(415, { detail: 'The only content coding is gzip.' }, ACCEPTS_GZIP);
  const body = decodedBody(request);
  if (!body) return malformed('The body is not gzip.');
  return body.length > MAX_CONTENT_BYTES ? TOO_LARGE : { ...request, body };
}

export function operationsOf({ body }: Request): Operation[] | Refusal {
  const content = parseJson(body);
  const [problem] = checkPatch(content);
  if (problem) return malformed(problem);
  const operations = content as Operation[];
  return operations.length > MAX_PATCH_OPERATIONS ? TOO_LARGE : operations;
}

/** A copy with all the operations applied, or none. */
export function patched(document: JsonObject, operations: Operation[]): JsonObject | Refusal {
  let copy: unknown = structuredClone(document);
  for (const operation of operations) {
    try {
      copy = jsonPatch.applyOperation(copy, operation, true).newDocument;
    } catch {
      return new Refusal(409, { detail: `"${operation.op}" cannot be applied to ${operation.path}.` });
    }
    // Each copy can double the document.
    if (operation.op === 'copy' && JSON.stringify(copy).length > MAX_CONTENT_BYTES) return TOO_LARGE;
  }
  const text = JSON.stringify(copy);
  if (text.length > MAX_CONTENT_BYTES) return TOO_LARGE;
  return parseJsonObject(text) ?? malformed('The result is no object.');
}

export function entityTag(content: unknown): string {
  return `"${createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 16)}"`;
}

/** Whether a precondition names the tag. Undefined when the request has no such header. */
export function namesTag(request: Request, header: 'if-match' | 'if-none-match', tag: string): boolean | undefined {
  const tags = headerValue(request, header)?.split(',');
  return tags?.some((one) => ['*', tag, ...(header === 'if-none-match' ? [`W/${tag}`] : [])].includes(one.trim()));
}
