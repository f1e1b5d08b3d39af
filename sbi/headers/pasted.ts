// Finds the headers in a line that was copied from a tool or a log. What it finds is then judged as strictly as ever.
import { type Explanation, explainLine, nameMeant } from './explain.js';
import type { Direction } from './rules/finding.js';

const OTHER_SPECIFICATIONS = new Map(
  Object.entries({
    '3gpp-Sbi-Origination-Timestamp': 'TS 29.502 and TS 29.512',
    '3gpp-Sbi-Notification-Correlation': 'TS 29.504',
    '3gpp-Sbi-Etags': 'TS 29.504',
    '3gpp-Sbi-N32-Handshake-Id': 'TS 29.573',
  }).map(([name, clause]) => [name.toLowerCase(), { name, clause }]),
);

const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’', '[': ']' };
const NAME = /(?<![\w/.@-])(?:3gpp-[\w-]+|via|server|user-agent|www-authenticate)(?![\w-])/gi;
/** From a quoted name to the opening quote of its value: in JSON, HAR, a tuple, Envoy's and Go's logs. */
const TO_QUOTED_VALUE = /^["'] ?(?:[:,=]|=>) *(?:"value": *)?(?:\[|b|\[\]string\{)?(["'])/;
const SHELL_FLAG = /(?:-H|--header)[ =]*\$?.$/;
const PLAIN_HEADER = /^[\w-]+:/;

/** The other lines of a message or a trace: any "name:", a start line, JSON, and the tools' own remarks. */
const SURROUNDINGS = /\w["']?:|["']:?[\w-]+["'] ?[,=]|^\s*(?:[<>*#;{}[\]()]|```|curl |-[\w-]|HyperText )|\bHTTP\/\d/;

interface Found {
  header: string;
  end: number;
}

/** The text up to the quote that ends it, without the backslashes that protect a quote inside. */
function quotedFrom(line: string, start: number, quote: string): [text: string, end: number] {
  for (let at = start; at < line.length; at++) {
    if (line[at] === '\\') at++;
    else if (line[at] === quote && /^$|[\s,;)\]}]/.test(line.charAt(at + 1)))
      return [
        line.slice(start, at).replace(/\\([\\"'])/g, (pair, kept) => (kept === quote || kept === '\\' ? kept : pair)),
        at,
      ];
  }
  return [line.slice(start), line.length];
}

function headerAt(line: string, name: string, start: number): Found | undefined {
  const after = start + name.length;
  const pair = TO_QUOTED_VALUE.exec(line.slice(after, after + 40));
  if (pair) {
    const [value, end] = quotedFrom(line, after + pair[0].length, pair[1] as string);
    return { header: `${name}: ${value}`, end };
  }
  if (line[after] !== ':') return undefined;
  const closer = CLOSERS[line.charAt(start - 1)];
  // Wireshark ends a line of HTTP/1 with these four characters.
  if (!closer) return { header: line.slice(start).replace(/\\r\\n$/, ''), end: line.length };
  // A log puts a header between quotes or brackets as it is, with any that it holds itself.
  const last = line.lastIndexOf(closer);
  const isShellWord = SHELL_FLAG.test(line.slice(Math.max(0, start - 20), start));
  const isEscaped = line.includes(`\\${closer}`, after);
  const [header, end] =
    isShellWord || isEscaped || last < after ? quotedFrom(line, start, closer) : [line.slice(start, last), last];
  return { header, end };
}

function headersIn(line: string): string[] {
  const headers: string[] = [];
  let done = 0;
  for (const { 0: name, index } of line.matchAll(NAME)) {
    const found = index >= done ? headerAt(line, name, index) : undefined;
    if (!found) continue;
    headers.push(found.header);
    done = found.end;
  }
  return headers;
}

const unjudged = (kind: Explanation['kind']): Explanation => ({ kind, wellFormed: false, findings: [] });

function explainHeader(header: string, direction?: Direction): Explanation {
  const explanation = explainLine(header, direction);
  const foreign = OTHER_SPECIFICATIONS.get(explanation.name?.toLowerCase() ?? '');
  return foreign ? { ...unjudged('other-specification'), ...foreign, value: explanation.value } : explanation;
}

/** One explanation for each header in the line, and one for a line that has none. */
export function explainPasted(line: string, direction?: Direction): Explanation[] {
  const bare = line.replace(/^[\s<>]+/, '');
  const [start = ''] = bare.split(':', 1);
  // A name that is nearly right must be shown as wrong, not passed over.
  const isMeant = /^3gpp/i.test(start) || (PLAIN_HEADER.test(bare) && nameMeant(start) !== undefined);
  const headers = isMeant ? [bare.replace(/\\r\\n$/, '')] : headersIn(line);
  if (headers.length > 0) return headers.map((header) => explainHeader(header, direction));
  return [SURROUNDINGS.test(line) ? unjudged('passed-over') : explainLine(line, direction)];
}
