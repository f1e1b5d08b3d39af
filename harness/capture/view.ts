import { jsonOf } from '../../sbi/body.js';
import { type Exchange, NRF } from '../lab/journal.js';
import type { Leg } from './leg.js';

/** A leg as the judge knows exchanges. A malformed answer is none, as in a run. */
export function exchangeOf({ request, response, endedAt }: Leg, from: string, to: string, cause?: Exchange): Exchange {
  const flaw = response?.flaw;
  return {
    step: 1,
    from,
    to,
    cause,
    time: request.time,
    sentAt: request.at,
    answeredAt: response ? response.at : endedAt,
    request: request.message,
    response: flaw ? undefined : response?.message,
    failure: flaw ? { kind: 'malformed', message: flaw } : undefined,
    frames: { request: request.frames, response: response?.frames },
  };
}

/**
 * The sender of a status notification is "the NRF" to the rules, which demand that it be accepted. A subscriber may
 * rightly be overloaded or have forgotten its subscription, so only a success and a 500 are judged.
 */
export function senderName({ shape, request, response }: Leg, name: string): string {
  const status = response?.message.status ?? 0;
  const mayBe = !shape.api && !shape.isForNrf && (status < 300 || status === 500);
  return mayBe && request.message.body.includes('nfInstanceUri') && jsonOf(request.message)?.event ? NRF : name;
}
