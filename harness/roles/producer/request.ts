import { gzipSync } from 'node:zlib';
import { isJsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, type Request, withHeader } from '../../../sbi/message.js';
import { apiOf, contentOf, serviceOf } from '../../lab/api-calls.js';
import { scriptedRequest } from '../../lab/messages.js';
import type { UserAgent } from '../../lab/user-agents.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { ProducerStep } from './schema.js';

/** An operation with its placeholders filled in, and where it goes. */
export interface Sending {
  operation: Operation;
  call: Call;
  /** With the apiRoot's prefix. */
  path: string;
  consumerId: string;
  supi: string;
  /** For the journal: which subscription it is about. */
  label?: string;
}

/** What a step sends unless it says otherwise: what the producer was found to serve. */
export interface Habits {
  token: 'valid' | 'none';
  userAgent: UserAgent;
}

/** The start of a type of TS 29.571 that takes more members, as a map does not. It ends with the first member. */
export const COMMON_STRUCTURE = /(?<="(?:plmnId|servingNetwork|sNssai|snssai|singleNssai)":\{)"\w+":(?:"[^"]*"|\d+)/;

const LARGE_BYTES = 300_000;

/** Just past the limits that TS 33.117 4.3.6.4 names. */
const [DEPTH, LEAVES] = [33, 16_001];

function withCallback(body: unknown, replacement: unknown): unknown {
  if (!isJsonObject(body)) return body;
  const members = Object.entries(body).map(([name, value]) => [
    name,
    JSON.stringify(value).includes('/callbacks/') ? replacement : value,
  ]);
  return Object.fromEntries(members);
}

function flawed(request: Request, flaw: ProducerStep['flaw'], { operation, call, supi }: Sending): Request {
  const api = apiOf(operation);
  const [prefix = '', below = ''] = request.path.split(`${api}/`);
  const withJson = (json: string): Request => ({ ...request, ...contentOf(call, json) });
  const withMembers = (members: object): Request => withJson(JSON.stringify({ ...Object(call.body), ...members }));
  switch (flaw) {
    case 'unknown-resource':
      return { ...request, path: `${prefix}${api}/no-such-collection/no-such-item/no-such-part` };
    case 'unknown-subresource': {
      // Right after the first variable part: the subscriber, or else the created resource.
      const known = below.includes(supi)
        ? below.slice(0, below.indexOf(supi) + supi.length)
        : below.replace(call.path ?? '', '');
      return { ...request, path: `${prefix}${api}/${known}/no-such-resource` };
    }
    case 'unknown-version':
      return { ...request, path: `${prefix}/${serviceOf(operation)}/v99/${below}` };
    case 'wrong-method':
      return { ...request, method: operation.wrongMethod ?? '', ...contentOf({ method: '' }) };
    case 'unknown-method':
      // A safe method that HTTP stacks know and no SBI API uses.
      return { ...request, method: 'PROPFIND', ...contentOf({ method: '' }) };
    case 'media-type':
      return { ...request, ...contentOf({ method: '', mediaType: 'text/plain', body: '' }, 'This is plain text.') };
    case 'broken-json':
      return withJson(JSON.stringify(call.body).slice(0, -1));
    case 'unknown-member':
      return withMembers({ memberOfALaterRelease: true });
    case 'large-body':
      return withMembers({ memberOfALaterRelease: 'x'.repeat(LARGE_BYTES) });
    case 'deep-nesting':
      return withMembers({ memberOfALaterRelease: JSON.parse(`${'{"a":'.repeat(DEPTH)}1${'}'.repeat(DEPTH)}`) });
    case 'many-leaves':
      return withMembers({ memberOfALaterRelease: Array.from({ length: LEAVES }, () => ({ a: 1 })) });
    case 'unknown-parameter':
      return {
        ...request,
        path: `${request.path}${request.path.includes('?') ? '&' : '?'}later-parameter=1&other-parameter=2`,
      };
    case 'repeated-inner-member':
      return withJson(JSON.stringify(call.body).replace(COMMON_STRUCTURE, '$&,$&'));
    case 'unknown-inner-member':
      return withJson(JSON.stringify(call.body).replace(COMMON_STRUCTURE, '$&,"memberOfALaterRelease":true'));
    case 'far-feature':
      return withMembers({ supportedFeatures: 'f'.padEnd(32, '0') });
    case 'no-features':
      return withMembers({ supportedFeatures: '0' });
    case 'repeated-member': {
      const first = Object.fromEntries(Object.entries(Object(call.body)).slice(0, 1));
      return withJson(`${JSON.stringify(first).slice(0, -1)},${JSON.stringify(call.body).slice(1)}`);
    }
    case 'no-callback':
      return withJson(JSON.stringify(withCallback(call.body, undefined)));
    case 'wrong-type':
      return withJson(JSON.stringify(withCallback(call.body, 7)));
    case 'empty-body':
      return withJson('');
    case 'gzip':
      return { ...request, headers: [...request.headers, ['content-encoding', 'gzip']], body: gzipSync(request.body) };
    case 'charset':
      return {
        ...request,
        headers: [['content-type', `${headerValue(request, 'content-type')}; charset=utf-8`]],
      };
    default:
      return request;
  }
}

export function requestOf(
  step: ProducerStep,
  target: ProducerTarget,
  sending: Sending,
  { token, userAgent, assertions }: { token?: string; userAgent: UserAgent; assertions: HeaderLines },
): Request {
  const { call, path, consumerId } = sending;
  const request = flawed(
    { method: call.method, authority: target.apiRoot.authority, path, ...contentOf(call) },
    step.flaw,
    sending,
  );
  const agent = userAgent({ nfType: target.consumerType, nfInstanceId: consumerId });
  const headers = withHeader(request.headers, 'user-agent', ...agent);
  headers.push(['accept', 'application/json, application/problem+json, multipart/related'], ...assertions);
  if (token) headers.push(['authorization', `${step.token === 'lower-case' ? 'bearer' : 'Bearer'} ${token}`]);
  return scriptedRequest({ ...request, headers }, step, target.apiRoot);
}
