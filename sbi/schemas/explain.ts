// Turns one ajv error into a sentence.
import type { ErrorObject } from 'ajv';
import { isJsonObject } from '../json.js';
import { count, quote, series, shorten } from './wording.js';

/** The place that a JSON pointer names, as `subject.list[0].member`. */
export function locate(subject: string, pointer: string): string {
  const steps = pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const written = steps.map((step) => {
    if (/^\d{1,9}$/.test(step)) return `[${step}]`;
    return /^[\w-]{1,60}$/.test(step) ? `.${step}` : `[${quote(step)}]`;
  });
  return subject + (written.length > 12 ? [...written.slice(0, 6), '…', ...written.slice(-6)] : written).join('');
}

export function typeNames(types: unknown[]): string {
  const names = [...new Set(types.flat().map(String))];
  return series(
    names.map((name) => (name === 'null' ? name : `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`)),
    'or',
  );
}

/** The member names of a schema that says nothing but `required`. */
export function onlyRequired(schema: unknown): string[] | undefined {
  if (!isJsonObject(schema) || Object.keys(schema).length !== 1 || !Array.isArray(schema.required)) return undefined;
  return schema.required.map(String);
}

function expectation({ keyword, params, schema, parentSchema, message }: ErrorObject): string {
  const title: unknown = parentSchema?.title;
  switch (keyword) {
    case 'type':
      return `must be ${typeNames([schema])}`;
    case 'enum':
      return `must be ${shorten(series((schema as unknown[]).map(quote), 'or'))}`;
    case 'pattern':
      return title ? `must be ${title}` : `must match the pattern ${shorten(String(schema))}`;
    case 'format':
      return title ? `must be ${title}` : `must have the format ${schema}`;
    case 'minimum':
      return `must be at least ${schema}`;
    case 'maximum':
      return `must be at most ${schema}`;
    case 'minLength':
    case 'minItems':
    case 'minProperties':
      return `must have at least ${count(params.limit, unitOf(keyword))}`;
    case 'maxLength':
    case 'maxItems':
    case 'maxProperties':
      return `must have at most ${count(params.limit, unitOf(keyword))}`;
    case 'uniqueItems':
      return 'must not repeat an item';
    case 'oneOf':
      return 'must take exactly one of its allowed forms, not several';
    case 'not':
      return `must not match ${quote(schema)}`;
    default:
      return message ?? `must satisfy ${keyword}`;
  }
}

function unitOf(keyword: string): string {
  if (keyword.endsWith('Length')) return 'character';
  return keyword.endsWith('Items') ? 'item' : 'member';
}

export function explain(error: ErrorObject, place: string): string {
  if (error.keyword === 'required') return `${place} lacks the mandatory member ${error.params.missingProperty}.`;
  if (error.keyword === 'additionalProperties') {
    return `${place} allows no further members, but has ${quote(error.params.additionalProperty)}.`;
  }
  const excluded = error.keyword === 'not' ? onlyRequired(error.schema) : undefined;
  if (excluded?.length === 1) return `${place} must not have the member ${excluded[0]}, but does.`;
  if (excluded) return `${place} must not have ${series(excluded, 'and')} together, but does.`;
  return `${place} ${expectation(error)}, but is ${quote(error.data)}.`;
}
