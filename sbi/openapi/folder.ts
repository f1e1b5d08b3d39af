// Reads a folder of OpenAPI files, and follows references between them.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { isJsonObject, type JsonObject } from '../json.js';
import { percentDecode } from '../url-encoding.js';

/** The folder cannot be used. The message names the file, the cause and the fix. */
export class OpenApiError extends Error {
  override name = 'OpenApiError';
}

/** A piece of a document, with the file against which its references are resolved. */
export interface Located {
  file: string;
  node: JsonObject;
}

export type Documents = ReadonlyMap<string, JsonObject>;

const QUOTED_DESCRIPTION = /^([ ]*(?:- )?(?:description|summary):[ ]+)('(?:[^']|'')*'|"(?:[^"\\]|\\.)*")(?=[ \r]*$)/gms;

/** 3GPP sometimes indents the later lines of a quoted description too little for YAML. One line always parses. */
function joinQuotedDescriptions(text: string): string {
  return text.replace(QUOTED_DESCRIPTION, (_, key: string, quoted: string) => {
    const lines = quoted.split(/\r?\n/);
    // The line breaks go after the text, so that an error further down still names the right line.
    return key + lines.join(' ') + '\n'.repeat(lines.length - 1);
  });
}

function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/:?\n.*/s, '');
}

function readDocument(path: string): JsonObject {
  const { parse } = createRequire(import.meta.url)('yaml') as typeof import('yaml');
  const fix = "Replace it with 3GPP's original, or take it out of the folder.";
  let document: unknown;
  try {
    document = parse(joinQuotedDescriptions(readFileSync(path, 'utf8')), { uniqueKeys: false, logLevel: 'error' });
  } catch (error) {
    throw new OpenApiError(`Cannot read ${path}: ${causeOf(error)}. ${fix}`);
  }
  if (isJsonObject(document) && 'openapi' in document) return document;
  throw new OpenApiError(`Cannot use ${path}: it has no "openapi" field, so it is not an OpenAPI document. ${fix}`);
}

/** Reads every file now, so that a broken one stops the start of a run and not the middle. */
export function readFolder(folder: string): Documents {
  const fix = "Name a folder that holds 3GPP's OpenAPI files, such as TS29571_CommonData.yaml.";
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => /^[^.].*\.ya?ml$/i.test(name));
  } catch (error) {
    throw new OpenApiError(`Cannot read the OpenAPI folder ${folder}: ${causeOf(error)}. ${fix}`);
  }
  if (names.length === 0) throw new OpenApiError(`The OpenAPI folder ${folder} has no .yaml file. ${fix}`);
  return new Map(names.sort().map((name) => [name, readDocument(join(folder, name))]));
}

/** The object at a path of member names. */
export function objectAt(start: unknown, ...names: string[]): JsonObject | undefined {
  let node = start;
  for (const name of names) {
    node =
      typeof node === 'object' && node !== null && Object.hasOwn(node, name) ? (node as JsonObject)[name] : undefined;
  }
  return isJsonObject(node) ? node : undefined;
}

/** What a `$ref` points to; undefined when that is not in the folder. */
export function lookUp(documents: Documents, from: string, reference: string): Located | undefined {
  const [address = '', pointer = ''] = reference.split('#');
  const file = address === '' ? from : posix.basename(address);
  const names = pointer
    .split('/')
    .slice(1)
    .map((name) => percentDecode(name.replaceAll('+', '%2B')).replaceAll('~1', '/').replaceAll('~0', '~'));
  const node = objectAt(documents.get(file), ...names);
  return node && { file, node };
}

/** Follows a chain of references to its end; undefined when it leaves the folder or runs in a circle. */
export function resolve(documents: Documents, file: string, node: unknown): Located | undefined {
  const visited = new Set<JsonObject>();
  let current: Located | undefined = isJsonObject(node) ? { file, node } : undefined;
  while (current && typeof current.node.$ref === 'string') {
    if (visited.has(current.node)) return undefined;
    visited.add(current.node);
    current = lookUp(documents, current.file, current.node.$ref);
  }
  return current;
}
