// What a request's path and headers say it is.
import { type ApiRoot, parseApiRoot } from '../../sbi/api-root.js';
import { headerValue, pathAndQuery, type Request } from '../../sbi/message.js';

const API = /\/(n[a-z\d]+(?:g-eir)?)-[\w-]+(?=\/v\d+(?:\/|$))/;
const NRF_RESOURCE =
  /\/(?:nnrf-nfm\/v\d+\/(?:nf-instances|subscriptions)|nnrf-disc\/v\d+\/[\w-]+|oauth2\/token)(?:\/|$)/;
const NF_TYPES =
  'NRF UDM AMF SMF AUSF NEF PCF SMSF NSSF UDR LMF GMLC 5G_EIR SEPP UPF N3IWF AF UDSF BSF CHF NWDAF PCSCF CBCF HSS UCMF SOR_AF SPAF MME SCSAS SCEF SCP NSSAAF ICSCF SCSCF DRA IMS_AS AANF 5G_DDNMF NSACF MFAF EASDF DCCF MB_SMF TSCTSF ADRF GBA_BSF CEF MB_UPF NSWOF PKMF MNPF SMS_GMSC SMS_IWMSC MBSF MBSTF PANF';
export const KNOWN_TYPES = new Set(NF_TYPES.split(' '));

export const TARGET_API_ROOT = '3gpp-sbi-target-apiroot';

/** A name such as AMF or SCP-scp1.example.org. */
export interface Product {
  nfType: string;
  identity: string;
}

export interface Shape {
  /** Without the query. */
  path: string;
  /** Set where the path is that of a service's API, and not of a callback. `prefix` is what comes before the API. */
  api?: { prefix: string; service: string; nfType?: string };
  isForNrf: boolean;
  /** The apiRoot that Target-apiRoot names. */
  named?: ApiRoot;
  hasFactors: boolean;
  /** It has a header that only an SCP or a SEPP reads. */
  isRouted: boolean;
  /** From User-Agent. */
  agent?: Product;
}

export const knownType = (name: string | undefined): string | undefined =>
  name !== undefined && KNOWN_TYPES.has(name.toUpperCase()) ? name.toUpperCase() : undefined;

/** A Server, a User-Agent or an entry of Via. */
export function productIn(value: string | undefined): Product | undefined {
  const [, name, identity = ''] = /^\s*(\w+)(?:-(\S*)|\s*$)/.exec(value ?? '') ?? [];
  const nfType = knownType(name);
  return nfType ? { nfType, identity: identity.toLowerCase() } : undefined;
}

/** Host and port, with the port that the scheme implies. */
export function plainAuthority(scheme: string, authority: string): string {
  const lower = authority.toLowerCase();
  return /:\d+$/.test(lower) ? lower : `${lower}:${scheme.startsWith('https') ? 443 : 80}`;
}

export const addressIn = ({ origin, authority }: ApiRoot): string => plainAuthority(origin, authority);

export function shapeOf(request: Request): Shape {
  const { path } = pathAndQuery(request);
  const found = /callback|notif/i.test(path) ? null : API.exec(path);
  const target = headerValue(request, TARGET_API_ROOT);
  const hasFactors = request.headers.some(([name]) => name.startsWith('3gpp-sbi-discovery-'));
  return {
    path,
    api: found
      ? { prefix: path.slice(0, found.index), service: found[0].slice(1), nfType: knownType(found[1]?.slice(1)) }
      : undefined,
    isForNrf: NRF_RESOURCE.test(path),
    named: target === undefined ? undefined : parseApiRoot(target.trim()),
    hasFactors,
    isRouted: hasFactors || target !== undefined || headerValue(request, '3gpp-sbi-routing-binding') !== undefined,
    agent: productIn(headerValue(request, 'user-agent')),
  };
}

/** Whether a request shows that its server speaks SBI, and not some other HTTP/2. */
export function isSbi({ headers }: Request, { path, isForNrf, agent }: Shape): boolean {
  return isForNrf || agent !== undefined || API.test(path) || headers.some(([name]) => name.startsWith('3gpp-'));
}
