import { type HeaderLines, headerValue, type Message } from './message.js';

const BOUNDARY = 'sbi-conform-part';

const capitalized = (name: string): string => name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

/** A multipart/related body, whose first part is its root. */
export function multipart(parts: Message[]): Message {
  const framed = parts.flatMap(({ headers, body }) => {
    const head = headers.map(([name, value]) => `${capitalized(name)}: ${value}\r\n`).join('');
    return [Buffer.from(`--${BOUNDARY}\r\n${head}\r\n`), body, Buffer.from('\r\n')];
  });
  const rootType = parts[0] && headerValue(parts[0], 'content-type');
  return {
    headers: [['content-type', `multipart/related; boundary=${BOUNDARY}; type="${rootType}"`]],
    body: Buffer.concat([...framed, Buffer.from(`--${BOUNDARY}--\r\n`)]),
  };
}

/** The parts of a multipart body (RFC 2046 5.1.1). Undefined when it cannot be split into parts. */
export function partsOf(contentType: string, body: Buffer): Message[] | undefined {
  const parameter = /;\s*boundary\s*=\s*(?:"([^"]+)"|([^;\s]+))/i.exec(contentType);
  if (!parameter) return undefined;
  // Latin-1 keeps the bytes of binary parts apart from their neighbours.
  const [, ...pieces] = `\r\n${body.toString('latin1')}`.split(`\r\n--${parameter[1] ?? parameter[2]}`);
  const closing = pieces.findIndex((piece) => piece.startsWith('--'));
  if (closing < 1) return undefined;
  return pieces.slice(0, closing).map((piece) => {
    const blankLine = piece.indexOf('\r\n\r\n');
    const head = piece.slice(0, Math.max(0, blankLine));
    const headers: HeaderLines = [...head.matchAll(/^([^:\r\n]+):(.*)$/gm)].map(([, name = '', value = '']) => [
      name.toLowerCase(),
      value.trim(),
    ]);
    return { headers, body: Buffer.from(blankLine < 0 ? '' : piece.slice(blankLine + 4), 'latin1') };
  });
}
