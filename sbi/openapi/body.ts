// Checks a message's body against the `content` of an OpenAPI request body or response.
import { type JsonObject, parseJson } from '../json.js';
import { headerValue, type Message, mediaType } from '../message.js';
import { decodedBody } from '../schemas/content.js';
import { quote, series } from '../schemas/wording.js';
import { FORM_MEDIA_TYPE, parseTokenForm } from '../token-form.js';
import { type Documents, type Located, objectAt, resolve } from './folder.js';
import { jsonParts } from './multipart.js';
import type { SchemaSet } from './schema-set.js';

export interface BodyContext {
  documents: Documents;
  schemas: SchemaSet;
  /** Such as "the request to PUT /nnrf-nfm/v1/nf-instances/{nfInstanceID}". */
  occasion: string;
}

export function checkJsonText(text: string, occasion: string, check: (value: unknown) => string[]): string[] {
  const value = parseJson(text);
  const problems = value === undefined ? [`the body must be JSON, but is ${quote(text)}.`] : check(value);
  return problems.map((problem) => `In ${occasion}, ${problem}`);
}

/** The entry of `content` for the message's media type. */
export function describedMedia(content: JsonObject, message: Message): JsonObject | undefined {
  const sent = mediaType(message) ?? '';
  const keyFor = (wanted: string): string | undefined =>
    Object.keys(content).find((key) => key.split(';')[0]?.trim().toLowerCase() === wanted);
  const key = keyFor(sent) ?? keyFor(`${sent.split('/')[0]}/*`) ?? keyFor('*/*');
  return key === undefined ? undefined : (objectAt(content, key) ?? {});
}

function typeName(schema: JsonObject): string {
  return typeof schema.$ref === 'string' ? schema.$ref.replace(/.*\//, '') : 'body';
}

function checkJson({ documents, schemas, occasion }: BodyContext, schema: Located, text: string): string[] | undefined {
  // A type that is not in the folder would accept anything, which is not a check.
  if (!resolve(documents, schema.file, schema.node)) return undefined;
  return checkJsonText(text, occasion, (value) => schemas.check(schema, value, typeName(schema.node)));
}

function checkMultipart(
  context: BodyContext,
  schema: Located,
  contentType: string,
  body: Buffer,
): string[] | undefined {
  const parts = jsonParts(contentType, body);
  if (!parts) {
    return [
      `In ${context.occasion}, the body must be parts between the boundaries of ${quote(contentType)}, but is ${quote(body.toString('latin1', 0, 200))}.`,
    ];
  }
  const whole = resolve(context.documents, schema.file, schema.node);
  const node = objectAt(whole?.node, 'properties', 'jsonData');
  return whole && node && parts[0] !== undefined ? checkJson(context, { file: whole.file, node }, parts[0]) : undefined;
}

/** Undefined when nothing could be checked. */
export function checkBody(context: BodyContext, described: Located, message: Message): string[] | undefined {
  const content = objectAt(described.node, 'content') ?? {};
  const expected = Object.keys(content);
  const body = decodedBody(message);
  if (expected.length === 0 || !body?.length) return undefined;

  const sent = mediaType(message);
  const media = describedMedia(content, message);
  if (!media)
    return [`In ${context.occasion}, the media type must be ${series(expected, 'or')}, but is ${quote(sent)}.`];
  const node = objectAt(media, 'schema');
  if (!node) return undefined;
  const schema = { file: described.file, node };
  if (sent === 'multipart/related')
    return checkMultipart(context, schema, headerValue(message, 'content-type') ?? '', body);
  if (sent === FORM_MEDIA_TYPE && typeName(node) === 'AccessTokenReq') {
    const problems = context.schemas.check(schema, parseTokenForm(body.toString()), typeName(node));
    return problems.map((problem) => `In ${context.occasion}, ${problem}`);
  }
  return /[/+]json$/.test(sent ?? '') ? checkJson(context, schema, body.toString()) : undefined;
}
