import type { JsonObject } from '../json.js';
import type { Schema } from './build.js';
import { SCHEMAS } from './catalogue.js';
import { usableMembers } from './usable.js';
import { Validator } from './validator.js';

export type SchemaName = keyof typeof SCHEMAS;

const validator = new Validator();

/** One sentence for each way in which the value departs from the type. */
export function checkSchema(type: SchemaName, value: unknown): string[] {
  return validator.check(SCHEMAS[type], value, type);
}

/** Whether a value fits one member of an object type. An unknown member may hold anything. */
export function isValidMember(type: SchemaName, member: string, value: unknown): boolean {
  const members = SCHEMAS[type].properties as Record<string, Schema>;
  return !Object.hasOwn(members, member) || validator.check(members[member] as Schema, value, member).length === 0;
}

/** The object without what departs from the type, down to the single member or item. */
export function usablePart(type: SchemaName, object: JsonObject): JsonObject {
  return usableMembers(SCHEMAS[type], object, (schema, value) => validator.accepts(schema, value));
}
