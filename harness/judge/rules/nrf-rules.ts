import { DISCOVERY_PATH, INSTANCES_PATH, SUBSCRIPTIONS_PATH } from '../../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { parseApiRoot } from '../../../sbi/api-root.js';
import { checkDiscoveryQuery, checkQueryEncoding } from '../../../sbi/discovery.js';
import { type JsonObject, NOT_JSON, objectsIn, parseJson, parseJsonObject } from '../../../sbi/json.js';
import { headerValue, isSuccess, mediaType, pathAndQuery, type Request } from '../../../sbi/message.js';
import { checkAddresses, checkInstanceId, checkPrefixes, checkServiceIds } from '../../../sbi/profile-rules.js';
import { decodedBody, hasKnownCoding } from '../../../sbi/schemas/content.js';
import { checkPatch } from '../../../sbi/schemas/patch.js';
import { checkFormEncoding, checkTokenRequest } from '../../../sbi/token-form.js';
import { type Exchange, NRF } from '../../lab/journal.js';
import { describeAnswer, describeHeader, quoted } from '../observation.js';
import { checkJsonBody } from './body-rules.js';
import { HEARTBEAT_RULE } from './heartbeats.js';
import type { MessageRule, RuleGroup } from './rule.js';

type RequestCheck = (request: Request) => string[] | undefined;

/** A coding that the NRF refused with 415 is no fault of the sender, which may try again without it. */
const undecodable: RequestCheck = (request) =>
  hasKnownCoding(request)
    ? [`the body is not in its Content-Encoding, ${describeHeader(request, 'content-encoding')}`]
    : undefined;

/** Checks a request's body with gzip undone. */
function onContent(check: (body: Buffer) => string[], otherwise = undecodable): RequestCheck {
  return (request) => {
    const body = decodedBody(request);
    return body ? check(body) : otherwise(request);
  };
}

/** Inspects the system's requests to the NRF whose method and path start like this. */
function onRequests(start: string, check: RequestCheck): MessageRule['inspect'] {
  return ({ part, exchange: { to, request } }) =>
    part === 'request' && to === NRF && `${request.method} ${request.path}`.startsWith(start)
      ? check(request)
      : undefined;
}

function checkSubscription(body: Buffer): string[] {
  const uri = parseJsonObject(body)?.nfStatusNotificationUri;
  const isPartial = typeof uri === 'string' && !parseApiRoot(uri);
  return [
    ...checkJsonBody('SubscriptionData', body),
    ...(isPartial ? [`nfStatusNotificationUri must be a whole URI, but is ${quoted(uri)}`] : []),
  ];
}

function onProfiles(check: (profile: JsonObject, idInUri: string) => string[] | undefined): MessageRule['inspect'] {
  return onRequests(`PUT ${INSTANCES_PATH}/`, (request) => {
    const profile = parseJsonObject(decodedBody(request) ?? '');
    return profile && check(profile, pathAndQuery(request).path.slice(INSTANCES_PATH.length + 1));
  });
}

const checkMediaType: RequestCheck = (request) => {
  if (request.body.length === 0) return undefined;
  const wanted = request.method === 'PATCH' ? 'application/json-patch+json' : 'application/json';
  return mediaType(request) === wanted
    ? []
    : [`Content-Type is ${describeHeader(request, 'content-type')}, not ${wanted}`];
};

/** The NRF answers with 204 only where the status stays as it was. */
function isMereHeartbeat({ to, request, response }: Exchange): boolean {
  if (to !== NRF || request.method !== 'PATCH' || response?.status !== 204) return false;
  return objectsIn(parseJson(decodedBody(request) ?? '')).every(({ path }) => path === '/nfStatus');
}

export const NRF_REQUEST_RULES: RuleGroup = {
  name: 'nrf-requests',
  title: 'Every token request and discovery query is valid and properly encoded',
  ifUnseen: 'The system sent the NRF no request.',
  needsNrf: true,
  rules: [
    {
      requirement: 'token-request-valid',
      expected: 'every token request is a form that holds a valid AccessTokenReq',
      inspect: onRequests(`POST ${TOKEN_PATH}`, (request) =>
        hasKnownCoding(request) ? checkTokenRequest(request) : undefined,
      ),
    },
    {
      requirement: 'token-request-encoded',
      expected: 'every token request has its reserved characters percent-encoded',
      inspect: onRequests(
        `POST ${TOKEN_PATH}`,
        onContent(
          (body) => checkFormEncoding(body.toString()),
          () => undefined,
        ),
      ),
    },
    {
      requirement: 'discovery-query-valid',
      expected: 'every discovery query has the mandatory parameters, and values of the right type',
      inspect: onRequests(`GET ${DISCOVERY_PATH}`, (request) => checkDiscoveryQuery(pathAndQuery(request).query)),
    },
    {
      requirement: 'discovery-query-encoded',
      expected: 'every discovery query has its reserved characters percent-encoded',
      inspect: onRequests(`GET ${DISCOVERY_PATH}`, (request) => checkQueryEncoding(pathAndQuery(request).query)),
    },
    {
      requirement: 'nrf-requests-identify-the-scp',
      roles: ['scp'],
      expected: 'a User-Agent on a request that the SCP makes to the NRF names no other NF type',
      inspect: onRequests('', (request) =>
        /^(AMF|SMF|UDM)(-|$)/i.test(headerValue(request, 'user-agent') ?? '')
          ? [`User-Agent is ${describeHeader(request, 'user-agent')}`]
          : [],
      ),
    },
  ],
};

