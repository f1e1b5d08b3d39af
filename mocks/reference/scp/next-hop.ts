import { type ApiRoot, apiRootUri, hostOf } from '../../../sbi/api-root.js';
import { type HeaderLines, headerValue, withHeader } from '../../../sbi/message.js';
import { DEFAULT_SUBSCRIPTION_PATH } from '../../operations.js';
import { type Call, DISCOVERY_HEADER, Rejection } from './call.js';
import type { Target } from './directory.js';
import type { ScpSetup } from './setup.js';

/** The reference SCP reaches hosts of this domain through its next hop. */
export const NEXT_HOP_DOMAIN = 'next-hop.invalid';

export const NEXT_HOP_FQDN = 'scp-2.sbi-conform.test';
/** And these through its SEPP. */
export const OTHER_PLMN_DOMAIN = 'mnc099.mcc999.invalid';

const HOPS = '3gpp-sbi-max-forward-hops';
const USUAL_HOPS = '10';

export function nextHopFor({ apiRoot }: Target, { nextHop, sepp }: ScpSetup): ApiRoot | undefined {
  if (hostOf(apiRoot).endsWith(`.${OTHER_PLMN_DOMAIN}`)) return sepp;
  return hostOf(apiRoot).endsWith(`.${NEXT_HOP_DOMAIN}`) ? nextHop : undefined;
}

const isForDefault = ({ path }: Call): boolean => path.startsWith(DEFAULT_SUBSCRIPTION_PATH);

/** Whether it leaves the selection to the next SCP (TS 29.500 6.10.3.2). */
const delegates = (call: Call, { style, faults }: ScpSetup): boolean =>
  !call.targetRoot && Boolean(style.delegatesDiscovery ?? faults.has('delegates-without-the-requester'));

/** The whole path of a default subscription stands in its target's prefix. */
export function rootAtNextHop(nextHop: ApiRoot, call: Call, { apiRoot }: Target, setup: ScpSetup): ApiRoot {
  const path = delegates(call, setup) ? DEFAULT_SUBSCRIPTION_PATH : apiRoot.prefix;
  return isForDefault(call) ? { ...nextHop, prefix: nextHop.prefix + path } : nextHop;
}

function routingHeaders(call: Call, { apiRoot }: Target, setup: ScpSetup): HeaderLines {
  if (!delegates(call, setup))
    return [['3gpp-sbi-target-apiroot', isForDefault(call) ? apiRoot.origin : apiRootUri(apiRoot)]];
  const isLost = (name: string): boolean =>
    name.includes('requester') && setup.faults.has('delegates-without-the-requester');
  return call.request.headers.filter(([name]) => name.startsWith(DISCOVERY_HEADER) && !isLost(name));
}

/** The next SCP still has to route the request, so it keeps its target and its binding. */
export function forNextHop(headers: HeaderLines, call: Call, target: Target, setup: ScpSetup): HeaderLines {
  const { style, faults } = setup;
  const binding = call.request.headers.filter(([name]) => name === '3gpp-sbi-routing-binding');
  const routed: HeaderLines = [...headers, ...routingHeaders(call, target, setup), ...binding];
  const left = Number.parseInt(
    headerValue(call.request, HOPS) ?? (faults.has('adds-no-hop-limit') ? '' : USUAL_HOPS),
    10,
  );
  if (!style.extras || Number.isNaN(left) || faults.has('ignores-hop-limit')) return routed;
  if (left === 0 && !faults.has('forwards-at-zero-hops')) throw new Rejection(502, { cause: 'MAX_SCP_HOPS_REACHED' });
  return withHeader(routed, HOPS, `${Math.max(0, left - 1)}; nodetype=scp`);
}
