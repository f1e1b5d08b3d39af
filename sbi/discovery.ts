// Discovery factors, as an NRF query (TS 29.510 6.2.3.2.3.1) and as 3gpp-Sbi-Discovery-* headers (TS 29.500 5.2.3.2.7).
import { NOT_JSON, parseJson } from './json.js';
import type { Schema } from './schemas/build.js';
import { DISCOVERY_PARAMETERS, MANDATORY_DISCOVERY_PARAMETERS } from './schemas/discovery-parameters.js';
import { Validator } from './schemas/validator.js';
import { quote, shorten } from './schemas/wording.js';
import { decodeFields, percentEncode } from './url-encoding.js';

export { checkQueryEncoding } from './url-encoding.js';

const validator = new Validator();

function isStructured(schema: Schema): boolean {
  return schema.type === 'object' || schema.type === 'array';
}

function parseValue(name: string, text: string): unknown {
  const { encoding, schema } = DISCOVERY_PARAMETERS.get(name) ?? {};
  if (encoding === 'list')
    return text
      .split(',')
      .map((item) => item.trim())
      .filter((item) => item !== '');
  if (encoding === 'json') {
    const value = parseJson(text);
    return value === undefined ? text : value;
  }
  if (schema?.type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  if (schema?.type === 'integer' && /^-?\d+$/.test(text)) return Number(text);
  return text;
}

/** The pieces that commas separate: several for a list, otherwise one. */
function writePieces(name: string, value: unknown): string[] {
  const { encoding, schema } = DISCOVERY_PARAMETERS.get(name) ?? {};
  const plain = (item: unknown): string => (typeof item === 'object' ? JSON.stringify(item) : String(item));
  // A string where a structure belongs is a value that could not be parsed; it goes on as it came.
  if (encoding === 'json' && schema) return [isStructured(schema) ? plain(value) : JSON.stringify(value)];
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) return value.map(plain);
  return [plain(value)];
}

function checkValue(name: string, text: string, subject: string): string[] {
  const parameter = DISCOVERY_PARAMETERS.get(name);
  if (!parameter) return [];
  const { encoding, schema } = parameter;
  if (text === '' && MANDATORY_DISCOVERY_PARAMETERS.includes(name))
    return [`${subject} must name an NF type, but is empty.`];
  // A JSON parameter whose value is a string passes with or without its quotation marks.
  if (encoding === 'json' && isStructured(schema) && parseJson(text) === undefined) {
    return [`${subject} must be a JSON ${schema.type}, but ${NOT_JSON}: ${quote(text)}.`];
  }
  if (encoding === 'list' && text.includes('[') && Array.isArray(parseJson(text))) {
    return [`${subject} must be a list separated by commas, but is the JSON array ${shorten(text)}.`];
  }
  return validator.check(schema, parseValue(name, text), subject);
}

/** The value of each parameter; a repeated list is joined, and any other repeat keeps all its values. */
function readQuery(rawQuery: string): [name: string, texts: string[]][] {
  return [...decodeFields(rawQuery)].map(([name, texts]) => [
    name,
    DISCOVERY_PARAMETERS.get(name)?.encoding === 'list' ? [texts.join(',')] : texts,
  ]);
}

/** Typed values, read leniently: what cannot be parsed stays a string. Of a repeated single value, the first counts. */
export function parseDiscoveryQuery(rawQuery: string): Record<string, unknown> {
  return Object.fromEntries(readQuery(rawQuery).map(([name, [text = '']]) => [name, parseValue(name, text)]));
}

export function writeDiscoveryQuery(factors: Record<string, unknown>): string {
  return Object.entries(factors)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${percentEncode(name)}=${writePieces(name, value).map(percentEncode).join(',')}`)
    .join('&');
}

/** Header values are not percent-encoded (5.2.3.2.7 NOTE 2). */
export function parseDiscoveryHeader(parameter: string, text: string): unknown {
  return parseValue(parameter.toLowerCase(), text.trim());
}

export function writeDiscoveryHeader(parameter: string, value: unknown): string {
  const name = parameter.toLowerCase();
  const text = writePieces(name, value).join(',');
  if (DISCOVERY_PARAMETERS.get(name)?.encoding !== 'json') return text;
  // JSON has escapes for what a header field cannot carry.
  return text.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Checks the value of a 3gpp-Sbi-Discovery-* header. A list sent as several lines must be joined first. */
export function checkDiscoveryValue(parameter: string, text: string): string[] {
  const name = parameter.toLowerCase();
  return checkValue(name, text.trim(), `3gpp-Sbi-Discovery-${name}`);
}

/** Checks mandatory parameters and value types; `checkQueryEncoding` checks the escaping. */
export function checkDiscoveryQuery(rawQuery: string): string[] {
  const fields = readQuery(rawQuery);
  const missing = MANDATORY_DISCOVERY_PARAMETERS.filter((wanted) => !fields.some(([name]) => name === wanted));
  return [
    ...missing.map((name) => `The discovery query lacks the mandatory parameter ${name}.`),
    ...fields.flatMap(([name, texts]) =>
      texts.flatMap((text) => checkValue(name, text, `The discovery parameter ${name}`)),
    ),
  ];
}
