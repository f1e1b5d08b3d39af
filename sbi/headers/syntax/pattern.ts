/** A string is a literal in any letter case; an array is a sequence. */
export type Pattern =
  | string
  | readonly Pattern[]
  | { kind: 'character'; allowed: RegExp }
  | { kind: 'choice'; options: readonly Pattern[] }
  | { kind: 'repeat'; body: Pattern; min: number; max: number }
  | { kind: 'shortest'; body: Pattern }
  | { kind: 'described'; description: string; body: Pattern }
  | { kind: 'field'; label: FieldLabel; body: Pattern }
  | { kind: 'comment' };

export interface FieldLabel {
  /** Left out where the text names the field itself, with a `name` label just before. */
  name?: string;
  /** A `keyword` is lower-cased, a `token` is subject to percent-encoding, an `element` is one member of a list. */
  role: 'text' | 'token' | 'keyword' | 'name' | 'element';
}

export const character = (allowed: RegExp): Pattern => ({ kind: 'character', allowed });
export const oneOf = (...options: Pattern[]): Pattern => ({ kind: 'choice', options });
export const repeat = (min: number, max: number, body: Pattern): Pattern => ({ kind: 'repeat', body, min, max });
export const optional = (...body: Pattern[]): Pattern => repeat(0, 1, body);
export const many = (...body: Pattern[]): Pattern => repeat(0, Infinity, body);
export const some = (...body: Pattern[]): Pattern => repeat(1, Infinity, body);
export const separated = (item: Pattern, separator: Pattern): Pattern => [item, many(separator, item)];

export function run(allowed: RegExp, min = 1, max = Infinity): Pattern {
  return repeat(min, max, character(allowed));
}

/** Accepts the same texts as its body, but leaves as much as it can to what follows. */
export const shortest = (...body: Pattern[]): Pattern => ({ kind: 'shortest', body });

/** Names what an error inside the body was expecting. An empty description keeps the body out of errors. */
export const described = (description: string, ...body: Pattern[]): Pattern => ({
  kind: 'described',
  description,
  body,
});

/** Captures the body's text. Fields inside it are swallowed, unless it is an element. */
export const labelled = (label: FieldLabel, body: Pattern): Pattern => ({ kind: 'field', label, body });
export const field = (name: string, ...body: Pattern[]): Pattern => labelled({ name, role: 'text' }, body);

export function keyword(name: string, ...words: string[]): Pattern {
  return labelled({ name, role: 'keyword' }, oneOf(...words));
}

/** A parenthesised, possibly nested comment: the only construct here that is not regular. */
export const COMMENT: Pattern = { kind: 'comment' };
