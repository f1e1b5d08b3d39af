import { isDeepStrictEqual } from 'node:util';
import { NRF } from '../../lab/journal.js';
import type { CaseResult, Check, RecordedMessage } from '../model.js';

const MAX_SHOWN_MESSAGES = 10;

/** Where a check was missed. */
export interface MissContext {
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

/** Of many messages, only those just before the miss are kept. */
function contextAmong(result: CaseResult, all: number[], at: number | undefined): MissContext {
  const { messages, role } = result;
  const shown = at === undefined ? undefined : messages[at];
  const end = Math.max(MAX_SHOWN_MESSAGES, all.indexOf(at ?? -1) + 2);
  const positions = all.slice(0, end).slice(-MAX_SHOWN_MESSAGES);
  const before = positions.filter((position) => position < (at ?? 0)).flatMap((position) => messages[position] ?? []);
  return { result, positions, shown, original: shown && role === 'scp' ? originalOf(shown, before) : undefined };
}

/** The messages of the check's step. */
export function contextOf(result: CaseResult, { step, message: at }: Pick<Check, 'step' | 'message'>): MissContext {
  const shown = at === undefined ? undefined : result.messages[at];
  const all = result.messages.flatMap((message, position) =>
    message.step === (shown?.step ?? step) && message.control === shown?.control ? position : [],
  );
  return contextAmong(result, all, at);
}

/** The messages around one, from a request up to where no answer is outstanding. */
function storyAround({ messages }: CaseResult, at: number): number[] {
  let [story, outstanding] = [[] as number[], 0];
  for (const [position, { kind }] of messages.entries()) {
    story.push(position);
    outstanding = Math.max(0, outstanding + (kind === 'request' ? 1 : -1));
    if (outstanding === 0 && position >= at) break;
    if (outstanding === 0) story = [];
  }
  return story;
}

/** A sample of a check on every message is shown in the case that brought it, if that has it, since a case can be rerun. */
export function sampleContext(audit: CaseResult, at: number | undefined, source: CaseResult | undefined): MissContext {
  const shown = at === undefined ? undefined : audit.messages[at];
  if (at === undefined || !shown) return { result: audit, positions: [] };
  const story = storyAround(audit, at);
  // Two answers may look alike, so the requests must match too.
  const requests = story.flatMap((position) => audit.messages[position] ?? []).filter(({ kind }) => kind === 'request');
  const find = (wanted: RecordedMessage): number =>
    source?.messages.findIndex(
      ({ step, line, to, headers }) =>
        step === wanted.step && line === wanted.line && to === wanted.to && isDeepStrictEqual(headers, wanted.headers),
    ) ?? -1;
  return source && [shown, ...requests].every((message) => find(message) >= 0)
    ? contextOf(source, { message: find(shown) })
    : contextAmong(audit, story, at);
}
