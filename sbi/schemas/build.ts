import type { JsonObject } from '../json.js';

/** A JSON Schema. A `title` is a noun phrase that completes "must be …" in a problem sentence. */
export type Schema = JsonObject;
export type Members = Record<string, Schema>;

export const anything: Schema = {};
export const anyObject: Schema = { type: 'object' };
export const text: Schema = { type: 'string' };
export const flag: Schema = { type: 'boolean' };
export const integer: Schema = { type: 'integer' };
export const onlyTrue: Schema = { type: 'boolean', enum: [true] };

/** Later releases add values, and a receiver ignores those it does not know (TS 29.500 6.6.2). */
export const extensibleEnum: Schema = text;

export function closedEnum(...values: string[]): Schema {
  return { type: 'string', enum: values };
}

export function matching(title: string, wholeValuePattern: string): Schema {
  return { type: 'string', title, pattern: `^(?:${wholeValuePattern})$` };
}

export function between(minimum: number, maximum: number): Schema {
  return { type: 'integer', minimum, maximum };
}

export function listOf(items: Schema, minItems = 1): Schema {
  return { type: 'array', items, minItems };
}

export function mapOf(values: Schema, minProperties = 1): Schema {
  return { type: 'object', additionalProperties: values, minProperties };
}

/** Always open to further members, which is what lets vendor extensions through (TS 29.500 6.6.3). */
export function object(mandatory: Members, optional: Members = {}, rules: Schema = {}): Schema {
  return { type: 'object', properties: { ...mandatory, ...optional }, required: Object.keys(mandatory), ...rules };
}

/** Members of one type, from names separated by white space. */
export function each(names: string, schema: Schema): Members {
  return Object.fromEntries((names.match(/\S+/g) ?? []).map((name) => [name, schema]));
}

export function atLeastOneOf(...names: string[]): Schema {
  return { anyOf: names.map((name) => ({ required: [name] })) };
}

export function exactlyOneOf(...names: string[]): Schema {
  return { oneOf: names.map((name) => ({ required: [name] })) };
}

export function notTogether(...names: string[]): Schema {
  return { not: { required: names } };
}
