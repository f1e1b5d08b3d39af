import { type ApiRoot, parseApiRoot } from '../../../sbi/api-root.js';
import { parseDiscoveryHeader } from '../../../sbi/discovery.js';
import { type BindingIndication, CORRELATION, parseHeader, parseNfProduct } from '../../../sbi/headers/index.js';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, type Request } from '../../../sbi/message.js';
import { bearerToken, scopesOf } from '../../../sbi/tokens.js';
import type { ScpSetup } from './setup.js';

export const DISCOVERY_HEADER = '3gpp-sbi-discovery-';

/** An error that the SCP makes itself. */
export class Rejection extends Error {
  constructor(
    readonly status: number,
    readonly problem: JsonObject,
    readonly headers: HeaderLines = [],
  ) {
    super(String(problem.cause));
  }
}

/** An incoming request, with the headers that steer the SCP parsed. */
export interface Call {
  request: Request;
  /** The request before it, which only faults look at. */
  previous?: Request;
  /** Path and query without the SCP's own prefix. */
  path: string;
  serviceName: string;
  apiVersion: string;
  isCallback: boolean;
  targetRoot?: ApiRoot;
  factors: JsonObject;
  binding?: BindingIndication;
  accessScopes: string[];
  otherScopes: string[];
  presentedToken?: string;
  correlation: HeaderLines;
  /** The NRF that 3gpp-Sbi-Nrf-Uri names for discovery. */
  nrfRoot?: ApiRoot;
  /** 3gpp-Sbi-Retry-Info forbids a second try. */
  sendsOnce: boolean;
}

function incorrectHeader(name: string): Rejection {
  return new Rejection(400, { cause: 'OPTIONAL_IE_INCORRECT', invalidParams: [{ param: `header ${name}` }] });
}

function factorsOf(request: Request, readsShortRequester = false): JsonObject {
  const names = request.headers.map(([name]) => name).filter((name) => name.startsWith(DISCOVERY_HEADER));
  const factors = Object.fromEntries(
    names.map((name) => {
      const parameter = name.slice(DISCOVERY_HEADER.length);
      return [parameter, parseDiscoveryHeader(parameter, headerValue(request, name) ?? '')];
    }),
  );
  const sender = parseNfProduct(headerValue(request, 'user-agent') ?? '')?.nfType;
  const { 'requester-nf-instance': short, 'requester-nf-instance-id': long, ...others } = factors;
  const requester = readsShortRequester ? short : long;
  return {
    ...(sender && { 'requester-nf-type': sender }),
    ...others,
    ...(requester !== undefined && { 'requester-nf-instance-id': requester }),
  };
}

function bindingOf(request: Request): BindingIndication | undefined {
  const value = headerValue(request, '3gpp-sbi-routing-binding');
  if (value === undefined) return undefined;
  const parsed = parseHeader('3gpp-sbi-routing-binding', value);
  if (!parsed.ok) throw incorrectHeader('3gpp-Sbi-Routing-Binding');
  return parsed.value;
}

function nrfRootOf(request: Request): ApiRoot | undefined {
  const parsed = parseHeader('3gpp-sbi-nrf-uri', headerValue(request, '3gpp-sbi-nrf-uri') ?? '');
  const api = parsed.ok ? parsed.value.find(({ name }) => name === 'nnrf-disc') : undefined;
  return api && 'uri' in api ? parseApiRoot(api.uri.replace(/\/nnrf-disc\/v1$/, '')) : undefined;
}

export function readCall(request: Request, { prefix: ownPrefix, style, faults }: ScpSetup): Call {
  if (faults.has('500-without-user-agent') && !headerValue(request, 'user-agent'))
    throw new Rejection(500, { cause: 'SYSTEM_FAILURE' });
  if (faults.has('400-to-long-user-agent') && headerValue(request, 'user-agent')?.includes('-'))
    throw incorrectHeader('User-Agent');
  if (!request.path.startsWith(`${ownPrefix}/`))
    throw new Rejection(404, { detail: "The path lacks the SCP's prefix." });
  const path = request.path.slice(ownPrefix.length);
  const [, serviceName = '', apiVersion = ''] = path.split(/[/?]/);
  const target = headerValue(request, '3gpp-sbi-target-apiroot');
  const targetRoot = target === undefined ? undefined : parseApiRoot(target);
  if (target !== undefined && !targetRoot) throw incorrectHeader('3gpp-Sbi-Target-apiRoot');
  const overlooksToken =
    faults.has('scheme-is-case-sensitive') && !headerValue(request, 'authorization')?.startsWith('Bearer');
  return {
    request,
    path,
    serviceName,
    apiVersion,
    isCallback: headerValue(request, '3gpp-sbi-callback') !== undefined,
    targetRoot,
    factors: factorsOf(request, style.readsShortRequester),
    binding: bindingOf(request),
    accessScopes: scopesOf(headerValue(request, '3gpp-sbi-access-scope')),
    otherScopes: scopesOf(headerValue(request, '3gpp-sbi-other-access-scopes')),
    presentedToken: overlooksToken ? undefined : bearerToken(request),
    correlation: request.headers.filter(([name]) => name === CORRELATION),
    nrfRoot: faults.has('ignores-nrf-uri') ? undefined : nrfRootOf(request),
    sendsOnce:
      style.extras && !faults.has('ignores-retry-info') && headerValue(request, '3gpp-sbi-retry-info') !== undefined,
  };
}
