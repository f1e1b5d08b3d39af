// Overload and load reports as they cross the SCP (TS 29.500 6.3.3.1, 6.4.3.1).
import { LCI, OCI, type Parameter, parseHeader, writeHeader } from '../../../sbi/headers/index.js';
import { type HeaderLines, headerValue, withHeader } from '../../../sbi/message.js';
import type { ScpSetup } from './setup.js';

const STARTED = new Date().toUTCString();

function withoutScopes<Name extends typeof OCI | typeof LCI>(
  name: Name,
  headers: HeaderLines,
  scopes: string[],
): HeaderLines {
  const reports = parseHeader(name, headerValue({ headers }, name) ?? '');
  if (!reports.ok) return headers;
  const kept = reports.value.filter(({ scope }) => !scope.some(([key]) => scopes.includes(key)));
  return withHeader(headers, name, ...(kept.length > 0 ? [writeHeader(name, kept as typeof reports.value)] : []));
}

/** A report about a proxy is for its neighbour alone. */
export function withReportsForNextLeg(headers: HeaderLines, { style, faults, fqdn }: ScpSetup): HeaderLines {
  if (!style.controlsTraffic) return headers;
  const proxies = faults.has('forwards-sepp-reports') ? ['scp-fqdn'] : ['scp-fqdn', 'sepp-fqdn'];
  const rest = faults.has('no-overload-control') ? headers : withoutScopes(OCI, headers, proxies);
  const lines = faults.has('no-load-control') ? rest : withoutScopes(LCI, rest, proxies);
  if (!style.reportsItself) return lines;
  const own = { timestamp: STARTED, metric: 0, scope: [['scp-fqdn', fqdn]] as Parameter[] };
  return [...lines, [OCI, writeHeader(OCI, [{ ...own, validitySeconds: '60' }])], [LCI, writeHeader(LCI, [own])]];
}
