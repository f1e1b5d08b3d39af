import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isJsonObject } from '../../sbi/json.js';
import { causeOf, suggest, UsageError } from '../errors.js';
import { onlyDocument, readDocuments, type SourceDocument } from '../files/documents.js';
import { ROLES } from '../role-names.js';
import { ROLE_DEFINITIONS } from '../roles/index.js';
import type { Catalogue } from './catalogue.js';
import { respell } from './older-spellings.js';
import { roleOf, type Vector } from './schema.js';

function vectorFiles(path: string): string[] {
  try {
    if (statSync(path).isFile()) return [path];
    const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => /\.(ya?ml|json)$/i.test(name) && !basename(name).startsWith('.'))
      .sort()
      .map((name) => join(path, name));
  } catch (error) {
    throw new UsageError(`Cannot read the vectors in ${path}: ${causeOf(error)}. Check the path.`);
  }
}

function checkedVector(document: SourceDocument, catalogue: Catalogue): Vector {
  const id = String(isJsonObject(document.raw) && document.raw.id);
  // Any schema will do to explain an id that names no role.
  const role = ROLES.find((known) => known === roleOf(id)) ?? 'scp';
  respell(document.raw);
  const vector = document.checked(ROLE_DEFINITIONS[role].schema) as Vector;
  const capabilities = catalogue.capabilitiesOf(role).map(({ name }) => name);
  for (const [index, need] of (vector.needs ?? []).entries()) {
    if (capabilities.includes(need)) continue;
    throw document.error(['needs', index], `"${need}" is no capability of this role. ${suggest(need, capabilities)}`);
  }
  const requirements = [...catalogue.requirements.values()]
    .filter((entry) => entry.role === role || (entry.role === 'any' && entry.source === 'user'))
    .map(({ id }) => id);
  for (const [step, { expect = [] }] of vector.steps.entries()) {
    for (const [index, { requirement }] of expect.entries()) {
      if (requirements.includes(requirement)) continue;
      const message = `"${requirement}" is no requirement of this role. ${suggest(requirement, requirements)}`;
      throw document.error(['steps', step, 'expect', index, 'requirement'], message);
    }
  }
  if (vector.steps.every(({ expect }) => !expect))
    throw document.error(['steps'], 'no step expects anything. Add an "expect".');
  const [mistake] = ROLE_DEFINITIONS[role].mistakes(vector);
  if (mistake) throw document.error(mistake.path, mistake.message);
  return vector;
}

/** Adds the user's requirements among the documents to the catalogue, and returns the others. */
function withoutRequirements(documents: SourceDocument[], catalogue: Catalogue): SourceDocument[] {
  const own = documents.filter(({ raw }) => isJsonObject(raw) && 'requirements' in raw && !('steps' in raw));
  for (const document of own) catalogue.define(document);
  return documents.filter((document) => !own.includes(document));
}

/** The one vector among the documents. Their requirements are added to the catalogue. */
export function onlyVector(documents: SourceDocument[], catalogue: Catalogue): Vector {
  const vectors = withoutRequirements(documents, catalogue);
  if (documents.length > 0 && vectors.length === 0)
    throw new UsageError('These are only requirements. Add the vector that checks them.');
  return checkedVector(onlyDocument('vector', vectors), catalogue);
}

/** Every vector in the files or folders, checked. Their requirements are added to the catalogue. */
export function loadVectors(paths: string[], catalogue: Catalogue): Vector[] {
  const vectors = new Map<string, { vector: Vector; file: string }>();
  for (const document of withoutRequirements(paths.flatMap(vectorFiles).flatMap(readDocuments), catalogue)) {
    const vector = checkedVector(document, catalogue);
    const earlier = vectors.get(vector.id);
    if (earlier) throw document.error(['id'], `${earlier.file} already has the id "${vector.id}". Rename one.`);
    vectors.set(vector.id, { vector, file: document.file });
  }
  if (vectors.size === 0) throw new UsageError(`${paths.join(', ')} holds no vector. Put .yaml files there.`);
  return [...vectors.values()].map(({ vector }) => vector);
}
