import { isJsonObject } from '../../../sbi/json.js';
import type { CaseResult, RecordedMessage } from '../model.js';
import { MASKED_TOKEN, type Masker } from './masker.js';

const CREDENTIAL_HEADER = /^(?:(?:proxy-)?authorization|3gpp-sbi-access-token)$/i;
const ASSERTION_HEADER = /^3gpp-sbi-(?:source-nf-)?client-credentials$/i;
const SCHEME = /^\s*(?:(?:bearer|basic|digest|negotiate|dpop)(?:\s+|$))?/i;

/** Masks every string of a value that has no structure to keep. */
export function maskedDeeply<Value>(value: Value, masker: Masker): Value {
  if (typeof value === 'string') return masker.mask(value) as Value;
  if (Array.isArray(value)) return value.map((member) => maskedDeeply(member, masker)) as Value;
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, maskedDeeply(member, masker)])) as Value;
}

function bodyText({ body = '', bodyEncoding }: RecordedMessage): string {
  return bodyEncoding ? Buffer.from(body, 'base64').toString('latin1') : body;
}

function studied(message: RecordedMessage, masker: Masker): RecordedMessage {
  const texts = [message.line, ...message.headers.map(([, value]) => value), bodyText(message)];
  const tokens = [...new Set(texts.flatMap((text) => masker.study(text)))];
  for (const [name, value] of message.headers) {
    if (CREDENTIAL_HEADER.test(name) || ASSERTION_HEADER.test(name)) masker.noteCredential(value.replace(SCHEME, ''));
  }
  return tokens.length > 0 ? { ...message, tokens: maskedDeeply(tokens, masker) } : message;
}

/** The scheme stays, since a check may be about it. */
function maskedValue(name: string, value: string, masker: Masker): string {
  if (ASSERTION_HEADER.test(name)) return value && MASKED_TOKEN;
  if (!CREDENTIAL_HEADER.test(name) || masker.holdsOnlyLabTokens(value)) return masker.mask(value);
  return `${SCHEME.exec(value)?.[0]}${MASKED_TOKEN}`;
}

function maskedMessage(message: RecordedMessage, masker: Masker): RecordedMessage {
  const body = message.body && masker.mask(bodyText(message), message.bodyOmitted !== undefined);
  return {
    ...message,
    line: masker.mask(message.line),
    headers: message.headers.map(([name, value]) => [masker.mask(name), maskedValue(name, value, masker)]),
    body: body && message.bodyEncoding ? Buffer.from(body, 'latin1').toString('base64') : body,
  };
}

/** Ids and verdicts are left alone: a secret that happens to read "pass" must not damage the results. */
export function maskedCase(result: CaseResult, masker: Masker): CaseResult {
  masker.forgetIfFull();
  const messages = result.messages.map((message) => studied(message, masker));
  const { counterexample } = result;
  return {
    ...result,
    ...maskedDeeply({ title: result.title, reason: result.reason, steps: result.steps }, masker),
    checks: result.checks.map((check) => ({
      ...check,
      expected: masker.mask(check.expected),
      observed: masker.mask(check.observed),
    })),
    messages: messages.map((message) => maskedMessage(message, masker)),
    counterexample: counterexample && { ...maskedDeeply(counterexample, masker), id: counterexample.id },
  };
}
