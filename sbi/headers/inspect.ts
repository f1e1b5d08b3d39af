import { memoized } from '../memo.js';
import type { HeaderLines } from '../message.js';
import { type CustomHeaderName, HEADERS, isCustomHeader } from './catalogue.js';
import { checkBindingLevel, checkCombinations, checkSelection } from './rules/combinations.js';
import { checkDirection } from './rules/direction.js';
import { checkDiscovery } from './rules/discovery.js';
import { checkEncoding } from './rules/encoding.js';
import { type Direction, type Finding, finding, repeatedHeader } from './rules/finding.js';
import { grammarFinding } from './rules/grammar.js';
import { checkIdentifier, checkOneOfEachType } from './rules/identifiers.js';
import { checkValues } from './rules/values.js';
import { type Field, match } from './syntax/match.js';
import { excerpt } from './text.js';

export type LineFinding = Finding & { name: string; value: string };

interface Line {
  name: string;
  value: string;
  header?: CustomHeaderName;
  /** Empty if the line is malformed. */
  fields: Field[];
  findings: Finding[];
}

/**
 * Everything that is wrong with one message's 3gpp-Sbi-* headers, in the order of the lines.
 * Without a direction, the rules that need one are left out.
 */
export function inspectHeaders(headerLines: HeaderLines, direction?: Direction): LineFinding[] {
  const lines = headerLines.map(([name, value]) => inspectorOf(name)(value));
  const fieldsOf = (header: CustomHeaderName): Field[] =>
    lines.flatMap((line) => (line.header === header ? line.fields : []));
  const requiredScopes = new Set(fieldsOf('3gpp-sbi-access-scope').map((scope) => scope.value));
  const selection = fieldsOf('3gpp-sbi-selection-info');
  const discovery = checkDiscovery(headerLines);
  const seen = new Set<CustomHeaderName>();

  function inContext(header: CustomHeaderName, fields: Field[]): Finding[] {
    const isRepeat = seen.has(header) && !HEADERS[header].isList;
    seen.add(header);
    return [
      ...(isRepeat ? [repeatedHeader(HEADERS[header].clause)] : []),
      ...(direction ? checkDirection(header, fields, direction) : []),
      ...(header === '3gpp-sbi-other-access-scopes' ? checkOtherScopes(fields, requiredScopes) : []),
      ...(header === '3gpp-sbi-selection-info' ? checkSelection(fields, selection) : []),
    ];
  }

  return lines.flatMap(({ name, value, header, fields, findings }, index) =>
    [...findings, ...(header ? inContext(header, fields) : (discovery[index] ?? []))].map((one) => ({
      ...one,
      name,
      value,
    })),
  );
}

const inspectorOf = memoized((name) => memoized((value) => inspectLine(name, value)));

function inspectLine(name: string, value: string): Line {
  const header = name.toLowerCase();
  if (!isCustomHeader(header)) return { name, value, fields: [], findings: [] };
  const result = match(HEADERS[header].pattern, value);
  if (!result.ok)
    return { name, value, header, fields: [], findings: [grammarFinding(HEADERS[header], value, result)] };
  const findings = result.elements.flatMap((fields) => checkElement(header, fields, value));
  return { name, value, header, fields: result.elements.flat(), findings };
}

function checkElement(header: CustomHeaderName, fields: Field[], value: string): Finding[] {
  const { clause } = HEADERS[header];
  return [
    ...(header === '3gpp-sbi-binding' || header === '3gpp-sbi-routing-binding' ? checkBindingLevel(fields) : []),
    ...(header === '3gpp-sbi-correlation-info' ? checkOneOfEachType(fields) : []),
    ...checkCombinations(header, fields, clause),
    ...checkValues(header, fields, value, clause),
    ...fields.flatMap((field) => [...checkIdentifier(header, field, clause), ...checkEncoding(field)]),
  ];
}

function checkOtherScopes(others: Field[], required: Set<string>): Finding[] {
  return others
    .filter(({ value }) => required.has(value))
    .map(({ value }) => finding('repeated-scope', `${excerpt(value)} is already in 3gpp-Sbi-Access-Scope`));
}
