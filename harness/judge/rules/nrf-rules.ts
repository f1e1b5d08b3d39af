import { DISCOVERY_PATH, INSTANCES_PATH, SUBSCRIPTIONS_PATH } from '../../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { checkDiscoveryQuery, checkQueryEncoding } from '../../../sbi/discovery.js';
import { parseJsonObject } from '../../../sbi/json.js';
import { headerValue, isSuccess, pathAndQuery, type Request } from '../../../sbi/message.js';
import { decodedBody, hasKnownCoding } from '../../../sbi/schemas/content.js';
import { checkFormEncoding, checkTokenRequest } from '../../../sbi/token-form.js';
import { NRF } from '../../lab/journal.js';
import { describeAnswer, describeHeader } from '../observation.js';
import { checkJsonBody } from './body-rules.js';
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
  title: "The system's own profile and subscriptions are valid, and it accepts the notifications that it asked for",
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
      requirement: 'own-subscription-valid',
      expected: 'every status subscription is a valid SubscriptionData',
      inspect: onRequests(
        `POST ${SUBSCRIPTIONS_PATH}`,
        onContent((body) => checkJsonBody('SubscriptionData', body)),
      ),
    },
    {
      requirement: 'status-notification-accepted',
      expected: 'every status notification that the system subscribed to gets a 204',
      inspect: ({ part, exchange: { from, request, response } }) => {
        if (part !== 'response' || from !== NRF || !response) return undefined;
        // One that subscribed a moment ago has never heard of the NF that leaves.
        if (response.status === 404 && parseJsonObject(request.body)?.event === 'NF_DEREGISTERED') return undefined;
        return isSuccess(response.status) ? [] : [`the answer is ${describeAnswer(response)}`];
      },
    },
  ],
};
