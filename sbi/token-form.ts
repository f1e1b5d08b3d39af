// The access token request as a form (TS 29.510 5.4.2.2.1 and 6.3; TS 29.500 5.2.10.3).
import { isJsonObject, type JsonObject, parseJson, parseJsonObject } from './json.js';
import { headerValue, mediaType, type Request } from './message.js';
import { accessTokenRequest } from './schemas/access-token.js';
import { decodedBody } from './schemas/content.js';
import { checkSchema } from './schemas/index.js';
import { quote, shorten } from './schemas/wording.js';
import { checkEscaped, decodeFields, percentEncode, splitFields } from './url-encoding.js';

export const FORM_MEDIA_TYPE = 'application/x-www-form-urlencoded';

// "&" is missing because a bare one ends the field.
const ESCAPED_IN_FORM = '/:;=?@",[]{} ';

const JSON_MEMBERS = [
  'requesterPlmn',
  'requesterPlmnList',
  'requesterSnssaiList',
  'requesterSnpnList',
  'targetPlmn',
  'targetSnpn',
  'targetSnssaiList',
];
/** Lists for which 3GPP names no encoding: OpenAPI's default of a field an item, or one JSON array, will do. */
const LOOSE_LISTS = ['analyticsIds', 'requesterInterIndList'];
const REPEATED_MEMBERS = ['targetNsiList', ...LOOSE_LISTS];

/** A field with no value counts as left out (RFC 6749 3.2). */
function readForm(body: string): [name: string, texts: string[]][] {
  return [...decodeFields(body)]
    .map(([name, texts]): [string, string[]] => [name, texts.filter((text) => text !== '')])
    .filter(([, texts]) => texts.length > 0);
}

function parseMember(name: string, texts: string[]): unknown {
  if (LOOSE_LISTS.includes(name)) return texts.flatMap((text) => parseJson(text) ?? text);
  if (REPEATED_MEMBERS.includes(name)) return texts;
  const [text = ''] = texts;
  return JSON_MEMBERS.includes(name) ? (parseJson(text) ?? text) : text;
}

/** A typed AccessTokenReq, read leniently: what cannot be parsed stays a string. Of a repeated single member, the first counts. */
export function parseTokenForm(body: string): JsonObject {
  return Object.fromEntries(readForm(body).map(([name, texts]) => [name, parseMember(name, texts)]));
}

/** The form that a token request carries, in gzip or not. */
export function tokenFormOf(request: Request): JsonObject {
  return parseTokenForm(decodedBody(request)?.toString() ?? '');
}

export function writeTokenForm(request: JsonObject): string {
  const encode = (value: unknown): string =>
    percentEncode(typeof value === 'string' ? value : JSON.stringify(value)).replaceAll('%20', '+');
  return Object.entries(request)
    .filter(([, value]) => value !== undefined)
    .flatMap(([name, value]) => {
      const items: unknown[] = REPEATED_MEMBERS.includes(name) && Array.isArray(value) ? value : [value];
      return items.map((item) => `${encode(name)}=${encode(item)}`);
    })
    .join('&');
}

function checkRepeats(body: string): string[] {
  const { properties } = accessTokenRequest;
  const isSingle = (name: string): boolean =>
    isJsonObject(properties) && Object.hasOwn(properties, name) && !REPEATED_MEMBERS.includes(name);
  return readForm(body)
    .filter(([name, texts]) => texts.length > 1 && isSingle(name))
    .map(
      ([name, texts]) => `The token request must have ${name} once, but has it ${texts.length} times: ${quote(texts)}.`,
    );
}

function checkConditionalMembers(form: JsonObject): string[] {
  // A service set belongs to one NF instance, so it too makes the request one for a specific producer.
  if (form.targetNfInstanceId !== undefined || form.targetNfServiceSetId !== undefined) return [];
  return ['nfType', 'targetNfType']
    .filter((name) => form[name] === undefined)
    .map(
      (name) =>
        `A token request that names no producer in targetNfInstanceId must have ${name}, but this one lacks it.`,
    );
}

function checkContent(request: Request): string[] {
  const body = decodedBody(request)?.toString();
  if (body === undefined) {
    return [
      `The body of the token request cannot be decoded with its Content-Encoding, ${quote(headerValue(request, 'content-encoding'))}.`,
    ];
  }
  if (parseJsonObject(body))
    return [`The body of the token request must be a form, but is the JSON object ${shorten(body)}.`];
  const form = parseTokenForm(body);
  return [...checkSchema('AccessTokenReq', form), ...checkRepeats(body), ...checkConditionalMembers(form)];
}

/** Checks everything but the escaping, which is for `checkFormEncoding`. */
export function checkTokenRequest(request: Request): string[] {
  const problems: string[] = [];
  if (request.method !== 'POST') problems.push(`The token request must use POST, but uses ${quote(request.method)}.`);
  if (mediaType(request) !== FORM_MEDIA_TYPE) {
    problems.push(
      `The media type of the token request must be ${FORM_MEDIA_TYPE}, but is ${quote(mediaType(request))}.`,
    );
  }
  // The value is a credential, so it stays out of the sentence.
  if (headerValue(request, 'authorization') !== undefined) {
    problems.push('The token request must not have an Authorization header, but has one.');
  }
  return [...problems, ...checkContent(request)];
}

/** Characters that 5.2.10.3 says shall be escaped, left bare. A space may be %20: the clause's last sentence allows it. */
export function checkFormEncoding(body: string): string[] {
  return splitFields(body).flatMap((field) => checkEscaped('form field', field, ESCAPED_IN_FORM));
}
