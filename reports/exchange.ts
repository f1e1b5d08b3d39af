import type { CaseResult, Excerpt, Mark, RecordedMessage } from '../harness/results/model.js';
import type { Block, ListingLine } from './document/blocks.js';
import { partyName } from './wording.js';

const MAX_LINE = 300;
/** For a marked line or a body: enough for the few profiles that an NRF returns in a case. */
const MAX_LONG_LINE = 3000;
const MAX_BODY_LINES = 8;

function lineOf(text: string, mark: Mark | undefined, limit = mark ? MAX_LONG_LINE : MAX_LINE): ListingLine {
  const cut = text.length > limit ? `${text.slice(0, limit)}… (${text.length - limit} more characters)` : text;
  return { text: cut, mark: mark?.shows };
}

function bodyLines({ body, bodyEncoding, bodyOmitted }: RecordedMessage): string[] {
  if (body === undefined) return [];
  if (bodyEncoding) return [`(a binary body of ${Buffer.byteLength(body, 'base64') + (bodyOmitted ?? 0)} bytes)`];
  const lines = body.trimEnd().split(/\r?\n/);
  // JSON that was laid out over many lines is still shown.
  return lines.length > MAX_BODY_LINES ? [lines.map((line) => line.trim()).join(' ')] : lines;
}

function messageLines(message: RecordedMessage, mark: Mark | undefined): ListingLine[] {
  const on = (part: Mark['part']): Mark | undefined => (mark?.part === part ? mark : undefined);
  const onHeader = (name: string): Mark | undefined => (mark?.header?.toLowerCase() === name ? mark : undefined);
  const isLacking = on('header') && !message.headers.some(([name]) => onHeader(name));
  const body = bodyLines(message);
  const start = { request: '', response: ':status: ', failure: 'no answer: ' }[message.kind];
  return [
    lineOf(start + message.line, on('line')),
    ...message.headers.map(([name, value]) => lineOf(`${name}: ${value}`, onHeader(name))),
    ...(isLacking ? [lineOf(`(no ${mark?.header} header)`, mark)] : []),
    ...(body.length === 0 && on('body') ? ['(no body)'] : body).map((line) => lineOf(line, on('body'), MAX_LONG_LINE)),
  ];
}

/** The messages of a finding, with the offending line marked. */
export function exchangeListing({ messages, marks }: Excerpt, result: CaseResult): Block {
  const parts = messages.map((position, index) => {
    const message = result.messages[position] as RecordedMessage;
    const mark = marks.find((one) => one.message === position);
    const frames = message.frames ? `, frame ${message.frames.join(' and ')}` : '';
    const title = `${index + 1}. ${partyName(message.from, result)} → ${partyName(message.to, result)}${frames}`;
    return { title, lines: messageLines(message, mark) };
  });
  return { kind: 'listing', parts };
}
