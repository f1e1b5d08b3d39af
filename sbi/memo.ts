const MOST_ENTRIES = 256;
const LONGEST_TEXT = 2000;

/** Many rules read the same value in turn, so the latest results are kept. A caller must not change one. */
export function memoized<Result>(read: (text: string) => Result): (text: string) => Result {
  let known = new Map<string, Result>();
  return (text) => {
    if (text.length > LONGEST_TEXT) return read(text);
    const kept = known.get(text);
    if (kept !== undefined || known.has(text)) return kept as Result;
    if (known.size >= MOST_ENTRIES) known = new Map();
    const result = read(text);
    known.set(text, result);
    return result;
  };
}
