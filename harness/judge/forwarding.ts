import { isDeepStrictEqual } from 'node:util';
import { operationPath } from '../../mocks/operations.js';
import { headerValue, pathAndQuery, type Request } from '../../sbi/message.js';
import { percentDecode } from '../../sbi/url-encoding.js';
import type { Exchange } from '../lab/journal.js';
import { listeningRoot } from '../scp/cast.js';
import type { PeerMatch } from '../vectors/match-schema.js';
import { inRequest, type Observation, observe, quoted } from './observation.js';
import type { StepView } from './recording.js';
import { isSameBody } from './response.js';

type Part = NonNullable<PeerMatch['right']>[number];
type Comparison = [met: boolean, expected: string, observed: string];

/** Covers rounding, and the time between the SCP's two readings of its clock. */
const DEADLINE_TOLERANCE_MS = 500;

function compareQuery(arrived: Request, sent: Request): Comparison {
  const parameters = (request: Request): string[] =>
    [...new URLSearchParams(pathAndQuery(request).query)].map(([name, value]) => `${name}=${value}`).sort();
  const wanted = parameters(sent).filter((parameter) => !parameter.startsWith('ck='));
  return [
    isDeepStrictEqual(parameters(arrived), wanted),
    `${quoted(wanted.join('&'))} once decoded`,
    quoted(pathAndQuery(arrived).query),
  ];
}

function compareBody(arrived: Request, sent: Request): Comparison {
  if (isSameBody(sent.body, arrived.body)) return [true, 'as sent', 'as sent'];
  const offset = sent.body.findIndex((octet, index) => octet !== arrived.body[index]);
  const from = offset < 0 ? sent.body.length : offset;
  return [
    false,
    `the ${sent.body.length} bytes that were sent`,
    `${arrived.body.length} bytes, which differ from offset ${from}`,
  ];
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
export function observeForwarding(
  part: Part,
  exchange: Exchange,
  { recording: { cast }, sent, operation }: StepView,
): Observation[] {
  const peer = cast.peers.find(({ name }) => name === exchange.to);
  if (!peer) return [];
  const { authority, prefix } = listeningRoot(peer, cast);
  const { request } = exchange;
  const same = (wanted: string, seen: string, plain = seen): Comparison => [
    plain === wanted,
    quoted(wanted),
    quoted(seen),
  ];
  const { path } = pathAndQuery(request);
  const comparisons: Record<Part, () => Comparison> = {
    method: () => same(sent.request.method, request.method),
    authority: () => same(authority.toLowerCase(), request.authority, request.authority.toLowerCase()),
    path: () => same(prefix + operationPath(operation, cast.supi), path, percentDecode(path)),
    query: () => compareQuery(request, sent.request),
    body: () => compareBody(request, sent.request),
    deadline: () => compareDeadline(request, sent.request),
  };
  const [met, expected, observed] = comparisons[part]();
  const label = `the ${part} at ${peer.name} is`;
  return [observe(met, `${label} ${expected}`, `${label} ${observed}`, inRequest(exchange))];
}
