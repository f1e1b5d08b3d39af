import { isDeepStrictEqual } from 'node:util';
import { headerValue, pathAndQuery, type Request } from '../../sbi/message.js';
import { percentDecode } from '../../sbi/url-encoding.js';
import type { RequestMatch } from '../vectors/match-schema.js';
import { observeBody } from './message.js';
import { moot, type Observation, observe, quoted, type Subject } from './observation.js';
import type { StepView } from './step-view.js';

type Part = NonNullable<RequestMatch['right']>[number];
type Comparison = [met: boolean, expected: string, observed: string];

/** Covers rounding, and the time between the SCP's two readings of its clock. */
const DEADLINE_TOLERANCE_MS = 500;

export function compareQuery(arrived: Request, sent: Request, mayKeepCacheKey = false): Comparison {
  if (!arrived.path.includes('?') && !sent.path.includes('?')) return [true, '"" once decoded', '""'];
  const parameters = (request: Request): string[] =>
    [...new URLSearchParams(pathAndQuery(request).query)].map(([name, value]) => `${name}=${value}`).sort();
  const withoutKey = (all: string[]): string[] => all.filter((parameter) => !parameter.startsWith('ck='));
  const wanted = withoutKey(parameters(sent));
  const asSent = withoutKey(pathAndQuery(sent).query.split('&')).join('&');
  return [
    isDeepStrictEqual(mayKeepCacheKey ? withoutKey(parameters(arrived)) : parameters(arrived), wanted),
    `${quoted(asSent)} in any encoding and order`,
    quoted(pathAndQuery(arrived).query),
  ];
}

/** An encoded slash is no slash, so the segments are decoded one by one. */
export function isSamePath(one: string, other: string): boolean {
  if (one === other) return true;
  const segments = (path: string): string[] => path.split('/').map((segment) => percentDecode(segment) ?? segment);
  return isDeepStrictEqual(segments(one), segments(other));
}

/** The two headers may change, as long as they add up to the same moment (TS 29.500 6.11.2.2). */
function compareDeadline(arrived: Request, sent: Request): Comparison {
  const parts = (request: Request): [string | undefined, string | undefined] => [
    headerValue(request, '3gpp-sbi-sender-timestamp'),
    headerValue(request, '3gpp-sbi-max-rsp-time'),
  ];
  const moment = ([stamp = '', wait]: ReturnType<typeof parts>): number => Date.parse(stamp) + Number(wait);
  const [now, before] = [parts(arrived), parts(sent)];
  const met = now[0] === before[0] || Math.abs(moment(now) - moment(before)) <= DEADLINE_TOLERANCE_MS;
  return [met, `that of ${quoted(before[0])} plus ${before[1]} ms`, `${quoted(now[0])} plus ${now[1]} ms`];
}

/** Compares one part of a forwarded request with what its receiver should get (TS 29.500 6.10.2.4). */
export function observeForwarding(part: Part, subject: Subject, { recording, sent, intent }: StepView): Observation {
  const { request, to } = subject.evidence.exchange;
  const label = `the ${part} ${subject.where} is`;
  const peer = recording.surroundings.nfs.find(({ name }) => name === to);
  if (!peer || !sent) return moot(`${label} right`, peer ? 'the step sent no request' : 'no NF of this case is there');
  if (part === 'body') return observeBody('unchanged', subject)[0] as Observation;
  const same = (wanted: string, seen: string, plain = seen): Comparison => [
    plain === wanted,
    quoted(wanted),
    quoted(seen),
  ];
  const { path } = pathAndQuery(request);
  const wantedPath = peer.apiRoot.prefix + intent.path;
  const [met, expected, observed] = {
    method: () => same(sent.request.method, request.method),
    authority: () => same(peer.apiRoot.authority.toLowerCase(), request.authority, request.authority.toLowerCase()),
    path: (): Comparison => [isSamePath(path, wantedPath), quoted(wantedPath), quoted(path)],
    query: () => compareQuery(request, sent.request),
    deadline: () => compareDeadline(request, sent.request),
  }[part]();
  return observe(met, `${label} ${expected}`, `${label} ${observed}`, subject.evidence);
}
