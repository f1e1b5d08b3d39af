// The types of TS 29.571 that the NRF's messages are made of.
import {
  anything,
  between,
  extensibleEnum,
  listOf,
  matching,
  notTogether,
  object,
  onlyTrue,
  type Schema,
  text,
} from './build.js';

const HEX = '[0-9A-Fa-f]';
const DNS_LABEL = '[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?';
const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV6_GROUP = '(?:0|[1-9a-f][0-9a-f]{0,3})';

/** Eight groups, or at most seven around one "::". */
function ipv6Pattern(): string {
  const exactly = (count: number): string => (count === 0 ? '' : `${IPV6_GROUP}(?::${IPV6_GROUP}){${count - 1}}`);
  const atMost = (count: number): string => (count === 0 ? '' : `(?:${IPV6_GROUP}(?::${IPV6_GROUP}){0,${count - 1}})?`);
  const shortened = Array.from({ length: 8 }, (_, before) => `${exactly(before)}::${atMost(7 - before)}`);
  return `(?:${[exactly(8), ...shortened].join('|')})`;
}

export function hexDigits(count: number): Schema {
  return matching(`${count} hexadecimal digits`, `${HEX}{${count}}`);
}

export function digits(fewest: number, most = fewest): Schema {
  return matching(fewest === most ? `${most} digits` : `${fewest} to ${most} digits`, `\\d{${fewest},${most}}`);
}

export const uuid: Schema = { type: 'string', format: 'uuid', title: 'a UUID' };
export const dateTime: Schema = { type: 'string', format: 'date-time', title: 'an RFC 3339 date and time' };
export const uint16: Schema = between(0, 65535);
export const supportedFeatures: Schema = matching('a string of hexadecimal digits', `${HEX}*`);
export const vendorId: Schema = digits(6);

export const fqdn: Schema = {
  ...matching('an FQDN (two or more labels, the last of letters only)', `(?:${DNS_LABEL}\\.)+[A-Za-z]{2,63}\\.?`),
  minLength: 4,
  maxLength: 253,
};

export const ipv4Address: Schema = matching('an IPv4 address in dotted decimal', `${OCTET}(?:\\.${OCTET}){3}`);
export const ipv6Address: Schema = matching('an IPv6 address in lower case without leading zeros', ipv6Pattern());
export const ipv6Prefix: Schema = matching(
  'an IPv6 prefix in lower case without leading zeros, with its length',
  `${ipv6Pattern()}/(?:12[0-8]|1[01]\\d|\\d\\d?)`,
);

export const nid: Schema = hexDigits(11);
export const plmnId: Schema = object({ mcc: digits(3), mnc: digits(2, 3) });
export const plmnIdNid: Schema = object({ mcc: digits(3), mnc: digits(2, 3) }, { nid });

const sst = between(0, 255);
const sd = hexDigits(6);
export const snssai: Schema = object({ sst }, { sd });
export const extSnssai: Schema = object(
  { sst },
  { sd, sdRanges: listOf(object({}, { start: sd, end: sd })), wildcardSd: onlyTrue },
  notTogether('sdRanges', 'wildcardSd'),
);
export const plmnSnssai: Schema = object({ plmnId, sNssaiList: listOf(extSnssai) }, { nid });

export const patchItems: Schema = listOf(object({ op: extensibleEnum, path: text }, { from: text, value: anything }));
export const changeItems: Schema = listOf(
  object({ op: extensibleEnum, path: text }, { from: text, origValue: anything, newValue: anything }),
);
