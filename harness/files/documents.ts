import type { Static, TSchema } from '@sinclair/typebox';
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { type Document, isMap, isNode, isScalar } from 'yaml';
import { causeOf, UsageError } from '../errors.js';
import { explain, type Path, pathOf } from './schema-errors.js';
import { withSharedParts } from './shared-parts.js';
import { readText } from './text.js';
import { mapYamlDocuments, type ParsedYaml } from './yaml.js';

export const MAX_FILE_BYTES = 4 * 2 ** 20;

const MAX_REPORTED = 8;
const MAX_REPAIR_ROUNDS = 4;
const BOOLEANS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

const ajv = new Ajv({
  allErrors: true,
  verbose: true,
  strict: false,
  inlineRefs: false,
  validateSchema: false,
  code: { optimize: false },
});

const validators = new Map<TSchema, ValidateFunction>();

function validatorOf<Schema extends TSchema>(schema: Schema): ValidateFunction<Static<Schema>> {
  const validate = validators.get(schema) ?? ajv.compile(withSharedParts(schema));
  validators.set(schema, validate);
  return validate as ValidateFunction<Static<Schema>>;
}

/** One YAML document of a user's file, which can point at its own lines. */
export class SourceDocument {
  private readonly root: { value: unknown };
  private readonly origin: ParsedYaml['origin'];
  private parsedAgain: Document | undefined;

  constructor(
    readonly file: string,
    { document, origin }: ParsedYaml,
  ) {
    this.origin = origin;
    try {
      this.root = { value: document.toJS() };
    } catch (error) {
      throw this.error([], `${causeOf(error)}. Check the aliases and the nesting.`);
    }
  }

  /** The syntax tree is many times the size of its text, so it is kept only once an error has needed it. */
  private get yaml(): Document {
    this.parsedAgain ??= this.origin.parse();
    return this.parsedAgain;
  }

  /** The content before any check. */
  get raw(): unknown {
    return this.root.value;
  }

  error(path: Path, message: string): UsageError {
    return new UsageError(`${this.file}:${this.lineOf(path)}: ${message}`);
  }

  checked<Schema extends TSchema>(schema: Schema): Static<Schema> {
    const validate = validatorOf(schema);
    for (let round = 0; !validate(this.root.value); round++) {
      const errors = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames');
      if (round < MAX_REPAIR_ROUNDS && errors.filter((error) => this.repair(error)).length > 0) continue;
      // A value of the wrong type also fails the rules that follow; the first error on a line says enough.
      const distinct = errors.filter(
        ({ instancePath }, index) =>
          errors[index - 1]?.keyword !== 'type' || errors[index - 1]?.instancePath !== instancePath,
      );
      const explained = distinct.slice(0, MAX_REPORTED).map(explain);
      throw new UsageError(explained.map(({ path, message }) => this.error(path, message).message).join('\n'));
    }
    return this.root.value;
  }

  /** Gives a value the type that its place demands, where the meaning is plain: `yes`, a quoted port, an MNC of 01. */
  private repair(error: ErrorObject): boolean {
    if (error.keyword !== 'type') return false;
    const path = pathOf(error);
    const source = (): string | undefined => {
      const node = this.yaml.getIn(path, true) ?? this.yaml.getIn(path.slice(0, -1), true);
      return isScalar(node) ? node.source : undefined;
    };
    const repaired = retyped(error.data, [error.params.type].flat()[0], source);
    if (repaired === undefined || path.length === 0) return false;
    const parent = ['value', ...path.slice(0, -1)].reduce<unknown>(
      (holder, key) => Reflect.get(Object(holder), key),
      this.root,
    );
    return Reflect.set(Object(parent), path.at(-1) ?? '', repaired);
  }

  private lineOf(path: Path): number {
    const parent = this.yaml.getIn(path.slice(0, -1), true);
    const key = isMap(parent) && parent.items.find((pair) => String(pair.key) === String(path.at(-1)))?.key;
    const node = key || this.yaml.getIn(path, true);
    if (isNode(node) && node.range) return this.origin.lineAt(node.range[0]);
    return path.length > 0 ? this.lineOf(path.slice(0, -1)) : 1;
  }
}

function retyped(value: unknown, type: unknown, source: () => string | undefined): unknown {
  // A heading with everything below it commented out.
  if (value === null) return type === 'object' ? {} : type === 'array' ? [] : undefined;
  if (typeof value === 'object') return undefined;
  const written = String(value).trim();
  if (type === 'array') return [value];
  if (type === 'string') return source() ?? written;
  if (type === 'boolean') return BOOLEANS.get(written.toLowerCase());
  if (type !== 'integer' && type !== 'number') return undefined;
  return typeof value === 'string' && /^\d+(\.\d+)?$/.test(written) ? Number(written) : undefined;
}

/** Parses YAML or JSON. It may hold several documents, parted by `---`. */
export function parseDocuments(file: string, text: string): SourceDocument[] {
  return mapYamlDocuments(file, text, (parsed) => new SourceDocument(file, parsed)).filter(({ raw }) => raw !== null);
}

export function readDocuments(file: string): SourceDocument[] {
  return parseDocuments(file, readText(file, MAX_FILE_BYTES));
}

export function readDocument(file: string): SourceDocument {
  return onlyDocument(file, readDocuments(file));
}

export function onlyDocument(file: string, [document, second]: SourceDocument[]): SourceDocument {
  if (!document) throw new UsageError(`${file}:1: the file is empty. Fill it in, or name another.`);
  if (second) throw second.error([], 'a second document starts here. Keep one, and remove the "---" line.');
  return document;
}
