import { distance } from 'fastest-levenshtein';
import { match } from './syntax/match.js';
import type { Pattern } from './syntax/pattern.js';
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
  wantsSpace: boolean;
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
    const site = siteOf(text, result);
    for (const candidate of EDITS.flatMap((edit) => edit(site))) {
      const mended = candidate === text ? undefined : mend(candidate, unread);
      if (mended) return mended;
    }
    return undefined;
  }

  return value.length <= LONGEST_VALUE ? mend(value, Infinity) : undefined;
}

function siteOf(text: string, { offset, expected }: Mismatch): Site {
  return {
    before: text.slice(0, offset),
    after: text.slice(offset),
    literals: expected.filter((item) => item.startsWith("'")).map((item) => item.slice(1, -1)),
    wantsSpace: expected.includes('a space'),
  };
}

function respace({ before, after, wantsSpace }: Site): string[] {
  const closedUp = [before + after.trimStart(), before.trimEnd() + after.trimStart()];
  return [...closedUp, wantsSpace ? `${before} ${after}` : `${before.trimEnd()} ${after.trimStart()}`];
}

function respell({ before, after, literals }: Site): string[] {
  const word = /^[\w-]+( ?[=:])?/.exec(after)?.[0] ?? '';
  return literals
    .map((literal) => ({ literal, edits: distance(literal.toLowerCase(), word.toLowerCase()) }))
    .filter(({ literal, edits }) => edits <= literal.length / 4)
    .sort((one, other) => one.edits - other.edits)
    .map(({ literal }) => before + literal + after.slice(word.length));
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
  const marks = literals.filter((literal) => /^[;,%s-]$/.test(literal));
  const rest = after.replace(/^[;,:=]/, '');
  return marks.map((mark) => before + mark + rest);
}

function encode({ before, after }: Site): string[] {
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

const EDITS: ((site: Site) => string[])[] = [respace, respell, requote, repunctuate, encode, rearrange];
