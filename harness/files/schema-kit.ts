import {
  type Static,
  type TArray,
  type TObject,
  type TProperties,
  type TSchema,
  type TUnsafe,
  Type,
} from '@sinclair/typebox';

export type { Static };

export const optional = Type.Optional.bind(Type) as typeof Type.Optional;

/** An object that allows no other member, so that a misspelt name is an error. */
export function record<Members extends TProperties>(members: Members, description?: string): TObject<Members> {
  return Type.Object(members, { additionalProperties: false, description });
}

export function oneOf<const Value extends string | number>(
  values: readonly Value[],
  description?: string,
): TUnsafe<Value> {
  return Type.Unsafe<Value>({ type: typeof values[0] === 'number' ? 'integer' : 'string', enum: values, description });
}

/** `shape` says in words what the pattern demands; error messages use it. */
export function text(description?: string, pattern?: { source: string; shape: string }): TUnsafe<string> {
  const rule = pattern && { pattern: pattern.source, patternErrorMessage: pattern.shape };
  return Type.Unsafe<string>({ type: 'string', minLength: 1, description, ...rule });
}

export function flag(description?: string): TUnsafe<boolean> {
  return Type.Unsafe<boolean>({ type: 'boolean', description });
}

export function integer(minimum: number, maximum: number, description?: string): TUnsafe<number> {
  return Type.Unsafe<number>({ type: 'integer', minimum, maximum, description });
}

export function listOf<Item extends TSchema>(item: Item, description?: string, minItems = 1): TArray<Item> {
  return Type.Array(item, { minItems, description });
}

export function mapOf<Value extends TSchema>(
  value: Value,
  description?: string,
  keys?: TSchema,
): TUnsafe<Record<string, Static<Value>>> {
  return Type.Unsafe({ type: 'object', additionalProperties: value, propertyNames: keys, description });
}

/** A short form or an object. Unlike `anyOf`, a mistake gets one error, from the form that was meant. */
export function shortOr<Short extends TSchema, Long extends TSchema>(
  short: Short,
  long: Long,
  description?: string,
): TUnsafe<Static<Short> | Static<Long>> {
  // biome-ignore lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema
  return Type.Unsafe({ if: { type: long.type }, then: long, else: short, description });
}

/** Named members, and more members whose names match a pattern. */
export function recordWith(
  members: TProperties,
  keys: { pattern: string; examples: string[] },
  extra: TSchema,
): TSchema {
  return Type.Unsafe({ ...record(members), patternProperties: { [keys.pattern]: extra }, moreNames: keys.examples });
}

export const formatVersion = optional(oneOf([1], 'The version of this file format. Absent means 1.'));
