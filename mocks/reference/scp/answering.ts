import { apiRootUri } from '../../../sbi/api-root.js';
import { writeHeader } from '../../../sbi/headers/index.js';
import { type HeaderLines, headerValue, isSuccess, type Response, withHeader } from '../../../sbi/message.js';
import type { Call } from './call.js';
import { isAt, type Target } from './directory.js';
import { pathAt, relayed } from './forwarding.js';
import { alternateChf } from './hints.js';
import type { ScpSetup } from './setup.js';

const RESPONSE_INFO = '3gpp-sbi-response-info';

export function saysInResponseInfo(answer: Response, parameter: string): boolean {
  return (headerValue(answer, RESPONSE_INFO) ?? '').replaceAll(' ', '').split(';').includes(`${parameter}=true`);
}

export function markedAsRetransmitted(headers: HeaderLines): HeaderLines {
  const others = (headerValue({ headers }, RESPONSE_INFO) ?? '')
    .split(/ *; */)
    .filter((part) => part && !part.startsWith('request-retransmitted'));
  return withHeader(headers, RESPONSE_INFO, ['request-retransmitted=true', ...others].join('; '));
}

export function producerHeaders({ profile, service, fromCache }: Target, { faults }: ScpSetup): HeaderLines {
  if (!profile || !service) return [];
  const knowsSets = !(fromCache && faults.has('set-and-group-lost-on-cache-hit'));
  const sets = knowsSets && { nfset: profile.nfSetIdList?.[0], nfserviceset: service.nfServiceSetIdList?.[0] };
  const id = writeHeader('3gpp-sbi-producer-id', {
    nfinst: profile.nfInstanceId,
    nfservinst: service.serviceInstanceId,
    ...sets,
  });
  const group = knowsSets && profile.udmInfo?.groupId;
  return withHeader(
    [['3gpp-sbi-producer-id', id]],
    '3gpp-sbi-target-nf-group-id',
    ...(group ? [`nfgid="${group}"`] : []),
  );
}

/** Tells the consumer where the SCP sent its request (TS 29.500 6.10.3.4, 6.10.4). */
function selectionHeaders(call: Call, target: Target, answer: Response, setup: ScpSetup): HeaderLines {
  if (isAt(target, call.targetRoot)) return [];
  const served = isSuccess(answer.status) || saysInResponseInfo(answer, 'context-transferred');
  const headers =
    served || call.sendsOnce ? [...producerHeaders(target, setup), ...alternateChf(target.profile, setup)] : [];
  if (served && headerValue(answer, 'location') === undefined)
    headers.push(['3gpp-sbi-target-apiroot', apiRootUri(target.apiRoot)]);
  return headers.filter(
    ([name]) => headerValue(answer, name) === undefined || setup.faults.has('adds-second-producer-id'),
  );
}

function withAbsoluteLocation(headers: HeaderLines, call: Call, target: Target, { faults }: ScpSetup): HeaderLines {
  const location = headerValue({ headers }, 'location');
  if (location === undefined || URL.canParse(location) || faults.has('keeps-relative-location')) return headers;
  const base =
    target.apiRoot.origin + (faults.has('resolves-location-against-root') ? '' : pathAt(call, target, faults));
  return URL.canParse(location, base) ? withHeader(headers, 'location', new URL(location, base).href) : headers;
}

/** The answer of a target, as the sender gets it. */
export function answerFrom(call: Call, target: Target, answer: Response, setup: ScpSetup): Response {
  const headers = withAbsoluteLocation(relayed(answer.headers, setup), call, target, setup);
  return { ...answer, headers: [...headers, ...selectionHeaders(call, target, answer, setup)] };
}
