// URL encoding of queries and forms (TS 29.500 5.2.10).
import { DISCOVERY_PARAMETERS } from './schemas/discovery-parameters.js';
import { quote, series, shorten } from './schemas/wording.js';

/** One `name=value` of a query or a form, still encoded. */
export interface Field {
  name: string;
  value: string;
}

// "&" is missing because a bare one ends the field, and "+" because a bare one is a space.
// Curly brackets are missing because the NOTE of 5.2.10.2 lets implementations of earlier versions send them.
const ESCAPED_IN_QUERY = `!#$'()*,/:;=?@[]" `;
const BARE_PERCENT = /%(?![0-9A-Fa-f]{2})/;

/** Escapes all but the unreserved characters of RFC 3986, which satisfies both 5.2.10.2 and 5.2.10.3. */
export function percentEncode(text: string): string {
  return text.replace(/[^\w.~-]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

/** Reads "+" as a space, and leaves a broken escape as it is. */
export function percentDecode(text: string): string {
  if (/^[\w./:@=,-]*$/.test(text)) return text;
  const bytes = Buffer.from(text.replaceAll('+', ' ')).toString('latin1');
  const decoded = bytes.replace(/%([0-9A-Fa-f]{2})/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return Buffer.from(decoded, 'latin1').toString();
}

export function splitFields(encoded: string): Field[] {
  return encoded
    .split('&')
    .filter((field) => field !== '')
    .map((field) => {
      const mark = field.indexOf('=');
      return mark < 0 ? { name: field, value: '' } : { name: field.slice(0, mark), value: field.slice(mark + 1) };
    });
}

/** The decoded values of each name, in the order sent. */
export function decodeFields(encoded: string): Map<string, string[]> {
  const fields = new Map<string, string[]>();
  for (const field of splitFields(encoded)) {
    const name = percentDecode(field.name);
    const values = fields.get(name) ?? [];
    values.push(percentDecode(field.value));
    fields.set(name, values);
  }
  return fields;
}

/** At most one sentence, naming each of the characters, and any "%", that the field leaves bare. */
export function checkEscaped(kind: string, { name, value }: Field, characters: string): string[] {
  const isBare = (character: string): boolean => name.includes(character) || value.includes(character);
  const bare = [...characters].filter(isBare);
  if (BARE_PERCENT.test(name) || BARE_PERCENT.test(value)) bare.push('%');
  if (bare.length === 0) return [];
  const advice = bare.map((character) =>
    character === ' ' ? 'a space as +' : `${character} as ${percentEncode(character)}`,
  );
  return [
    `The ${kind} ${quote(name)} must write ${series(advice, 'and')}, but its value was sent as ${shorten(value) || 'nothing'}.`,
  ];
}

/** Checks the query of a discovery request against 5.2.10.2. */
export function checkQueryEncoding(rawQuery: string): string[] {
  return splitFields(rawQuery).flatMap((field) => {
    // For lists the clause defers to TS 29.501, so both "," and "%2C" pass. An unknown parameter may be a list.
    const encoding = DISCOVERY_PARAMETERS.get(percentDecode(field.name))?.encoding ?? 'list';
    const characters = encoding === 'list' ? ESCAPED_IN_QUERY.replace(',', '') : ESCAPED_IN_QUERY;
    return checkEscaped('query parameter', field, characters);
  });
}
