import { commentEnds } from './comments.js';
import type { FieldLabel } from './pattern.js';
import type { Step } from './program.js';

export interface Mark {
  offset: number;
  closes?: FieldLabel;
}

export interface Mismatch {
  ok: false;
  /** The furthest point that any reading reached. */
  offset: number;
  expected: string[];
}

/**
 * Finds the most preferred reading of the whole text, trying every alternative.
 * A fork that is met again at the same offset has already failed there, so the work is linear in the text.
 */
export function search(start: Step, text: string): { ok: true; marks: Mark[] } | Mismatch {
  const visited: Uint8Array[] = [];
  const marks: Mark[] = [];
  const untried: Step[] = [];
  // Two numbers for each untried step: its offset, and how many marks were set by then.
  const resumeAt: number[] = [];
  const mismatch: Mismatch = { ok: false, offset: 0, expected: [] };
  let comments: Int32Array | undefined;
  let step: Step | undefined = start;
  let offset = 0;

  while (step) {
    const current: Step = step;
    step = undefined;
    if (current.op === 'fork') {
      visited[current.id] ??= new Uint8Array((text.length >> 3) + 1);
      if (visit(visited[current.id] as Uint8Array, offset)) {
        untried.push(current.fallback);
        resumeAt.push(offset, marks.length);
        step = current.preferred;
      }
    } else if (current.op === 'mark') {
      marks.push({ offset, closes: current.closes });
      step = current.next;
    } else if (current.op === 'comment') {
      if (text[offset] === '(') {
        comments ??= commentEnds(text);
        offset = comments[offset + 1] ?? 0;
        if (offset > 0) step = current.next;
      }
    } else if (current.op === 'end' && offset === text.length) {
      return { ok: true, marks };
    } else if (current.op === 'literal' && hasLiteral(text, offset, current.text)) {
      offset += current.text.length;
      step = current.next;
    } else if (current.op === 'character' && hasCharacter(text, offset, current.allowed)) {
      offset += 1;
      step = current.next;
    } else {
      noteFailure(mismatch, offset, current.expected);
    }
    if (!step) {
      step = untried.pop();
      const kept = resumeAt.pop() ?? 0;
      while (marks.length > kept) marks.pop();
      offset = resumeAt.pop() ?? 0;
    }
  }
  return mismatch;
}

/** True the first time only. */
function visit(seen: Uint8Array, offset: number): boolean {
  const byte = seen[offset >> 3] ?? 0;
  const bit = 1 << (offset & 7);
  seen[offset >> 3] = byte | bit;
  return (byte & bit) === 0;
}

/** Folds ASCII only: toLowerCase would also turn the Kelvin sign into a k. */
function hasLiteral(text: string, offset: number, lowerCase: string): boolean {
  for (let index = 0; index < lowerCase.length; index++) {
    const code = text.charCodeAt(offset + index);
    if ((code >= 65 && code <= 90 ? code + 32 : code) !== lowerCase.charCodeAt(index)) return false;
  }
  return true;
}

/** A character beyond Latin-1 travels as high bytes, and the grammar treats all of those alike. */
function hasCharacter(text: string, offset: number, allowed: boolean[]): boolean {
  return offset < text.length && allowed[Math.min(text.charCodeAt(offset), 255)] === true;
}

function noteFailure(mismatch: Mismatch, offset: number, expected: string): void {
  if (!expected || offset < mismatch.offset) return;
  if (offset > mismatch.offset) {
    mismatch.offset = offset;
    mismatch.expected.length = 0;
  }
  if (!mismatch.expected.includes(expected)) mismatch.expected.push(expected);
}
