import { gzipSync } from 'node:zlib';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Signal } from '../../sbi/http2-signals.js';
import { isJsonObject, parseJsonObject } from '../../sbi/json.js';
import {
  type HeaderLines,
  headerValue,
  type Message,
  NO_BODY,
  pathAndQuery,
  type Request,
  type Response,
  withHeader,
  withoutHeaders,
} from '../../sbi/message.js';
import { multipart } from '../../sbi/multipart.js';
import { emptyResponse, problemResponse } from '../../sbi/responses.js';
import { WireError } from '../../sbi/wire.js';
import type { Answer, Body, Part, RequestScript } from '../vectors/message-schema.js';

/** No two stretches are alike, and its characters take one to four bytes, so that a cut or a swap shows. */
function filler(bytes: number): string {
  const words: string[] = [];
  let left = bytes;
  for (let word = '0é€𝄞'; Buffer.byteLength(word) <= left; word = `${words.length}é€𝄞`) {
    words.push(word);
    left -= Buffer.byteLength(word);
  }
  return words.join('') + '.'.repeat(Math.max(0, left));
}

function filledUp(json: unknown, size: number | undefined): string {
  if (!size || !isJsonObject(json)) return JSON.stringify(json);
  const empty = Buffer.byteLength(JSON.stringify({ ...json, filler: '' }));
  return JSON.stringify({ ...json, filler: filler(size - empty) });
}

function contentOf({ json, text, hex, size = 0, mediaType, contentId }: Part): Message {
  const [body, usualType] =
    json !== undefined
      ? [Buffer.from(filledUp(json, size)), 'application/json']
      : text !== undefined
        ? [Buffer.from(text), 'text/plain']
        : [
            hex ? Buffer.from(hex, 'hex') : Buffer.from(Uint8Array.from({ length: size }, (_, at) => at + (at >> 8))),
            'application/octet-stream',
          ];
  const headers: HeaderLines = [['content-type', mediaType ?? usualType]];
  return { headers: contentId ? [...headers, ['content-id', contentId]] : headers, body };
}

/** A body with its Content-Type and Content-Encoding. */
export function bodyOf(script: Body, usual: Message = { headers: [], body: NO_BODY }): Message {
  if (script === 'none') return { headers: [], body: NO_BODY };
  const { parts, gzip, ...part } = script;
  const mediaType = headerValue(usual, 'content-type');
  const hasOwn = [part.json, part.text, part.hex].some((one) => one !== undefined);
  const base = part.size ? { json: parseJsonObject(usual.body) } : { hex: usual.body.toString('hex') };
  const { headers, body } = parts
    ? multipart(parts.map(contentOf))
    : contentOf(hasOwn ? part : { ...base, ...(('hex' in base || base.json) && { mediaType }), ...part });
  return gzip ? { headers: [...headers, ['content-encoding', 'gzip']], body: gzipSync(body) } : { headers, body };
}

function withScript<Usual extends Message>(
  usual: Usual,
  { body, headers = {} }: Pick<Answer, 'body' | 'headers'>,
): Usual {
  const content = body && bodyOf(body, usual);
  const lines = content ? [...withoutHeaders(usual.headers, 'content-type'), ...content.headers] : usual.headers;
  return {
    ...usual,
    ...content,
    headers: Object.entries(headers).reduce((all, [name, values]) => withHeader(all, name, ...values), lines),
  };
}

/** The request that a step's action would send, as the step changes it. */
export function scriptedRequest(usual: Request, script: RequestScript, { prefix }: Pick<ApiRoot, 'prefix'>): Request {
  const own = pathAndQuery(usual);
  const query = script.query ?? (script.path ? '' : own.query);
  const path = (script.path ? prefix + script.path : own.path) + (query && `?${query}`);
  return withScript({ ...usual, method: script.method ?? usual.method, path }, script);
}

/** An answer, and what the peer does on the connection first. */
export type ScriptedResponse = Response & { http2?: Signal };

export const leavesUnprocessed = ({ http2 }: Answer): boolean =>
  http2 === 'refused-stream' || http2 === 'goaway-unprocessed';

/** A peer's usual answer, as the step changes it. `server` is the peer's name on its errors. */
export function scriptedAnswer(usual: Response, script: Answer, server: string): ScriptedResponse {
  const { status = usual.status, cause, http2 } = script;
  if (script.resets) throw new WireError('reset', 'the mock reset the stream, as the case scripted');
  const base =
    script.status && status >= 400
      ? problemResponse(status, { cause }, [['server', server]])
      : script.status && (status >= 300 || status === 204)
        ? emptyResponse(status)
        : { ...usual, status };
  return { ...withScript(base, script), http2 };
}
