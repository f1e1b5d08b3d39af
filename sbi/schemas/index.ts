import { SCHEMAS } from './catalogue.js';
import { Validator } from './validator.js';

export type SchemaName = keyof typeof SCHEMAS;

const validator = new Validator();

/** One sentence for each way in which the value departs from the type. */
export function checkSchema(type: SchemaName, value: unknown): string[] {
  return validator.check(SCHEMAS[type], value, type);
}
