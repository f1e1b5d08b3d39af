const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/**
 * For each offset: where a comment that is open there ends, or 0 if it never does (RFC 5322, 3.2.2).
 * Filled from the right, so that nesting costs neither recursion nor a second scan.
 */
export function commentEnds(text: string): Int32Array {
  const ends = new Int32Array(text.length + 3);
  const endFrom = (offset: number): number => ends[offset] ?? 0;
  const isFold = (offset: number): boolean => text.startsWith('\r\n', offset) && isBlank(text[offset + 2]);
  // Where the blanks end, and where blanks and folded lines end, seen from the current offset.
  let afterBlanks = text.length;
  let afterFolds = text.length;

  for (let offset = text.length - 1; offset >= 0; offset--) {
    const character = text[offset];
    if (isBlank(character)) {
      if (!isBlank(text[offset + 1])) afterBlanks = offset + 1;
      if (afterBlanks === offset + 1 && !isFold(offset + 1)) afterFolds = offset + 1;
      ends[offset] = endFrom(afterFolds);
    } else if (isFold(offset)) {
      // White space that starts with a line break may hold only that one.
      ends[offset] = isFold(afterBlanks) ? 0 : endFrom(afterBlanks);
    } else if (character === ')') {
      ends[offset] = offset + 1;
    } else if (character === '(') {
      const inner = endFrom(offset + 1);
      ends[offset] = inner && endFrom(inner);
    } else if (character === '\\') {
      ends[offset] = text.charCodeAt(offset + 1) < 128 ? endFrom(offset + 2) : 0;
    } else if (text.charCodeAt(offset) < 128 && character !== '\0' && character !== '\r' && character !== '\n') {
      ends[offset] = endFrom(offset + 1);
    }
  }
  return ends;
}
