import { type Peer, serviceInstanceId, serviceSetId } from '../../mocks/peer.js';
import { apiRootUri } from '../../sbi/api-root.js';
import { isJsonObject } from '../../sbi/json.js';
import { amfSetOf } from '../../sbi/profile.js';

export type Placeholders = Map<string, string>;

/** Angle brackets occur in no 3gpp-Sbi header, and need no quotes in YAML. */
const PLACEHOLDER = /<([a-zA-Z][\w.-]*)>/g;

export function nfPlaceholders({
  name,
  nfInstanceId,
  nfSetId,
  apiRoot,
}: Pick<Peer, 'name' | 'nfInstanceId' | 'nfSetId' | 'apiRoot'>): [name: string, value: string][] {
  return [
    [`${name}.nfinst`, nfInstanceId],
    [`${name}.nfset`, nfSetId],
    [`${name}.apiRoot`, apiRootUri(apiRoot)],
  ];
}

export function peerPlaceholders(peer: Peer): [name: string, value: string][] {
  const [service] = peer.services;
  const values = {
    nfservinst: service && serviceInstanceId(peer, service),
    nfserviceset: service && serviceSetId(peer, service),
    groupId: peer.groupId,
    plmn: JSON.stringify(peer.plmn),
    networkId: `${peer.plmn.mcc}-${peer.plmn.mnc}`,
    ...amfSetOf(peer.nfSetId),
  };
  const more = Object.entries(values).flatMap(([key, value]): [string, string][] =>
    value ? [[`${peer.name}.${key}`, value]] : [],
  );
  return [...nfPlaceholders(peer), ...more];
}

/** HTTP dates a second apart, for the timestamps of load and overload reports. The last is this moment. */
export function datePlaceholders(moment: number): Placeholders {
  return new Map([1, 2, 3].map((number) => [`date-${number}`, new Date(moment + (number - 3) * 1000).toUTCString()]));
}

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

/** A copy with the placeholders in every string filled in. */
export function filledIn<Value>(value: Value, known: Placeholders): Value {
  if (typeof value === 'string') return value.replace(PLACEHOLDER, (whole, name) => known.get(name) ?? whole) as Value;
  if (Array.isArray(value)) return value.map((item) => filledIn(item, known)) as Value;
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, filledIn(item, known)])) as Value;
}
