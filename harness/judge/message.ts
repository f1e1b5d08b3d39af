import { isSameContent, rootOf } from '../../sbi/body.js';
import { isJsonObject, parseJson } from '../../sbi/json.js';
import type { Message } from '../../sbi/message.js';
import type { BodyMatch, MessageMatch } from '../vectors/match-schema.js';
import { observeBinding, observeRoutingBinding } from './binding.js';
import { observeHeader } from './headers.js';
import { moot, type Observation, observe, quoted, type Subject } from './observation.js';

export function contains(whole: unknown, part: unknown): boolean {
  if (Array.isArray(part))
    return Array.isArray(whole) && part.every((item) => whole.some((other) => contains(other, item)));
  if (!isJsonObject(part)) return whole === part;
  return (
    isJsonObject(whole) &&
    Object.entries(part).every(([name, member]) => name in whole && contains(whole[name], member))
  );
}

/** Where a body departs from the one that it should be. */
export function describeDifference({ body }: Message, original: Message): string {
  const offset = original.body.findIndex((octet, index) => octet !== body[index]);
  const from = offset < 0 ? original.body.length : offset;
  if (offset < 0 && body.length === from)
    return 'the same bytes, but Content-Type or Content-Encoding no longer lets them be read';
  return `${body.length} bytes, which differ from offset ${from}: ${quoted(body.subarray(from, from + 40).toString())}`;
}

export function observeBody(match: BodyMatch, { message, original, where, evidence }: Subject): Observation[] {
  const look = (met: boolean, expected: string, observed = quoted(rootOf(message).toString())): Observation =>
    observe(met, `the body ${where} ${expected}`, `the body ${where} is ${observed}`, evidence);
  if (match === 'empty') return [look(message.body.length === 0, 'is empty')];
  if (match === 'unchanged') {
    if (!original) return [moot(`the body ${where} is as sent`, 'the lab sent none to compare it with')];
    const met = isSameContent(original, message);
    return [
      look(
        met,
        `is the ${original.body.length} bytes that were sent`,
        met ? 'as sent' : describeDifference(message, original),
      ),
    ];
  }
  const content = parseJson(rootOf(message));
  return [
    ...(match.has === undefined ? [] : [look(contains(content, match.has), `has ${quoted(match.has)}`)]),
    ...(match.lacks === undefined ? [] : [look(!contains(content, match.lacks), `lacks ${quoted(match.lacks)}`)]),
  ];
}

/** What can be said of any message. `nfSetId` is the system's own set, where the target names one. */
export function observeMessage(match: MessageMatch, subject: Subject, nfSetId: string | undefined): Observation[] {
  return [
    ...(match.binding ? [observeBinding(match.binding, subject, nfSetId)] : []),
    ...(match.body ? observeBody(match.body, subject) : []),
    ...Object.entries(match.headers ?? {}).map(([name, rule]) => observeHeader(name, rule, subject)),
    ...(match.routingBinding ? [observeRoutingBinding(match.routingBinding, subject)] : []),
  ];
}
