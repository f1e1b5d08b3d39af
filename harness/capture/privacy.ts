import { isUtf8 } from 'node:buffer';
import { headerValue, type Message, mediaType } from '../../sbi/message.js';
import { partsOf } from '../../sbi/multipart.js';
import { decodedBody } from '../../sbi/schemas/content.js';
import { maskedCase } from '../results/masking/mask-results.js';
import { Masker } from '../results/masking/masker.js';
import type { CaseResult, RecordedMessage } from '../results/model.js';
import type { StandIns } from './stand-ins.js';

const MAX_SHOWN_BYTES = 64 * 1024;
const leftOut = ({ length }: Buffer): string => `[${length} bytes left out]`;

/** Only text can be searched. NAS and NGAP parts hold identifiers and keys too, so they are left out. */
function searchableText(message: Message): string {
  const body = decodedBody(message) ?? message.body;
  const type = headerValue(message, 'content-type') ?? '';
  const parts = partsOf(type, body);
  if (!parts) return isUtf8(body) && !/multipart\/|vnd\.3gpp\.|octet/i.test(type) ? body.toString() : leftOut(body);
  const boundary = /boundary\s*=\s*"?([^";]+)/i.exec(type)?.[1]?.trim();
  const texts = parts.map((part) => {
    const head = part.headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
    return `--${boundary}\r\n${head}\r\n${mediaType(part)?.endsWith('json') ? part.body : leftOut(part.body)}\r\n`;
  });
  return `${texts.join('')}--${boundary}--\r\n`;
}

function searchable({ bodyEncoding, ...message }: RecordedMessage): RecordedMessage {
  if (message.body === undefined) return message;
  const text = searchableText({ headers: message.headers, body: Buffer.from(message.body, bodyEncoding) });
  const omitted = (message.bodyOmitted ?? 0) + Math.max(0, text.length - MAX_SHOWN_BYTES);
  return { ...message, body: text.slice(0, MAX_SHOWN_BYTES), bodyOmitted: omitted || undefined };
}

/** Masks tokens as a run does, and then identifiers and keys. */
export function withoutPersonalData(cases: CaseResult[], standIns: StandIns): CaseResult[] {
  const masker = new Masker();
  const masked = cases.map((result) => maskedCase({ ...result, messages: result.messages.map(searchable) }, masker));
  for (const { line, headers, body = '' } of masked.flatMap(({ messages }) => messages))
    for (const text of [line, ...headers.map(([name, value]) => `${name.replace(/.*-/, '')}=${value}`), body])
      standIns.study(text);
  return masked.map((result) => ({
    ...result,
    checks: result.checks.map((check) => ({ ...check, observed: standIns.replace(check.observed) })),
    messages: result.messages.map((message) => ({
      ...message,
      line: standIns.replace(message.line),
      headers: message.headers.map(([name, value]) => [name, standIns.replace(value)]),
      body: message.body && standIns.replace(message.body),
    })),
  }));
}
