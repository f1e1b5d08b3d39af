import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { isScalar, isSeq, parseDocument, YAMLSeq } from 'yaml';
import { causeOf, suggest, UsageError } from '../errors.js';
import { MAX_FILE_BYTES, readDocument } from '../files/documents.js';
import { formatVersion, listOf, optional, record, text } from '../files/schema-kit.js';
import { readText } from '../files/text.js';
import { makeWritableFolder, writeWhole } from '../files/write-file.js';
import { auditHeadings } from '../judge/rules/audit.js';
import { entryKey, isStale } from '../results/baseline.js';
import type { BaselineEntry } from '../results/model.js';
import { ROLES } from '../role-names.js';
import { loadVectors } from '../vectors/load.js';
import { builtInSuite } from './plan.js';

const KnownFailure = record({
  case: text('The id of the case.'),
  requirement: text('The id of the requirement that the case finds unmet.'),
  reason: text('Why this is tolerated for now. Reports show it.'),
});

export const BaselineFile = record({
  $schema: optional(text()),
  formatVersion,
  known: listOf(KnownFailure, 'Failures that do not change the exit code.', 0),
});

const NEW_FILE = '# Known failures. Give each its reason: reports show it.\nformatVersion: 1\nknown:\n';

/** Every case and requirement that exists, whether or not this run selects it. */
function existing(vectors: string[]): { cases: Set<string>; requirements: Set<string> } {
  const builtIn = builtInSuite();
  const catalogue = builtIn.catalogue.copy();
  const own = vectors.length > 0 ? loadVectors(vectors, catalogue) : [];
  const cases = [...builtIn.cases, ...own, ...ROLES.flatMap((role) => auditHeadings(role, true))];
  return { cases: new Set(cases.map(({ id }) => id)), requirements: new Set(catalogue.requirements.keys()) };
}

/** Reads the entries before the run. To be updated, the file need not exist, but must be writable. */
export function readBaseline(
  file: string,
  { vectors = [], update = false }: { vectors?: string[]; update?: boolean },
): BaselineEntry[] {
  if (update) makeWritableFolder(dirname(file), 'Choose another file with --baseline.');
  if (update && (!existsSync(file) || readText(file, MAX_FILE_BYTES).trim() === '')) return [];
  if (!existsSync(file))
    throw new UsageError(`The baseline ${file} does not exist. Check the path, or add --update-baseline to write it.`);
  const document = readDocument(file);
  const { cases, requirements } = existing(vectors);
  const seen = new Set<string>();
  return document.checked(BaselineFile).known.map((entry, index) => {
    if (seen.has(entryKey(entry)))
      throw document.error(['known', index], `${entry.requirement} is listed twice for ${entry.case}. Keep one.`);
    seen.add(entryKey(entry));
    if (!cases.has(entry.case)) return { ...entry, status: 'no-such-case', hint: suggest(entry.case, [...cases]) };
    if (requirements.has(entry.requirement)) return { ...entry, status: 'unjudged' };
    return { ...entry, status: 'no-such-requirement', hint: suggest(entry.requirement, [...requirements]) };
  });
}

/** Edits the file in place, so that its reasons and comments stay. */
export function updateBaseline(file: string, judged: BaselineEntry[], added: BaselineEntry[]): void {
  const exists = existsSync(file);
  const content = exists ? readText(file, MAX_FILE_BYTES) : '';
  const document = parseDocument(content.trim() === '' ? NEW_FILE : content, { uniqueKeys: false });
  const stale = new Set(judged.filter(isStale).map(entryKey));
  const listed: BaselineEntry[] = document.toJS().known ?? [];
  const earlier = document.get('known');
  const known = isSeq(earlier) ? earlier : new YAMLSeq();
  const isKept = listed.map((entry) => !stale.has(entryKey(entry)));
  // An entry that is about to go may hold the anchor of a reason that others share.
  for (const [index, { reason }] of listed.entries()) {
    if (stale.size > 0 && !isScalar(known.getIn([index, 'reason'], true))) known.setIn([index, 'reason'], reason);
  }
  known.items = known.items.filter((_, index) => isKept[index]);
  // Another shard may have added the same entry meanwhile.
  const present = new Set(listed.map(entryKey));
  for (const { status: _, ...entry } of added) if (!present.has(entryKey(entry))) known.add(document.createNode(entry));
  known.flow = known.items.length === 0;
  document.set('known', known);
  document.set('formatVersion', 1);
  const updated = file.endsWith('.json')
    ? `${JSON.stringify(document, null, 2)}\n`
    : document.toString({ lineWidth: 0 });
  try {
    writeWhole(exists ? realpathSync(file) : file, updated);
  } catch (error) {
    throw new UsageError(`Cannot write the baseline ${file}: ${causeOf(error)}. Choose another file with --baseline.`);
  }
}
