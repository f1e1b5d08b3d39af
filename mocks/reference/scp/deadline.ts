import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import type { ScpSetup } from './setup.js';

/** Gives up when the sender does (TS 29.500 6.11.2), rather than wait for a peer that is silent. */
export function inTime(request: Request, answer: Promise<Response>, { fqdn, faults }: ScpSetup): Promise<Response> {
  const waitMs = Number(headerValue(request, '3gpp-sbi-max-rsp-time'));
  if (!(waitMs > 0)) return answer;
  const [status, cause] = faults.has('silence-is-400') ? [400, 'UNSPECIFIED_MSG_FAILURE'] : [504, 'TIMED_OUT_REQUEST'];
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(problemResponse(status, { cause }, [['server', `SCP-${fqdn}`]])), waitMs);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
