import type { HeaderEntry } from '../catalogue.js';
import { probablyMeant } from '../repair.js';
import { alternatives, match } from '../syntax/match.js';
import type { Mismatch } from '../syntax/search.js';
import { excerpt, printable } from '../text.js';
import { type Finding, finding } from './finding.js';

export function describeMismatch(value: string, { offset, expected }: { offset: number; expected: string }): string {
  const found = offset < value.length ? excerpt(value.slice(offset)) : 'nothing more';
  return `at offset ${offset}, expected ${expected} but found ${found}`;
}

export function grammarFinding(header: HeaderEntry, value: string, { offset, expected }: Mismatch): Finding {
  const problem = describeMismatch(value, { offset, expected: alternatives(expected) });
  if (header.dispute && match(header.dispute.pattern, value).ok) {
    const message = `${problem}; the standard contradicts itself here: ${header.dispute.reason}`;
    return { ...finding('grammar', message, header.clause), disputed: true };
  }
  const meant = probablyMeant(header.pattern, value);
  return finding('grammar', meant ? `${problem}; probably meant: ${printable(meant)}` : problem, header.clause);
}
