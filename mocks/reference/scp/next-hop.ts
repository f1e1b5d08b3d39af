import { type ApiRoot, apiRootUri, hostOf } from '../../../sbi/api-root.js';
import { type HeaderLines, headerValue, withHeader } from '../../../sbi/message.js';
import { type Call, Rejection } from './call.js';
import type { Target } from './directory.js';
import type { ScpSetup } from './setup.js';

/** The reference SCP reaches hosts of this domain through its next hop. */
export const NEXT_HOP_DOMAIN = 'next-hop.invalid';

export const NEXT_HOP_FQDN = 'scp-2.sbi-conform.test';
/** And these through its SEPP. */
export const OTHER_PLMN_DOMAIN = 'mnc099.mcc999.invalid';

const HOPS = '3gpp-sbi-max-forward-hops';

export function nextHopFor({ apiRoot }: Target, { nextHop, sepp }: ScpSetup): ApiRoot | undefined {
  if (hostOf(apiRoot).endsWith(`.${OTHER_PLMN_DOMAIN}`)) return sepp;
  return hostOf(apiRoot).endsWith(`.${NEXT_HOP_DOMAIN}`) ? nextHop : undefined;
}

/** The next SCP still has to route the request, so it keeps its target and its binding. */
export function forNextHop(headers: HeaderLines, call: Call, target: Target, { style, faults }: ScpSetup): HeaderLines {
  const binding = call.request.headers.filter(([name]) => name === '3gpp-sbi-routing-binding');
  const routed: HeaderLines = [...headers, ['3gpp-sbi-target-apiroot', apiRootUri(target.apiRoot)], ...binding];
  const left = Number.parseInt(headerValue(call.request, HOPS) ?? '', 10);
  if (!style.extras || Number.isNaN(left) || faults.has('ignores-hop-limit')) return routed;
  if (left === 0 && !faults.has('forwards-at-zero-hops')) throw new Rejection(502, { cause: 'MAX_SCP_HOPS_REACHED' });
  return withHeader(routed, HOPS, `${Math.max(0, left - 1)}; nodetype=scp`);
}
