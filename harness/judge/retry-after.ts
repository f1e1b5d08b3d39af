// Whether a client waits as long as a 429 has asked (TS 29.500 6.4.2.3).
import { headerValue } from '../../sbi/message.js';
import { type Exchange, SYSTEM } from '../lab/journal.js';
import { addressOf } from './attempts.js';
import { inRequest, moot, type Observation, observe } from './observation.js';
import type { StepView } from './step-view.js';

/** For a client whose clock counts whole seconds. */
const GRACE_MS = 1000;

/** How long the lab's 429 asked the system to wait. Zero for any other answer. */
export function pauseAskedIn({ from, response }: Exchange): number {
  if (from !== SYSTEM || response?.status !== 429) return 0;
  return Number(headerValue(response, 'retry-after')) * 1000 || 0;
}

/** A request that has the SCP select another producer is diverted, as 6.4.2.1 prefers. */
const isDiverted = ({ request }: Exchange, refusal: Exchange): boolean =>
  addressOf(request) !== addressOf(refusal.request) || headerValue(request, '3gpp-sbi-selection-info') !== undefined;

export function observeRetryAfter(view: StepView): Observation {
  const all = [...view.earlier, view].flatMap(({ delivered }) => delivered).filter(({ label }) => label);
  const refusal = all.findLast((one) => pauseAskedIn(one) > GRACE_MS);
  if (!refusal) return moot('a 429 with a Retry-After of 2 s or more', 'the lab gave none');
  const pauseMs = pauseAskedIn(refusal);
  const early = all.find(
    (one) =>
      one.sentAt > (refusal.answeredAt ?? Infinity) &&
      one.time < refusal.time + pauseMs - GRACE_MS &&
      !isDiverted(one, refusal),
  );
  return observe(
    !early,
    `the producer gets no request for ${pauseMs / 1000} s after its 429, less a second for the clock`,
    early ? `one came after ${early.time - refusal.time} ms` : 'none came in that time',
    inRequest(early ?? refusal),
  );
}
