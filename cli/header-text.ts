import { type Explanation, type Finding, printable } from '../sbi/headers/index.js';

const CONTEXT = 50;

export function renderExplanation({
  kind,
  wellFormed,
  name,
  value,
  clause,
  parts,
  offset,
  findings,
}: Explanation): string {
  if (kind === 'blank' || kind === 'passed-over') return '';
  if (kind === 'other-specification') return `${name}: defined in ${clause}, not in TS 29.500, so not judged\n`;
  const verdict = kind === 'unknown-header' ? 'unknown header' : wellFormed ? 'well-formed' : 'malformed';
  const title = name === undefined ? 'not a header line' : `${name}: ${verdict}${clause ? ` (${clause})` : ''}`;
  const details = [
    ...(wellFormed ? outline(parts) : []),
    ...(value !== undefined && offset !== undefined ? pointAt(value, offset) : []),
    // What is no known header breaks no rule of the standard.
    ...findings.map((one) => (kind === 'header' ? describeFinding(one) : one.message)),
  ];
  return `${[title, ...details.map(indent)].map(printable).join('\n')}\n`;
}

const indent = (line: string): string => `  ${line}`;

function describeFinding({ rule, level, clause, message, disputed }: Finding): string {
  return `${rule} (${disputed ? 'disputed' : level}, ${clause}): ${message}`;
}

function pointAt(value: string, offset: number): string[] {
  const before = printable((offset > CONTEXT ? '…' : '') + value.slice(Math.max(0, offset - CONTEXT), offset));
  const after = value.slice(offset, offset + CONTEXT) + (value.length > offset + CONTEXT ? '…' : '');
  return [before + after, `${' '.repeat(before.length)}^`];
}

/** A typed value as indented lines, a dash before each member of a list. */
function outline(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [String(value)];
  if (!Array.isArray(value)) return Object.entries(value).flatMap(([name, member]) => outlineMember(name, member));
  return value.flatMap((member) => {
    if (Array.isArray(member) && member.length === 2 && typeof member[0] === 'string')
      return outlineMember(member[0], member[1]);
    return outline(member).map((line, index) => (index === 0 ? `- ${line}` : indent(line)));
  });
}

function outlineMember(name: string, value: unknown): string[] {
  if (typeof value !== 'object') return [`${name}: ${value}`];
  const lines = outline(value);
  return lines.length > 0 ? [`${name}:`, ...lines.map(indent)] : [];
}
