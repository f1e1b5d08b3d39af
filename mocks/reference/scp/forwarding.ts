import { apiRootUri } from '../../../sbi/api-root.js';
import { isListHeader, parseHeader, writeHeader } from '../../../sbi/headers/index.js';
import {
  type HeaderLines,
  headerValue,
  isSuccess,
  pathAndQuery,
  type Request,
  type Response,
  withHeader,
  withoutHeaders,
} from '../../../sbi/message.js';
import { type Call, DISCOVERY_HEADER } from './call.js';
import { isAt, type Target } from './directory.js';
import type { ScpSetup } from './setup.js';

const FOR_THE_SCP = [
  '3gpp-sbi-target-apiroot',
  '3gpp-sbi-routing-binding',
  '3gpp-sbi-access-scope',
  '3gpp-sbi-other-access-scopes',
  'host',
];

/** Joins or splits list-valued lines, as HTTP lets any intermediary do. */
function restyled(headers: HeaderLines, { style }: ScpSetup): HeaderLines {
  if (style.listHeaders === 'joined') {
    const lists = new Set(headers.map(([name]) => name).filter(isListHeader));
    return [...lists].reduce((lines, name) => withHeader(lines, name, headerValue({ headers }, name) ?? ''), headers);
  }
  const name = '3gpp-sbi-binding';
  const list = parseHeader(name, headerValue({ headers }, name) ?? '');
  if (style.listHeaders !== 'split' || !list.ok) return headers;
  return withHeader(headers, name, ...list.value.map((indication) => writeHeader(name, [indication])));
}

function relayed(headers: HeaderLines, setup: ScpSetup): HeaderLines {
  return [...restyled(withoutHeaders(headers, 'content-length'), setup), ['via', `2.0 SCP-${setup.fqdn}`]];
}

function withoutCacheKey(target: string): string {
  const { path, query } = pathAndQuery({ path: target });
  const kept = query.split('&').filter((parameter) => parameter !== '' && parameter.split('=')[0] !== 'ck');
  return kept.length > 0 ? `${path}?${kept.join('&')}` : path;
}

export function requestFor(call: Call, { apiRoot }: Target, token: string | undefined, setup: ScpSetup): Request {
  const endToEnd = withoutHeaders(call.request.headers, ...FOR_THE_SCP).filter(
    ([name]) => !name.startsWith(DISCOVERY_HEADER),
  );
  const headers = token ? withHeader(endToEnd, 'authorization', `Bearer ${token}`) : endToEnd;
  return {
    ...call.request,
    authority: apiRoot.authority,
    path: apiRoot.prefix + withoutCacheKey(call.path),
    headers: relayed(headers, setup),
  };
}

/** Tells the consumer which producer the SCP chose (TS 29.500 6.10.3.4, 6.10.4). */
function selectionHeaders({ apiRoot, profile, service }: Target, answer: Response): HeaderLines {
  const headers: HeaderLines = [];
  if (profile && service) {
    const producer = {
      nfinst: profile.nfInstanceId,
      nfservinst: service.serviceInstanceId,
      nfset: profile.nfSetIdList?.[0],
      nfserviceset: service.nfServiceSetIdList?.[0],
    };
    headers.push(['3gpp-sbi-producer-id', writeHeader('3gpp-sbi-producer-id', producer)]);
  }
  if (headerValue(answer, 'location') === undefined) headers.push(['3gpp-sbi-target-apiroot', apiRootUri(apiRoot)]);
  return headers.filter(([name]) => headerValue(answer, name) === undefined);
}

export function answerFrom(call: Call, target: Target, answer: Response, setup: ScpSetup): Response {
  const selected = !isAt(target, call.targetRoot) && isSuccess(answer.status);
  return {
    ...answer,
    headers: [...relayed(answer.headers, setup), ...(selected ? selectionHeaders(target, answer) : [])],
  };
}
