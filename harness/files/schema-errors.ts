import type { ErrorObject } from 'ajv';
import { suggest } from '../errors.js';

export type Path = (string | number)[];

const TYPE_NAMES: Record<string, string> = {
  object: 'a set of "name: value" lines',
  array: 'a list',
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
};

export function pathOf(error: ErrorObject): Path {
  return error.instancePath
    .split('/')
    .slice(1)
    .map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function shown(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value !== 'object') return JSON.stringify(value);
  return Array.isArray(value) ? 'a list' : (TYPE_NAMES.object ?? '');
}

/** Where a schema error lies, and a sentence with its cause and fix. */
export function explain(error: ErrorObject): { path: Path; message: string } {
  const path = pathOf(error);
  const subject = path.length > 0 ? `"${path.filter((part) => !/^\d+$/.test(String(part))).join('.')}"` : 'the file';
  const { params, parentSchema, data } = error;
  if (error.keyword === 'additionalProperties') {
    const name = String(params.additionalProperty);
    const valid = [...Object.keys(parentSchema?.properties ?? {}), ...(parentSchema?.moreNames ?? [])];
    return { path: [...path, name], message: `"${name}" is not known in ${subject}. ${suggest(name, valid)}` };
  }
  if (path.at(-1) === 'formatVersion') {
    return { path, message: `format version ${shown(data)} is not one that this release reads. Upgrade sbi-conform.` };
  }
  const messages: Record<string, () => string> = {
    required: () => `${subject} needs "${params.missingProperty}". Add it.`,
    enum: () => `${subject} cannot be ${shown(data)}. ${suggest(String(data), params.allowedValues.map(String))}`,
    type: () => `${subject} must be ${TYPE_NAMES[[params.type].flat()[0]]}, but is ${shown(data)}.`,
    pattern: () => `${subject} must be ${parentSchema?.patternErrorMessage}, but is ${shown(data)}.`,
    minItems: () => `${subject} is empty. Add an entry, or remove it.`,
    minLength: () => `${subject} is empty. Give it a value, or remove it.`,
  };
  const message = messages[error.keyword]?.() ?? `${subject} ${error.message}, but is ${shown(data)}.`;
  return { path: error.propertyName ? [...path, error.propertyName] : path, message };
}
