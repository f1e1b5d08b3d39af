export type JsonObject = Record<string, unknown>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The objects in a list. None if it is no list. */
export function objectsIn(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isJsonObject) : [];
}

/** Far beyond any SBI type. Deeper values would overflow the stack of whatever compares or prints them. */
const MAX_JSON_DEPTH = 64;

/** What to say of a text that `parseJson` refuses. */
export const NOT_JSON = `is not JSON, or nests more than ${MAX_JSON_DEPTH} levels deep`;

/** Makes a parsed value safe to put into text, and says whether it is shallow enough. */
function tame(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  // A member of this name hides the method, and String() would throw.
  if (Object.hasOwn(value, 'toString'))
    Object.defineProperty(value, Symbol.toPrimitive, { value: () => '[object Object]' });
  return depth <= MAX_JSON_DEPTH && Object.values(value).every((member) => tame(member, depth + 1));
}

/** Undefined when the text is not JSON, or is nested too deeply. */
export function parseJson(text: string | Buffer): unknown {
  // Throwing is slow, and most messages have no body or no token.
  if (text.length === 0) return undefined;
  try {
    const value: unknown = JSON.parse(text.toString());
    return tame(value, 1) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function parseJsonObject(text: string | Buffer): JsonObject | undefined {
  const value = parseJson(text);
  return isJsonObject(value) ? value : undefined;
}
