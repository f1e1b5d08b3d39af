const EXCERPT_LENGTH = 60;

/** Escapes whatever could move a terminal's cursor or reorder a line. The escapes are also valid inside JSON. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}

/** A piece of a peer's text, fit to stand in a message. */
export function excerpt(text: string): string {
  return `'${printable(text.slice(0, EXCERPT_LENGTH))}${text.length > EXCERPT_LENGTH ? '…' : ''}'`;
}

/** Byte by byte and never failing, unlike decodeURIComponent. */
export function percentDecode(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Makes any text a token, as 5.2.3.1 prescribes. */
export function percentEncode(text: string): string {
  return text.replace(/[^\w!#$&'*+.^`|~-]+/g, (characters) =>
    Buffer.from(characters).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
