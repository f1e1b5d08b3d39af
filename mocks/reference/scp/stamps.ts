import { parseHeader, writeHeader } from '../../../sbi/headers/index.js';
import { type HeaderLines, headerValue, type Request, withHeader } from '../../../sbi/message.js';
import { senderTimestamp } from '../../../sbi/timestamp.js';
import type { ScpSetup } from './setup.js';

const PEER_INFO = '3gpp-sbi-nf-peer-info';
const TIMESTAMP = '3gpp-sbi-sender-timestamp';
const WAIT = '3gpp-sbi-max-rsp-time';

function peersOf(headers: HeaderLines, { style, faults }: ScpSetup): [string, string][] | undefined {
  const peers = parseHeader(PEER_INFO, headerValue({ headers }, PEER_INFO) ?? '');
  return peers.ok && style.extras && !faults.has('peer-info-not-updated') ? peers.value : undefined;
}

/** Makes this SCP the source SCP of a message that it passes on (TS 29.500 6.13.3.2). */
export function withPeerInfo(headers: HeaderLines, setup: ScpSetup): HeaderLines {
  const replaced = setup.faults.has('keeps-destination-scp') ? ['srcscp'] : ['srcscp', 'dstscp'];
  const peers = peersOf(headers, setup)?.filter(([type]) => !replaced.includes(type));
  return peers
    ? withHeader(headers, PEER_INFO, writeHeader(PEER_INFO, [...peers, ['srcscp', `SCP-${setup.fqdn}`]]))
    : headers;
}

export function peerInfoForOwnError(request: Request, setup: ScpSetup): HeaderLines {
  const sources = peersOf(request.headers, setup)?.filter(([type]) => type.startsWith('src'));
  const destinations = sources?.map(([type, value]): [string, string] => [type.replace('src', 'dst'), value]);
  return destinations ? [[PEER_INFO, writeHeader(PEER_INFO, [['srcscp', `SCP-${setup.fqdn}`], ...destinations])]] : [];
}

/** Stamps a request with the time of forwarding, and keeps its deadline (TS 29.500 6.11.2.2). */
export function restamped(headers: HeaderLines, { style }: ScpSetup): HeaderLines {
  const now = Date.now();
  const left = Date.parse(headerValue({ headers }, TIMESTAMP) ?? '') + Number(headerValue({ headers }, WAIT)) - now;
  if (!style.restamps || !(left > 0)) return headers;
  return withHeader(withHeader(headers, TIMESTAMP, senderTimestamp(now)), WAIT, String(left));
}
