import { type HeaderLines, type Message, NO_BODY } from '../../sbi/message.js';
import type { Call, Operation } from '../target/nf-schema.js';

const BOUNDARY = 'sbi-conform-part';

export const serviceOf = ({ path }: Operation): string => path.split('/')[1] ?? '';

/** The end of the API URI, such as /nudm-sdm/v2. */
export const apiOf = ({ path }: Operation): string => path.split('/', 3).join('/');

export const scopesFor = (operation: Operation, call: Call = operation): string[] =>
  call.scope ? [serviceOf(operation), call.scope] : [serviceOf(operation)];

export function scriptedLines(headers: Record<string, string[]> = {}): HeaderLines {
  return Object.entries(headers).flatMap(
    ([name, values]): HeaderLines => values.map((value) => [name.toLowerCase(), value]),
  );
}

/** The call's body and its Content-Type. `json` stands in for the JSON text. */
export function contentOf(
  { body, binaryPart, mediaType = 'application/json' }: Call,
  json = JSON.stringify(body),
): Message {
  if (body === undefined) return { headers: [], body: NO_BODY };
  if (!binaryPart) return { headers: [['content-type', mediaType]], body: Buffer.from(json) };
  const binaryHead = `Content-Type: ${binaryPart.mediaType}\r\nContent-Id: ${binaryPart.contentId}`;
  return {
    headers: [['content-type', `multipart/related; boundary=${BOUNDARY}; type="${mediaType}"`]],
    body: Buffer.concat([
      Buffer.from(
        `--${BOUNDARY}\r\nContent-Type: ${mediaType}\r\n\r\n${json}\r\n--${BOUNDARY}\r\n${binaryHead}\r\n\r\n`,
      ),
      Buffer.from(binaryPart.hex, 'hex'),
      Buffer.from(`\r\n--${BOUNDARY}--\r\n`),
    ]),
  };
}