export const REGISTRATION_RULES: RuleGroup = {
  name: 'registration',
  title:
    'The system registers a valid profile, sends its heartbeats, subscribes properly and accepts its notifications',
  ifUnseen: 'The system did not register or subscribe during the run.',
  needsNrf: true,
  rules: [
    {
      requirement: 'own-profile-valid',
      expected: 'the profile that the system registers is a valid NFProfile',
      inspect: onRequests(
        `PUT ${INSTANCES_PATH}/`,
        onContent((body) => checkJsonBody('NFProfile', body)),
      ),
    },
    {
      requirement: 'own-instance-id',
      expected: 'the system registers at the URI of its own instance id, a UUID of version 4',
      inspect: onProfiles(checkInstanceId),
    },
    {
      requirement: 'own-prefixes-are-paths',
      expected: 'every prefix in the profile is a path',
      inspect: onProfiles(checkPrefixes),
    },
    {
      requirement: 'own-addresses-are-whole',
      expected: 'every https service in the profile has an FQDN, and every default callback a whole URI',
      inspect: onProfiles(checkAddresses),
    },
    {
      requirement: 'own-services-are-distinct',
      expected: 'every service in the profile has its own id, is keyed by it, and lists each version once',
      inspect: onProfiles(checkServiceIds),
    },
    HEARTBEAT_RULE,
    {
      requirement: 'nrf-request-media-type',
      expected:
        'every patch is labelled application/json-patch+json, and every profile and subscription application/json',
      inspect: onRequests('', (request) =>
        request.path.startsWith('/nnrf-nfm/') ? checkMediaType(request) : undefined,
      ),
    },
    {
      requirement: 'nrf-patch-valid',
      expected: 'every heartbeat and other partial update is a JSON Patch',
      inspect: onRequests(
        'PATCH /nnrf-nfm/',
        onContent((body) => {
          const content = parseJson(body);
          return content === undefined ? [`the body ${NOT_JSON}`] : checkPatch(content);
        }),
      ),
    },
    {
      requirement: 'heartbeat-is-unconditional',
      expected: 'a heartbeat that changes nothing has no If-Match',
      inspect: ({ exchange, message }) => {
        if (!isMereHeartbeat(exchange)) return undefined;
        return headerValue(message, 'if-match') === undefined
          ? []
          : [`If-Match is ${describeHeader(message, 'if-match')}`];
      },
    },
    {
      requirement: 'own-subscription-valid',
      expected: 'every status subscription is a valid SubscriptionData',
      inspect: onRequests(`POST ${SUBSCRIPTIONS_PATH}`, onContent(checkSubscription)),
    },
    {
      requirement: 'status-notification-accepted',
      expected: 'every status notification that the system subscribed to gets a 204',
      inspect: ({ part, exchange: { from, request, response } }) => {
        if (part !== 'response' || from !== NRF || !response) return undefined;
        const { event } = parseJsonObject(request.body) ?? {};
        // One that subscribed a moment ago has never heard of the NF that changes or leaves.
        if (response.status === 404 && event !== 'NF_REGISTERED') return undefined;
        return isSuccess(response.status) ? [] : [`the answer is ${describeAnswer(response)}`];
      },
    },
  ],
};

/** What is wrong with one request to the NRF, outside a run. */
export function flawsOf(exchange: Exchange): string[] {
  const sent = {
    exchange,
    part: 'request' as const,
    message: exchange.request,
    role: 'scp' as const,
    fromLab: [],
    exchanges: [],
  };
  return [...NRF_REQUEST_RULES.rules, ...REGISTRATION_RULES.rules]
    .filter(({ roles }) => !roles)
    .flatMap((rule) => rule.inspect(sent)?.map((problem) => `${rule.requirement}: ${problem}`) ?? []);
}
