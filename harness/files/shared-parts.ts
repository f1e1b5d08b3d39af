import { isJsonObject, type JsonObject } from '../../sbi/json.js';

/** The same schema with each distinct object schema defined once, since ajv compiles a part again wherever it stands. */
export function withSharedParts(schema: JsonObject): JsonObject {
  const $defs: JsonObject = {};
  const names = new Map<string, string>();
  const share = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(share);
    if (!isJsonObject(node)) return node;
    const part = Object.fromEntries(Object.entries(node).map(([keyword, value]) => [keyword, share(value)]));
    if (node.type !== 'object' || !node.properties) return part;
    const text = JSON.stringify(part);
    const name = names.get(text) ?? `part${names.size}`;
    names.set(text, name);
    $defs[name] = part;
    return { $ref: `#/$defs/${name}` };
  };
  return { allOf: [share(schema)], $defs };
}
