import type { JsonObject } from '../../sbi/json.js';
import type { HeaderLines, Request } from '../../sbi/message.js';
import { decodedBody, hasKnownCoding } from '../../sbi/schemas/content.js';

/** The NRF keeps what it is sent, so it takes less than the wire does. */
const MAX_CONTENT_BYTES = 128 * 1024;

export const ACCEPTS_GZIP: HeaderLines = [['accept-encoding', 'gzip']];

/** An error, before the NRF has put its name to it. */
export interface Refusal {
  status: number;
  problem: JsonObject;
  headers?: HeaderLines;
}

/** The request with its content coding undone (TS 29.510 6.1.2.2.3, TS 29.500 6.9.2.1). */
export function decodedRequest(request: Request): Request | Refusal {
  if (request.body.length === 0) return request;
  if (!hasKnownCoding(request))
    return { status: 415, problem: { detail: 'The only content coding is gzip.' }, headers: ACCEPTS_GZIP };
  const body = decodedBody(request);
  if (!body) return { status: 400, problem: { cause: 'INVALID_MSG_FORMAT', detail: 'The body is not gzip.' } };
  if (body.length > MAX_CONTENT_BYTES) return { status: 413, problem: { detail: 'The body is too large.' } };
  return { ...request, body };
}
