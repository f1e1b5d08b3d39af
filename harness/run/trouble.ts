import { parseJsonObject } from '../../sbi/json.js';
import { describeAnswer } from '../judge/observation.js';
import { isSameAnswer } from '../judge/step-view.js';
import { type Exchange, isSetback, NRF, reductionsAskedIn, SYSTEM } from '../lab/journal.js';
import type { Recording } from '../lab/recording.js';

/** The signs, in one playing of a case, that the system may not have been serving normally. */
export interface Trouble {
  /** Its own 503 or 429, in words. An overloaded system may give that to any request. */
  overload?: string;
  /** No answer came, or a 5xx without a cause, as a load balancer makes for a system that is gone. */
  isUnserved: boolean;
  /** The last request got an error of its own making. */
  endedInError: boolean;
  /** The case made a peer or the NRF fail, which explains such answers. */
  wasProvoked: boolean;
  /** The case asked it for less traffic, which may still hold when the case is played again. */
  throttles: boolean;
  /** The system may now avoid its NRF for a while. */
  upsetNrf: boolean;
}

export function troubleIn({ exchanges, surroundings, stopped, nrfWasDown = false, peerWasDown }: Recording): Trouble {
  const asked = exchanges.filter(({ to, control }) => to === SYSTEM && !control);
  const fromSystem = exchanges.filter(({ from }) => from === SYSTEM);
  const isOwnError = ({ response, step }: Exchange): boolean =>
    response !== undefined &&
    response.status >= 400 &&
    !fromSystem.some((one) => one.to !== NRF && one.step === step && isSameAnswer(one.response, response));
  const errors = asked.filter(isOwnError).flatMap(({ response }) => response ?? []);
  // A system that was asked to throttle rejects requests with these.
  const throttles = fromSystem.some((one) => reductionsAskedIn(one).length > 0);
  const overload = errors.find(({ status }) => !throttles && (status === 503 || status === 429));
  const setbacks = fromSystem.filter(isSetback);
  return {
    overload: overload && describeAnswer(overload),
    isUnserved:
      asked.some(({ failure }) => failure) ||
      errors.some(({ status, body }) => status >= 500 && status !== 501 && !parseJsonObject(body)?.cause),
    endedInError: stopped !== undefined || asked.slice(-1).some(isOwnError),
    wasProvoked: nrfWasDown || peerWasDown || setbacks.length > 0 || surroundings.nfs.some(({ down }) => down),
    throttles,
    upsetNrf: nrfWasDown || setbacks.some(({ to }) => to === NRF),
  };
}
