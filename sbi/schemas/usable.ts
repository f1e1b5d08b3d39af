import { isJsonObject, type JsonObject } from '../json.js';
import type { Members, Schema } from './build.js';

type IsValid = (schema: Schema, value: unknown) => boolean;

/** The object with each flawed member mended or left out. It may still lack a mandatory one. */
export function usableMembers(schema: Schema, object: JsonObject, isValid: IsValid): JsonObject {
  const known = (schema.properties ?? {}) as Members;
  const members = Object.entries(object).map(([name, value]) => {
    const type = Object.hasOwn(known, name) ? known[name] : schema.additionalProperties;
    return [name, isJsonObject(type) ? usable(type, value, isValid) : value];
  });
  return Object.fromEntries(members.filter(([, value]) => value !== undefined));
}

function usable(schema: Schema, value: unknown, isValid: IsValid): unknown {
  if (isValid(schema, value)) return value;
  const { items } = schema;
  const mended =
    Array.isArray(value) && isJsonObject(items)
      ? value.map((item) => usable(items, item, isValid)).filter((item) => item !== undefined)
      : isJsonObject(value) && usableMembers(schema, value, isValid);
  return mended && isValid(schema, mended) ? mended : undefined;
}
