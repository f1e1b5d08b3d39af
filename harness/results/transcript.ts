import { isUtf8 } from 'node:buffer';
import { decodedBody } from '../../sbi/schemas/content.js';
import type { Evidence } from '../judge/observation.js';
import { type Exchange, NRF } from '../lab/journal.js';
import type { RecordedMessage } from './model.js';

const MAX_RECORDED_BODY_BYTES = 64 * 1024;

/** A system that floods a case must not make its results too large to read. */
const CASE_BODY_BYTES = 512 * 1024;
const MIN_RECORDED_BODY_BYTES = 512;
const MAX_RECORDED_EXCHANGES = 200;

function recordedBody(whole: Buffer, limit: number): Pick<RecordedMessage, 'body' | 'bodyEncoding' | 'bodyOmitted'> {
  if (whole.length === 0) return {};
  const kept = whole.subarray(0, limit);
  const omitted = kept.length < whole.length && { bodyOmitted: whole.length - kept.length };
  return {
    ...(isUtf8(whole) ? { body: kept.toString() } : { body: kept.toString('base64'), bodyEncoding: 'base64' }),
    ...omitted,
  };
}

function recorded({ exchange, part }: Evidence, bodyLimit: number): RecordedMessage {
  const { step, from, to, request, response, failure, control } = exchange;
  const frames = exchange.frames?.[part];
  if (part === 'request') {
    const headers: RecordedMessage['headers'] = [[':authority', request.authority], ...request.headers];
    return {
      step,
      from,
      to,
      kind: 'request',
      line: `${request.method} ${request.path}`,
      headers,
      ...recordedBody((to === NRF && decodedBody(request)) || request.body, bodyLimit),
      control,
      frames,
    };
  }
  const back = { step, from: to, to: from, control, frames };
  if (!response) return { ...back, kind: 'failure', line: failure?.message ?? 'no answer', headers: [] };
  return {
    ...back,
    kind: 'response',
    line: String(response.status),
    headers: response.headers,
    ...recordedBody(response.body, bodyLimit),
  };
}

/** Exchanges as the single messages that results keep. */
export class Transcript {
  private readonly events: Evidence[];

  /** Each list is of one journal, and is put in the order of the wire. The lists follow each other. */
  constructor(...lists: Exchange[][]) {
    const position = ({ exchange, part }: Evidence): number =>
      part === 'request' ? exchange.sentAt : (exchange.answeredAt ?? Number.MAX_SAFE_INTEGER);
    const halves = (exchange: Exchange): Evidence[] => [
      { exchange, part: 'request' },
      { exchange, part: 'response' },
    ];
    this.events = lists
      .flatMap((exchanges) =>
        exchanges
          .slice(0, MAX_RECORDED_EXCHANGES)
          .flatMap(halves)
          .sort((one, other) => position(one) - position(other)),
      )
      .slice(0, 2 * MAX_RECORDED_EXCHANGES);
  }

  messages(): RecordedMessage[] {
    let left = CASE_BODY_BYTES;
    return this.events.map((event) => {
      const message = recorded(event, Math.max(MIN_RECORDED_BODY_BYTES, Math.min(left, MAX_RECORDED_BODY_BYTES)));
      left -= message.body?.length ?? 0;
      return message;
    });
  }

  positionOf(evidence: Evidence | undefined): number | undefined {
    const index = this.events.findIndex(
      ({ exchange, part }) => exchange === evidence?.exchange && part === evidence.part,
    );
    return index < 0 ? undefined : index;
  }
}
