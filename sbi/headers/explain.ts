import { closest, distance } from 'fastest-levenshtein';
import { parseDiscoveryHeader } from '../discovery.js';
import {
  CUSTOM_HEADER_NAMES,
  DISCOVERY_CLAUSE,
  discoveryParameter,
  displayName,
  HEADERS,
  isCustomHeader,
  parseHeader,
} from './catalogue.js';
import { parseChallenges, parseNfProduct, parseVia } from './http-fields.js';
import { inspectHeaders } from './inspect.js';
import { RELEASE_19_CLAUSE, RELEASE_19_HEADERS } from './release-19.js';
import { type Direction, type Finding, finding } from './rules/finding.js';
import { describeMismatch } from './rules/grammar.js';
import { TOKEN_CHARACTER } from './syntax/common.js';
import type { Parsed } from './syntax/match.js';
import { excerpt } from './text.js';

export interface Explanation {
  kind: 'header' | 'unknown-header' | 'not-a-header' | 'blank' | 'other-specification' | 'passed-over';
  /** The grammar alone: a well-formed line may still have findings. */
  wellFormed: boolean;
  name?: string;
  value?: string;
  clause?: string;
  parts?: unknown;
  /** Where in `value` the grammar gave up. */
  offset?: number;
  findings: Finding[];
}

interface Reader {
  clause: string;
  parse(value: string): Parsed<unknown>;
}

const HTTP_CLAUSE = '5.2.2.2';
const product = (value: string): Parsed<unknown> => ({ ok: true, value: parseNfProduct(value) ?? value });
const HTTP_FIELDS = new Map<string, Reader['parse']>([
  ['www-authenticate', parseChallenges],
  ['via', parseVia],
  ['server', product],
  ['user-agent', product],
]);

/** Explains one `NAME: VALUE` line, apart from any message. */
export function explainLine(line: string, direction?: Direction): Explanation {
  if (line.trim() === '') return { kind: 'blank', wellFormed: false, findings: [] };
  const colon = line.indexOf(':');
  if (colon < 1) {
    const findings = [finding('grammar', `expected NAME: VALUE but found ${excerpt(line)}`)];
    return { kind: 'not-a-header', wellFormed: false, findings };
  }
  const name = line.slice(0, colon);
  const value = line.slice(colon + 1).replace(/^[ \t]+/, '');
  const isToken = [...name].every((character) => TOKEN_CHARACTER.test(character));
  const reader = isToken ? readerFor(name.toLowerCase()) : undefined;
  if (!reader) return { kind: 'unknown-header', wellFormed: false, name, value, findings: [unknownName(name)] };

  const parsed = reader.parse(value);
  const findings = inspectHeaders([[name, value]], direction).map(({ name: _name, value: _value, ...rest }) => rest);
  const header = {
    kind: 'header',
    wellFormed: parsed.ok,
    name: displayName(name),
    value,
    clause: reader.clause,
  } as const;
  if (parsed.ok) return { ...header, parts: parsed.value, findings };
  if (!findings.some(({ rule }) => rule === 'grammar'))
    findings.unshift(finding('grammar', describeMismatch(value, parsed), reader.clause));
  return { ...header, offset: parsed.offset, findings };
}

function readerFor(name: string): Reader | undefined {
  if (isCustomHeader(name)) return { clause: HEADERS[name].clause, parse: (value) => parseHeader(name, value) };
  const later = RELEASE_19_HEADERS.get(name);
  if (later) return { clause: RELEASE_19_CLAUSE, parse: later };
  const parameter = discoveryParameter(name);
  if (parameter) return { clause: DISCOVERY_CLAUSE, parse: (value) => readDiscovery(parameter, value) };
  const parse = HTTP_FIELDS.get(name);
  return parse && { clause: HTTP_CLAUSE, parse };
}

/** These headers have no grammar beyond that of any HTTP field. */
function readDiscovery(parameter: string, value: string): Parsed<unknown> {
  const offset = value.search(/[^\t -~\x80-\uffff]/);
  if (offset >= 0) return { ok: false, offset, expected: 'a visible character' };
  // JSON can nest deeper than it can be printed, and no discovery parameter comes near this.
  const mayBeTooDeep = value.split(/[[{]/).length > 500;
  return { ok: true, value: mayBeTooDeep ? value : parseDiscoveryHeader(parameter, value) };
}

/** The known name that this one is, or is a misspelling of. */
export function nameMeant(name: string): string | undefined {
  const sent = name.slice(0, 100).trim().toLowerCase();
  const nearest = closest(sent, [...CUSTOM_HEADER_NAMES, ...HTTP_FIELDS.keys()]);
  return distance(sent, nearest) <= Math.min(3, nearest.length / 4) ? displayName(nearest) : undefined;
}

function unknownName(name: string): Finding {
  const meant = nameMeant(name);
  return finding(
    'grammar',
    `no grammar is known for the name ${excerpt(name)}${meant ? `; probably meant: ${meant}` : ''}`,
  );
}
