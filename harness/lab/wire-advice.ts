import type { WireFailure } from '../../sbi/wire.js';
import { SYSTEM } from './journal.js';
import type { Recording } from './recording.js';

const FIXES: Record<WireFailure, string> = {
  refused: 'Nothing listens there: start the system, or correct its address.',
  unresolved: 'Correct the host name, or add it to DNS.',
  tls: 'Check the scheme, and the "tls" section of the target: the CA to trust, and the certificate that the lab shows.',
  'not-http2': 'It must speak HTTP/2, with prior knowledge on an http URL. Check the scheme and the port.',
  malformed: 'It speaks HTTP/2, so the set-up is right: the fault is in its answer.',
  reset:
    "It may not speak HTTP/2, may expect TLS, or may not trust the lab's certificate. Check the scheme and the port.",
  timeout:
    'It may be waiting for another NRF, or a firewall may drop the traffic. For a slow system, raise timeouts.answerSeconds.',
  'too-large': 'It is probably no 5G function. Check the address.',
};

/** For a preflight only: once a plain request has been answered, a failure on the wire no longer points to the set-up. */
export function wireAdvice(system: string, { exchanges }: Recording): string | undefined {
  const failure = exchanges.find((exchange) => exchange.to === SYSTEM && exchange.failure)?.failure;
  return failure && `${system} gave no answer: ${failure.message}. ${FIXES[failure.kind]}`;
}
