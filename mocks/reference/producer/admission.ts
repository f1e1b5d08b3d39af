import { hasRepeatedMember, jsonOf, rootOf } from '../../../sbi/body.js';
import { headerValue, mediaType, pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import { hasTooManyLeaves, isTooDeep } from '../json-limits.js';
import { lineIf } from '../nf-kit.js';
import type { ProducerSetup } from './setup.js';

const KNOWN_PARAMETERS = ['supported-features'];
const SMALL_BYTES = 65_536;

/** Whether the sender has given up by now (TS 29.500 6.11.2). */
export function isLate(request: Request, { style, faults }: ProducerSetup): boolean {
  if (
    !style.options ||
    faults.has('serves-late-requests') ||
    (faults.has('late-reads-only') && request.method !== 'GET')
  )
    return false;
  const waitMs =
    Number(headerValue(request, '3gpp-sbi-max-rsp-time')) * (faults.has('every-stamped-request-is-late') ? 0 : 1);
  return Date.parse(headerValue(request, '3gpp-sbi-sender-timestamp') ?? '') + waitMs <= Date.now();
}

function refusalOfQuery(request: Request, { nf, style, faults }: ProducerSetup): Response | undefined {
  const unknown = [...new URLSearchParams(pathAndQuery(request).query).keys()].filter(
    (name) => !KNOWN_PARAMETERS.includes(name),
  );
  if (unknown.length > 0 && faults.has('unknown-query-is-404')) return nf.problem(404);
  if (unknown.length === 0 || faults.has('ignores-unknown-query') || (request.method === 'GET' && !style.terse))
    return undefined;
  const invalidParams = unknown.map((name) => ({ param: `query ${name}` }));
  return problemResponse(400, { cause: 'INVALID_QUERY_PARAM', invalidParams }, [['server', nf.name]]);
}

function refusalOfContent(request: Request, { nf, style, faults }: ProducerSetup): Response | undefined {
  const type = request.method === 'PATCH' ? 'application/merge-patch+json' : 'application/json';
  if (mediaType(request) !== type)
    return nf.problem(415, undefined, lineIf('accept-patch', request.method === 'PATCH' && type));
  const codings = style.terse ? 'identity' : 'gzip';
  if ((headerValue(request, 'content-encoding') ?? codings) !== codings)
    return nf.problem(415, undefined, [['accept-encoding', codings]]);
  if (style.terse && request.body.length > SMALL_BYTES) return nf.problem(413);
  const content = jsonOf(request);
  const hasLimits = style.options && !faults.has('no-json-limits');
  const isFlawed =
    !content ||
    (faults.has('refuses-unknown-members') && rootOf(request).includes('memberOfALaterRelease')) ||
    (!faults.has('accepts-repeated-members') && hasRepeatedMember(rootOf(request))) ||
    (hasLimits && (isTooDeep(content) || (hasTooManyLeaves(content) && !faults.has('limits-depth-only'))));
  return isFlawed ? nf.problem(400, 'INVALID_MSG_FORMAT') : undefined;
}

/** Why a request for an operation that exists cannot be taken, apart from its token. */
export function refusalOf(request: Request, setup: ProducerSetup): Response | undefined {
  if (isLate(request, setup)) return setup.nf.problem(504, 'TIMED_OUT_REQUEST');
  return (
    refusalOfQuery(request, setup) ?? (request.method.startsWith('P') ? refusalOfContent(request, setup) : undefined)
  );
}
