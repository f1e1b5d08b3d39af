import { memoized } from '../../memo.js';
import type { Pattern } from './pattern.js';
import { compile, type Step } from './program.js';
import { type Mark, type Mismatch, search } from './search.js';

export type Parsed<T> = { ok: true; value: T } | { ok: false; offset: number; expected: string };

export interface Field {
  name: string;
  value: string;
  /** Whether the percent-encoding of 5.2.3.1 applies to the value. */
  encoded: boolean;
}

/** The fields of each list member. A value that is no list has one element. */
export type Match = { ok: true; elements: Field[][] } | Mismatch;

const matchers = new Map<Pattern, (text: string) => Match>();

function matcherOf(program: Step): (text: string) => Match {
  return memoized((text) => {
    const result = search(program, text);
    return result.ok ? { ok: true, elements: elementsOf(result.marks, text) } : result;
  });
}

export function match(pattern: Pattern, text: string): Match {
  const matcher = matchers.get(pattern) ?? matcherOf(compile(pattern));
  matchers.set(pattern, matcher);
  return matcher(text);
}

export function parse<T>(pattern: Pattern, text: string, read: (elements: Field[][]) => T): Parsed<T> {
  const result = match(pattern, text);
  if (result.ok) return { ok: true, value: read(result.elements) };
  return { ok: false, offset: result.offset, expected: alternatives(result.expected) };
}

export function alternatives(options: string[]): string {
  return options.length > 1 ? `${options.slice(0, -1).join(', ')} or ${options.at(-1)}` : options.join('');
}

function elementsOf(marks: Mark[], text: string): Field[][] {
  const elements: Field[][] = [];
  const starts: number[] = [];
  let fields: Field[] = [];
  let nameInText = '';
  for (const { offset, closes } of marks) {
    if (!closes) {
      starts.push(offset);
      continue;
    }
    const sent = text.slice(starts.pop(), offset);
    if (closes.role === 'element') {
      elements.push(fields);
      fields = [];
    } else if (closes.role === 'name') {
      nameInText = closes.name ?? sent;
    } else {
      const value = closes.role === 'keyword' ? sent.toLowerCase() : sent;
      fields.push({ name: closes.name ?? nameInText, value, encoded: closes.role === 'token' });
    }
  }
  return fields.length > 0 ? [...elements, fields] : elements;
}
