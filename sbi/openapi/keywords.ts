// The keywords of an OpenAPI 3.0 schema that hold no further schema, as JSON Schema.
import type { JsonObject } from '../json.js';
import type { Schema } from '../schemas/build.js';
import { compilePattern } from '../schemas/validator.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'];
const FORMATS = ['date', 'date-time', 'uuid', 'byte', 'int32', 'int64'];
const BOUNDS = [
  'minimum',
  'maximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
];

function isPattern(pattern: unknown): boolean {
  try {
    return typeof pattern === 'string' && compilePattern(pattern) instanceof RegExp;
  } catch {
    return false;
  }
}

/** YAML reads an unquoted TRUE or 1 as a boolean or a number, and then the string that was meant is lost. */
function isUsableEnum({ enum: values, type }: JsonObject): boolean {
  if (!Array.isArray(values) || values.length === 0) return false;
  return type !== 'string' || values.every((value) => typeof value === 'string' || value === null);
}

/** A keyword that is malformed in the file is left out: that is no fault of the message being checked. */
export function simpleKeywords(node: JsonObject): Schema {
  const schema: Schema = {};
  if (TYPES.includes(String(node.type))) schema.type = node.type;
  if (FORMATS.includes(String(node.format))) schema.format = node.format;
  if (isPattern(node.pattern)) schema.pattern = node.pattern;
  if (isUsableEnum(node)) schema.enum = node.enum;
  if (node.uniqueItems === true) schema.uniqueItems = true;
  if (Number.isInteger(node.multipleOf) && node.multipleOf !== 0) schema.multipleOf = node.multipleOf;
  for (const bound of BOUNDS) if (typeof node[bound] === 'number') schema[bound] = node[bound];
  if (node.exclusiveMinimum === true && 'minimum' in schema) schema.exclusiveMinimum = schema.minimum;
  if (node.exclusiveMaximum === true && 'maximum' in schema) schema.exclusiveMaximum = schema.maximum;
  return schema;
}
