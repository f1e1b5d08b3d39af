// Whether a capture shows where an SCP got its answer from.
import { jsonOf } from '../../sbi/body.js';
import { headerValue, isSuccess } from '../../sbi/message.js';
import { isSameAnswer } from '../judge/step-view.js';
import { isWhole } from './call.js';
import type { Leg } from './leg.js';
import { type Network, proxiesIn } from './network.js';
import { productIn } from './shape.js';

/** The causes that only an SCP gives (TS 29.500 5.2.7.4). */
const OWN_CAUSES = /^(NF_DISCOVERY_|ACCESS_TOKEN_DENIED|MISSING_ACCESS_TOKEN_INFO|NRF_NOT_|TARGET_NF_NOT_)/;

function isOwnError({ response, link, attempts }: Leg, askedNrf: boolean, network: Network): boolean {
  const answer = response?.message;
  if (!answer || answer.status < 400 || proxiesIn(answer).length > 0) return false;
  const maker = productIn(headerValue(answer, 'server'));
  const endpoint = network.endpoint(link.server);
  if (maker?.identity) return maker.nfType === 'SCP' && (network.proxyCalled(maker.identity) ?? endpoint) === endpoint;
  return (askedNrf || attempts.length > 0) && OWN_CAUSES.test(String(jsonOf(answer)?.cause));
}

/**
 * `known`: the capture shows what the SCP made its answer from. `unseen`: it may be that of a leg which is not in the
 * capture, or from a cache. `unsure`: the legs are there, but are not whole or cannot be told from others.
 */
export function originOfAnswer(leg: Leg, askedNrf: boolean, network: Network): 'known' | 'unseen' | 'unsure' {
  const { response, attempts, isUnsureIn } = leg;
  if (!response || isUnsureIn || !attempts.every(isWhole)) return 'unsure';
  if (!isWhole(leg)) return attempts.length > 0 ? 'unsure' : 'unseen';
  const answered = attempts.flatMap((one) => (one.response && one.response.at < response.at ? one.response : []));
  if (response.flaw || answered.some(({ message, flaw }) => !flaw && isSameAnswer(message, response.message)))
    return 'known';
  const last = attempts.at(-1)?.response;
  const wasServed = last && answered.includes(last) && !last.flaw && isSuccess(last.message.status);
  return wasServed || isOwnError(leg, askedNrf, network) ? 'known' : 'unseen';
}
