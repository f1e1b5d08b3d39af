import { isDeepStrictEqual } from 'node:util';
import { NRF } from '../../lab/journal.js';
import type { CaseResult, Check, RecordedMessage } from '../model.js';

const MAX_SHOWN_MESSAGES = 10;

/** Where a check was missed. */
export interface Scene {
  result: CaseResult;
  /** The positions of the messages that lead up to the miss and follow from it. */
  positions: number[];
  /** The message that the check points at. */
  shown?: RecordedMessage;
  /** The message that an SCP passed on as `shown`. */
  original?: RecordedMessage;
}

const isAnswer = (request: RecordedMessage, { kind, from, to, step }: RecordedMessage): boolean =>
  request.kind === 'request' &&
  kind !== 'request' &&
  request.from === to &&
  request.to === from &&
  request.step === step;

/** For each message, the position of the other half of its exchange. Answers are taken to come in order. */
export function partners(messages: RecordedMessage[]): (number | undefined)[] {
  const found: (number | undefined)[] = messages.map(() => undefined);
  const open: number[] = [];
  for (const [position, message] of messages.entries()) {
    const waiting = open.findIndex((request) => isAnswer(messages[request] as RecordedMessage, message));
    const [request] = waiting < 0 ? [] : open.splice(waiting, 1);
    if (request !== undefined) [found[request], found[position]] = [position, request];
    if (message.kind === 'request') open.push(position);
  }
  return found;
}

function originalOf(shown: RecordedMessage, before: RecordedMessage[]): RecordedMessage | undefined {
  const received = before.filter(({ to, kind }) => to === shown.from && kind === shown.kind);
  if (shown.kind === 'request') return shown.to === NRF ? undefined : received.findLast(({ from }) => from !== NRF);
  return received.findLast(({ from, line }) => from !== NRF && line === shown.line);
}

/** The messages of one step. A step that was played many times is cut down to those before the miss. */
function stepScene(result: CaseResult, step: number | undefined, at: number | undefined): Scene {
  const { messages, role } = result;
  const shown = at === undefined ? undefined : messages[at];
  const all = messages.flatMap((message, position) =>
    message.step === (shown?.step ?? step) && message.control === shown?.control ? position : [],
  );
  const end = Math.max(MAX_SHOWN_MESSAGES, all.indexOf(at ?? -1) + 2);
  const positions = all.slice(0, end).slice(-MAX_SHOWN_MESSAGES);
  const before = positions.filter((position) => position < (at ?? 0)).flatMap((position) => messages[position] ?? []);
  return { result, positions, shown, original: shown && role === 'scp' ? originalOf(shown, before) : undefined };
}

export function sceneOf(result: CaseResult, { step, message }: Check): Scene {
  return stepScene(result, step, message);
}

/**
 * A check on every message keeps only the exchange that missed it. The case that it names, if the results hold it, has
 * what came before and after.
 */
export function sampleScene(audit: CaseResult, at: number | undefined, source: CaseResult | undefined): Scene {
  const shown = at === undefined ? undefined : audit.messages[at];
  if (at === undefined || !shown) return { result: audit, positions: [] };
  const isSame = ({ line, to, headers }: RecordedMessage): boolean =>
    line === shown.line && to === shown.to && isDeepStrictEqual(headers, shown.headers);
  const there = source?.messages.findIndex(isSame) ?? -1;
  if (source && there >= 0) return stepScene(source, undefined, there);
  const other = partners(audit.messages)[at];
  return { result: audit, positions: other === undefined ? [at] : [Math.min(at, other), Math.max(at, other)], shown };
}
