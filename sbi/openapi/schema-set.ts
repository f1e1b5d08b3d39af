// Checks values against OpenAPI 3.0 schemas, translating each to JSON Schema when it is first needed.
import { isJsonObject, type JsonObject } from '../json.js';
import type { Schema } from '../schemas/build.js';
import { Validator } from '../schemas/validator.js';
import { type Documents, type Located, lookUp, objectAt, resolve } from './folder.js';
import { simpleKeywords } from './keywords.js';

/** A required member with one of these marks may be absent: `readOnly` in a request, `writeOnly` in a response. */
export type Mark = 'readOnly' | 'writeOnly';

function objectsIn(list: unknown): JsonObject[] {
  return Array.isArray(list) ? list.filter(isJsonObject) : [];
}

function subschemas(node: JsonObject): JsonObject[] {
  const members = Object.values(objectAt(node, 'properties') ?? {});
  return objectsIn(
    [node.items, node.additionalProperties, node.not, node.allOf, node.anyOf, node.oneOf, members].flat(),
  );
}

function hasReference(node: JsonObject): boolean {
  return '$ref' in node || subschemas(node).some(hasReference);
}

export class SchemaSet {
  readonly #documents: Documents;
  readonly #marks: Mark[];
  readonly #validator = new Validator();
  readonly #references = new Map<JsonObject, Schema>();
  readonly #untranslated: [id: string, schema: Located][] = [];

  constructor(documents: Documents, marks: Mark[]) {
    this.#documents = documents;
    this.#marks = marks;
  }

  check(schema: Located, value: unknown, subject: string): string[] {
    const reference = this.#refer(schema);
    for (let next = this.#untranslated.pop(); next; next = this.#untranslated.pop()) {
      this.#validator.define(next[0], this.#translate(next[1], []));
    }
    return this.#validator.check(reference, value, subject);
  }

  #refer(target: Located): Schema {
    const known = this.#references.get(target.node);
    if (known) return known;
    const reference = { $ref: `schema-${this.#references.size}` };
    this.#references.set(target.node, reference);
    this.#untranslated.push([reference.$ref, target]);
    return reference;
  }

  #translate(source: Located, excused: string[]): Schema {
    const schema =
      typeof source.node.$ref === 'string'
        ? this.#translateReference(source, source.node.$ref)
        : this.#translateKeywords(source, excused);
    return source.node.nullable === true ? { if: { type: 'null' }, else: schema } : schema;
  }

  #translateReference({ file, node }: Located, reference: string): Schema {
    const target = resolve(this.#documents, file, node) && lookUp(this.#documents, file, reference);
    return target ? this.#refer(target) : {};
  }

  #translateKeywords(source: Located, excusedByParent: string[]): Schema {
    const { file, node } = source;
    const excused = [...excusedByParent, ...this.#markedMembers(source, new Set())];
    const child = (part: unknown): Schema => (isJsonObject(part) ? this.#translate({ file, node: part }, []) : {});
    const branches = (list: unknown): Schema[] =>
      objectsIn(list).map((part) => this.#translate({ file, node: part }, excused));

    const schema = simpleKeywords(node);
    if (Array.isArray(node.required))
      schema.required = node.required.map(String).filter((name) => !excused.includes(name));
    if (isJsonObject(node.properties)) {
      schema.properties = Object.fromEntries(
        Object.entries(node.properties).map(([name, part]) => [name, child(part)]),
      );
    }
    if (node.items) schema.items = child(node.items);
    if (node.additionalProperties !== undefined) {
      schema.additionalProperties = node.additionalProperties === false ? false : child(node.additionalProperties);
    }
    if (isJsonObject(node.not) && !this.#isLoosened({ file, node: node.not }, new Set())) schema.not = child(node.not);

    const allOf = branches(node.allOf);
    const anyOf = branches(node.anyOf);
    const oneOf = branches(node.oneOf);
    // Named types are open to unknown members, so a valid value often matches several; and a type that is
    // not in the folder matches everything. Only a choice that is spelt out in place can be held to "exactly one".
    const isExclusive =
      excused.length === 0 &&
      !objectsIn(node.oneOf).some((part) => hasReference(part) || this.#isLoosened({ file, node: part }, new Set()));
    if (oneOf.length > 0) allOf.push(isExclusive ? { oneOf } : { anyOf: oneOf });
    if (anyOf.length > 0) schema.anyOf = anyOf;
    if (allOf.length > 0) schema.allOf = allOf;
    return schema;
  }

  #isMarked(file: string, node: unknown): boolean {
    const target = resolve(this.#documents, file, node)?.node;
    return this.#marks.some((mark) => objectAt(node)?.[mark] === true || target?.[mark] === true);
  }

  #markedMembers(source: Located, visited: Set<JsonObject>): string[] {
    const target = resolve(this.#documents, source.file, source.node);
    if (!target || visited.has(target.node)) return [];
    const { file, node } = target;
    visited.add(node);
    const members = Object.entries(objectAt(node, 'properties') ?? {});
    return [
      ...members.filter(([, part]) => this.#isMarked(file, part)).map(([name]) => name),
      ...objectsIn(node.allOf).flatMap((part) => this.#markedMembers({ file, node: part }, visited)),
    ];
  }

  /** Whether the translation accepts more than the schema does. Negated, it would then reject too much. */
  #isLoosened(source: Located, visited: Set<JsonObject>): boolean {
    const target = resolve(this.#documents, source.file, source.node);
    if (!target || this.#isMarked(source.file, source.node)) return true;
    const { file, node } = target;
    if (visited.has(node)) return false;
    visited.add(node);
    const kept = simpleKeywords(node);
    if (['type', 'format', 'pattern', 'enum', 'multipleOf'].some((keyword) => keyword in node && !(keyword in kept)))
      return true;
    return (
      objectsIn(node.oneOf).some(hasReference) ||
      subschemas(node).some((part) => this.#isLoosened({ file, node: part }, visited))
    );
  }
}
