import type { CustomHeaderName } from '../catalogue.js';
import type { Field } from '../syntax/match.js';
import { excerpt, percentDecode } from '../text.js';
import { type Finding, finding } from './finding.js';
import { jsonObject } from './json-object.js';

interface Format {
  description: string;
  test(value: string): boolean;
}

/** Matches the whole value in any letter case: case alone is too thin a ground for an accusation. */
function format(description: string, ...parts: RegExp[]): Format {
  const whole = new RegExp(`^${parts.map((part) => `(?:${part.source})`).join('')}$`, 'is');
  return { description, test: (value) => whole.test(value) };
}

// The formats are those of TS 29.571, which restates TS 23.003.
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/;
const SET = /set[a-z\d-]*[a-z\d]/;
const NETWORK = /\.5gc(\.nid[\da-f]{11})?\.mnc\d{3}\.mcc\d{3}/;
// Wider than an FQDN, since a lab's hosts often have one label or an underscore.
const HOST = /[a-z\d][\w.-]*/;

const INSTANCE = format('a UUID', UUID);
// The binding change request gives an AMF's region a label of its own.
const NF_SET = format('set<id>.<type>set.5gc.mnc<3 digits>.mcc<3 digits>', SET, /(\.region\w+)?\.[\w-]+set/, NETWORK);
const SERVICE_SET = format(
  'set<id>.sn<service>.nfi<UUID>.5gc.mnc<3 digits>.mcc<3 digits>',
  ...[SET, /\.sn.+\.nfi/, UUID, NETWORK],
);
const FQDN = format('an FQDN', HOST);
const SCP = format('SCP-<FQDN>', /SCP-/, HOST);
const SEPP = format('SEPP-<FQDN>', /SEPP-/, HOST);
const SLICE: Format = { description: 'a JSON object with an sst from 0 to 255 and an optional sd', test: isSlice };

function isSlice(text: string): boolean {
  const { sst, sd = 'ffffff' } = jsonObject(text) ?? {};
  const isType = typeof sst === 'number' && Number.isInteger(sst) && sst >= 0 && sst <= 255;
  return isType && typeof sd === 'string' && /^[\da-f]{6}$/i.test(sd);
}

const SUBSCRIBER_NUMBER = format('5 to 15 digits', /\d{5,15}/);
const UE_IDENTIFIERS = {
  imsi: SUBSCRIBER_NUMBER,
  msisdn: SUBSCRIBER_NUMBER,
  imei: format('15 digits', /\d{15}/),
  imeisv: format('16 digits', /\d{16}/),
  extid: format('<local>@<domain>', /[^@]+@[^@]+/),
  impu: format('a SIP or TEL URI', /(sips?|tel):.+/),
  mac: format('six hexadecimal pairs joined by hyphens', /[\da-f]{2}(-[\da-f]{2}){5}(-untrusted)?/),
  eui: format('eight hexadecimal pairs joined by hyphens', /[\da-f]{2}(-[\da-f]{2}){7}/),
  suci: format(
    '<SUPI type>-<home network>-<routing indicator>-<scheme>-<key>-<output>',
    /0-\d{3}-\d{2,3}|[1-7]-.+/,
    /-\d{1,4}-[\da-f]-\d{1,3}-.*/,
  ),
};

const ENTITIES = { nfinst: INSTANCE, nfset: NF_SET, nfserviceset: SERVICE_SET };
const BOUND_ENTITIES = { ...ENTITIES, backupamfinst: INSTANCE, oldnfinst: INSTANCE, oldservset: SERVICE_SET };
const REPORT_SCOPES = {
  'nf-set': NF_SET,
  'nfc-set': NF_SET,
  'nf-service-set': SERVICE_SET,
  'nfc-service-set': SERVICE_SET,
  'scp-fqdn': FQDN,
  'sepp-fqdn': FQDN,
  's-nssai': SLICE,
};

// By header, since a name that one header defines is a free extension in another.
const FORMATS: Partial<Record<CustomHeaderName, Record<string, Format>>> = {
  '3gpp-sbi-correlation-info': UE_IDENTIFIERS,
  '3gpp-sbi-binding': BOUND_ENTITIES,
  '3gpp-sbi-routing-binding': BOUND_ENTITIES,
  '3gpp-sbi-producer-id': ENTITIES,
  '3gpp-sbi-response-info': ENTITIES,
  '3gpp-sbi-request-info': { nfinst: INSTANCE },
  '3gpp-sbi-oci': REPORT_SCOPES,
  '3gpp-sbi-lci': REPORT_SCOPES,
  '3gpp-sbi-selection-info': {
    'not-select-nfinst': INSTANCE,
    'not-select-nfset': NF_SET,
    'not-select-nfserviceset': SERVICE_SET,
  },
  '3gpp-sbi-nf-peer-info': {
    ...{ srcinst: INSTANCE, srcscp: SCP, srcsepp: SEPP, srcfqdn: FQDN },
    ...{ dstinst: INSTANCE, dstscp: SCP, dstsepp: SEPP, dstfqdn: FQDN },
  },
};

export function checkIdentifier(header: CustomHeaderName, { name, value }: Field, clause: string): Finding[] {
  const formats = FORMATS[header] ?? {};
  const wanted = Object.hasOwn(formats, name) ? formats[name] : undefined;
  if (!wanted || wanted.test(percentDecode(value))) return [];
  return [finding('identifier-format', `${name} ${excerpt(value)} is not ${wanted.description}`, clause)];
}

export function checkOneOfEachType(identifiers: Field[]): Finding[] {
  const counts = new Map<string, number>();
  for (const { name } of identifiers) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count > 1)
    .map(([type, count]) => finding('repeated-identifier', `there are ${count} identifiers of type ${excerpt(type)}`));
}
