import { distance } from 'fastest-levenshtein';
import { match } from './syntax/match.js';
import type { Pattern } from './syntax/pattern.js';
import { END_OF_VALUE } from './syntax/program.js';
import type { Mismatch } from './syntax/search.js';
import { percentEncode } from './text.js';

// A guess is a courtesy, so its cost is capped.
const LONGEST_VALUE = 2000;
const MOST_ATTEMPTS = 100;

/** The text on both sides of the point where the grammar gave up, and what it wanted there. */
interface Site {
  before: string;
  after: string;
  literals: string[];
  /** Every literal of the header, wherever it may stand. */
  vocabulary: string[];
  wantsSpace: boolean;
  mayEnd: boolean;
}

/** A well-formed value that a few typical slips would turn into this one, if there is any. */
export function probablyMeant(pattern: Pattern, value: string): string | undefined {
  let attempts = 0;

  function mend(text: string, unreadBefore: number): string | undefined {
    if (++attempts > MOST_ATTEMPTS) return undefined;
    const result = match(pattern, text);
    if (result.ok) return text.trim();
    const unread = text.length - result.offset;
    if (unread >= unreadBefore) return undefined;
    const site = siteOf(pattern, text, result);
    for (const candidate of EDITS.flatMap((edit) => edit(site))) {
      const mended = candidate === text ? undefined : mend(candidate, unread);
      if (mended) return mended;
    }
    return undefined;
  }

  return value.length <= LONGEST_VALUE ? mend(value, Infinity) : undefined;
}

function siteOf(pattern: Pattern, text: string, { offset, expected }: Mismatch): Site {
  return {
    before: text.slice(0, offset),
    after: text.slice(offset),
    literals: expected.filter((item) => item.startsWith("'")).map((item) => item.slice(1, -1)),
    vocabulary: literalsIn(pattern),
    wantsSpace: expected.includes('a space'),
    mayEnd: expected.includes(END_OF_VALUE),
  };
}

function literalsIn(pattern: Pattern): string[] {
  if (typeof pattern === 'string') return [pattern.toLowerCase()];
  if (!('kind' in pattern)) return pattern.flatMap(literalsIn);
  if ('options' in pattern) return literalsIn(pattern.options);
  return 'body' in pattern ? literalsIn(pattern.body) : [];
}

function respace({ before, after, wantsSpace }: Site): string[] {
  const [left, right] = [before.trimEnd(), after.trimStart()];
  const wouldFuseWords = /\w$/.test(left) && /^\w/.test(right);
  const closedUp = wouldFuseWords ? [] : [before + right, left + right];
  return wantsSpace || left !== before ? [...closedUp, `${left} ${right}`] : closedUp;
}

function respell({ before, after, literals, vocabulary }: Site): string[] {
  const word = /^[\w-]+( ?[=:])?/.exec(after)?.[0].toLowerCase() ?? '';
  // A name that the header knows is misplaced, not misspelt.
  if (vocabulary.includes(word)) return [];
  return literals
    .map((literal) => ({ literal, edits: distance(literal.toLowerCase(), word) }))
    .filter(({ literal, edits }) => edits <= literal.length / 4)
    .sort((one, other) => one.edits - other.edits)
    .map(({ literal }) => before + literal + after.slice(word.length));
}

function nameBareValue({ before, after, literals }: Site): string[] {
  const [name, ...others] = literals;
  return name?.endsWith('=') && others.length === 0 && !after.includes('=') ? [before + name + after] : [];
}

function requote({ before, after, literals }: Site): string[] {
  const [wrapped, inner = ''] = /^["'<]([^"'>]*)["'>]/.exec(after) ?? [];
  if (wrapped) {
    return [`"${inner}"`, inner, percentEncode(inner)].map((text) => before + text + after.slice(wrapped.length));
  }
  if (!literals.includes('"')) return [];
  // A date holds a comma of its own, after the weekday.
  return [/^([a-z]{3},)?[^;,]*/i, /^[^;]*/].map((extent) => before + after.replace(extent, (v) => `"${v.trimEnd()}"`));
}

function repunctuate({ before, after, literals }: Site): string[] {
  if (after === '' && /[;,]$/.test(before.trimEnd())) return [before.trimEnd().slice(0, -1)];
  const hasWrongMark = /^[;,:=]/.test(after);
  const separators = literals.filter((literal) => hasWrongMark && /^[;,:-]$/.test(literal));
  const units = literals.filter((literal) => literal === '%' || literal === 's');
  return [...units.map((unit) => before + unit + after), ...separators.map((mark) => before + mark + after.slice(1))];
}

function encode({ before, after, mayEnd }: Site): string[] {
  if (!mayEnd) return [];
  return [before + after.replace(/^[^;,"\s]+/, (text) => text.split('%').map(percentEncode).join('%'))];
}

/** Parameters have a fixed order, and each header has its own set of them. */
function rearrange({ before, after }: Site): string[] {
  const parameters = (before + after).split(';').map((parameter) => parameter.trim());
  const index = before.split(';').length - (after.startsWith(';') ? 0 : 1);
  const misplaced = parameters[index];
  const isAtName = after.startsWith(';') || /(^|;)$/.test(before.trimEnd());
  if (misplaced === undefined || !isAtName) return [];
  const others = parameters.toSpliced(index, 1);
  const moved = parameters.slice(0, 12).map((_, place) => others.toSpliced(place, 0, misplaced));
  return [...moved.filter((_, place) => place !== index).reverse(), others].map((order) => order.join('; '));
}

const EDITS: ((site: Site) => string[])[] = [respace, respell, requote, nameBareValue, encode, repunctuate, rearrange];
