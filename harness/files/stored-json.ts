import type { TSchema } from '@sinclair/typebox';
import { Ajv } from 'ajv';
import { isJsonObject, type JsonObject, NOT_JSON, parseJson } from '../../sbi/json.js';
import { UsageError } from '../errors.js';
import { explain } from './schema-errors.js';
import { readText } from './text.js';

const MAX_BYTES = 256 * 2 ** 20;

const ajv = new Ajv({ verbose: true, strict: false, validateSchema: false, code: { optimize: false } });

/** A kind of file that the suite writes and reads back. */
export interface StoredFormat {
  name: string;
  version: number;
  schema: TSchema;
  /** What to do about a file that cannot be read. */
  fix: string;
}

export function damaged(file: string, { name, fix }: StoredFormat, cause: string): UsageError {
  return new UsageError(`${file} is damaged, or is not a ${name} of sbi-conform: ${cause} ${fix}`);
}

export function readStored(file: string, format: StoredFormat): JsonObject {
  const content = parseJson(readText(file, MAX_BYTES));
  if (content === undefined) throw damaged(file, format, `it ${NOT_JSON}.`);
  if (!isJsonObject(content)) throw damaged(file, format, 'it is no JSON object.');
  if (typeof content.formatVersion !== 'number') throw damaged(file, format, 'it has no "formatVersion".');
  if (content.formatVersion !== format.version) {
    throw new UsageError(
      `${file} has format version ${content.formatVersion}, which this release does not read. Upgrade sbi-conform.`,
    );
  }
  const validate = ajv.compile(format.schema);
  const [error] = validate(content) ? [] : (validate.errors ?? []);
  if (error)
    throw damaged(
      file,
      format,
      explain(error)
        .message.replace(/ Add (it|an entry.*)\.$/, '')
        .slice(0, 300),
    );
  return content;
}
