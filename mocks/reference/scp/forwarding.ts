import { isListHeader, parseHeader, writeHeader } from '../../../sbi/headers/index.js';
import {
  type HeaderLines,
  headerValue,
  pathAndQuery,
  type Request,
  withHeader,
  withoutHeaders,
} from '../../../sbi/message.js';
import { DEFAULT_SUBSCRIPTION_PATH } from '../../operations.js';
import { type Call, DISCOVERY_HEADER } from './call.js';
import type { Target } from './directory.js';
import type { ScpFaults } from './faults.js';
import { withDestination } from './hints.js';
import { forNextHop, nextHopFor, rootAtNextHop } from './next-hop.js';
import { withReportsForNextLeg } from './reports.js';
import type { ScpSetup } from './setup.js';
import { restamped, withPeerInfo } from './stamps.js';

const FOR_THE_SCP = [
  '3gpp-sbi-target-apiroot',
  '3gpp-sbi-routing-binding',
  '3gpp-sbi-access-scope',
  '3gpp-sbi-other-access-scopes',
  'host',
];

/** Joins or splits list-valued lines, as HTTP lets any intermediary do. */
function restyled(headers: HeaderLines, { style }: ScpSetup): HeaderLines {
  if (style.listHeaders === 'joined') {
    const lists = new Set(headers.map(([name]) => name).filter(isListHeader));
    return [...lists].reduce((lines, name) => withHeader(lines, name, headerValue({ headers }, name) ?? ''), headers);
  }
  const name = '3gpp-sbi-binding';
  const list = parseHeader(name, headerValue({ headers }, name) ?? '');
  if (style.listHeaders !== 'split' || !list.ok) return headers;
  return withHeader(headers, name, ...list.value.map((indication) => writeHeader(name, [indication])));
}

export function relayed(headers: HeaderLines, setup: ScpSetup): HeaderLines {
  const isLetThrough = ([name]: HeaderLines[number]): boolean =>
    !(setup.style.blocksUnknownHeaders && name.startsWith('x-'));
  const kept = withReportsForNextLeg(withoutHeaders(headers, 'content-length').filter(isLetThrough), setup);
  return [...withPeerInfo(restyled(kept, setup), setup), ['via', `2.0 SCP-${setup.fqdn}`]];
}

/** The path and query at the receiver (TS 29.500 6.10.2.4). */
export function pathAt(call: Call, { apiRoot, profile }: Target, faults: ScpFaults): string {
  const { path, query } = pathAndQuery(call);
  if (path === DEFAULT_SUBSCRIPTION_PATH) return faults.has('keeps-pseudo-uri') ? path : apiRoot.prefix;
  if (profile && 'notification-type' in call.factors && !faults.has('reselected-default-keeps-its-path'))
    return apiRoot.prefix;
  const isKept = (parameter: string): boolean =>
    parameter !== '' && (!/^ck(=|$)/.test(parameter) || faults.has('keeps-cache-key'));
  const kept = query.split('&').filter(isKept).join('&');
  return (faults.has('ignores-target-prefix') ? '' : apiRoot.prefix) + path + (kept && `?${kept}`);
}

/** The request to send on, and where to. */
export function requestFor(
  call: Call,
  target: Target,
  token: string | undefined,
  setup: ScpSetup,
): { origin: string; request: Request } {
  const endToEnd = withoutHeaders(call.request.headers, ...FOR_THE_SCP).filter(
    ([name]) => !name.startsWith(DISCOVERY_HEADER),
  );
  const authorized = token ? withHeader(endToEnd, 'authorization', `Bearer ${token}`) : endToEnd;
  const headers = restamped(relayed(withDestination(authorized, target.profile, setup), setup), setup);
  const nextHop = nextHopFor(target, setup);
  const routesOn = nextHop && !setup.faults.has('next-hop-loses-target');
  const { origin, authority } = nextHop ?? target.apiRoot;
  const path = pathAt(call, routesOn ? { apiRoot: rootAtNextHop(nextHop, call, target, setup) } : target, setup.faults);
  return {
    origin,
    request: {
      ...call.request,
      authority,
      path,
      headers: routesOn ? forNextHop(headers, call, target, setup) : headers,
    },
  };
}
