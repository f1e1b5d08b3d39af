/** The text of each JSON part of a multipart body (RFC 2046 5.1.1); undefined when it cannot be split into parts. */
export function jsonParts(contentType: string, body: Buffer): string[] | undefined {
  const parameter = /;\s*boundary\s*=\s*(?:"([^"]+)"|([^;\s]+))/i.exec(contentType);
  if (!parameter) return undefined;
  // Latin-1 keeps the bytes of binary parts apart from their neighbours.
  const [, ...pieces] = `\r\n${body.toString('latin1')}`.split(`\r\n--${parameter[1] ?? parameter[2]}`);
  const closing = pieces.findIndex((piece) => piece.startsWith('--'));
  if (closing < 1) return undefined;
  return pieces.slice(0, closing).flatMap((piece) => {
    const blankLine = piece.indexOf('\r\n\r\n');
    if (blankLine < 0 || !/^content-type:\s*application\/json\s*(?:;|$)/im.test(piece.slice(0, blankLine))) return [];
    return [Buffer.from(piece.slice(blankLine + 4), 'latin1').toString()];
  });
}
