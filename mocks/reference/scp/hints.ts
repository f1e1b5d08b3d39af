// What an SCP may tell its peers beyond what it must.
import { parseHeader, writeHeader } from '../../../sbi/headers/index.js';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, withHeader } from '../../../sbi/message.js';
import type { NfProfile, NfService } from '../../../sbi/profile.js';
import type { ScpSetup } from './setup.js';

const PEER_INFO = '3gpp-sbi-nf-peer-info';
const RESPONSE_INFO = '3gpp-sbi-response-info';

/** TS 29.500 6.10.3.2. */
export function knownVersions(found: { service?: NfService }[], { style }: ScpSetup): JsonObject {
  const versions = found.flatMap(({ service }) => service?.versions ?? []).map((one) => one.apiVersionInUri);
  return style.detailedErrors ? { supportedApiVersions: [...new Set(versions)] } : {};
}

/** 6.10.6. */
export function whyNoMatch({ style }: ScpSetup): JsonObject {
  return style.detailedErrors ? { noProfileMatchInfo: { reason: 'QUERY_PARAMS_COMBINATION_NO_MATCH' } } : {};
}

/** 6.10.8.1. */
export function withAttempts(headers: HeaderLines, tried: { profile?: NfProfile }[], { style }: ScpSetup): HeaderLines {
  const instances = new Set(tried.flatMap(({ profile }) => (profile ? `nfinst=${profile.nfInstanceId}` : [])));
  if (!style.detailedErrors) return headers;
  return withHeader(headers, RESPONSE_INFO, [headerValue({ headers }, RESPONSE_INFO), ...instances].join('; '));
}

/** 6.10.3.5. */
export function alternateChf(profile: NfProfile | undefined, { style, faults }: ScpSetup): HeaderLines {
  const secondary = style.extras && !faults.has('names-no-alternate-chf') && profile?.chfInfo?.secondaryChfInstance;
  return secondary ? [['3gpp-sbi-alternate-chf-id', `nfinst=${secondary}; secondary`]] : [];
}

/** 6.13.3.2. */
export function withDestination(headers: HeaderLines, profile: NfProfile | undefined, setup: ScpSetup): HeaderLines {
  const peers = parseHeader(PEER_INFO, headerValue({ headers }, PEER_INFO) ?? '');
  if (!peers.ok || !profile || !setup.style.extras || setup.faults.has('keeps-old-destination')) return headers;
  const updated = peers.value.map(([type, id]): [string, string] => [
    type,
    type === 'dstinst' ? profile.nfInstanceId : id,
  ]);
  return withHeader(headers, PEER_INFO, writeHeader(PEER_INFO, updated));
}
