import { unescape as percentDecoded } from 'node:querystring';
import { INSTANCES_PATH, SUBSCRIPTIONS_PATH } from '../../../mocks/nrf/nrf.js';
import { jsonOf } from '../../../sbi/body.js';
import { isJsonObject, type JsonObject, objectsIn } from '../../../sbi/json.js';
import { createdPath } from '../../../sbi/location.js';
import { headerValue, mediaType, pathAndQuery, type Request } from '../../../sbi/message.js';
import { checkSchema } from '../../../sbi/schemas/index.js';
import type { Exchange } from '../../lab/journal.js';
import { describeHeader, quoted } from '../observation.js';
import type { Answered } from '../step-view.js';
import { onAnswer, unless } from './nf-messages.js';
import { accessRulesIn, isAccessRule } from './nrf-discovery-rules.js';
import { unlessItTookAFlaw } from './nrf-flaws.js';
import type { MessageRule, RuleGroup } from './rule.js';

/** A capture has no labels, so there the content tells. */
function onNotification(
  check: (data: JsonObject, request: Request, exchanges: Exchange[]) => string[] | undefined,
): MessageRule['inspect'] {
  return ({ part, exchange: { request, label }, exchanges }) => {
    if (part !== 'request') return undefined;
    const data = jsonOf(request) ?? {};
    const isNotification = label?.startsWith('notification') || /^NF_/.test(String(data.event));
    return isNotification ? check(data, request, exchanges) : undefined;
  };
}

function problemsOfSubscription({ request, response }: Answered): string[] {
  const data = jsonOf(response);
  if (!data) return [`the body is no JSON object: ${quoted(response.body.toString())}`];
  const named = percentDecoded(createdPath(request, response) ?? '');
  return [
    ...checkSchema('SubscriptionData', data),
    ...['subscriptionId', 'validityTime'].flatMap((name) => unless(name in data, `${name} is absent`)),
    ...unless(
      !data.subscriptionId ||
        !headerValue(response, 'location') ||
        named.endsWith(`${SUBSCRIPTIONS_PATH}/${data.subscriptionId}`),
      `subscriptionId is ${quoted(data.subscriptionId)}, and Location ${describeHeader(response, 'location')}`,
    ),
  ];
}

/** The access rules have a rule of their own. */
const withoutAccessRules = (data: JsonObject): unknown =>
  JSON.parse(JSON.stringify(data, (name, value) => (isAccessRule(name) ? undefined : value)));

function problemsOfNotification(data: JsonObject, request: Request): string[] {
  const id = String(Object(data.nfProfile).nfInstanceId ?? '').toLowerCase();
  const namesInstance = String(data.nfInstanceUri).toLowerCase().includes(`${INSTANCES_PATH}/${id}`);
  return [
    ...unless(request.method === 'POST', `the method is ${request.method}`),
    ...unless(mediaType(request) === 'application/json', `Content-Type is ${describeHeader(request, 'content-type')}`),
    ...checkSchema('NotificationData', withoutAccessRules(data)),
    ...unless(!/^NF_/.test(String(data.event)) || namesInstance, `nfInstanceUri is ${quoted(data.nfInstanceUri)}`),
    ...unless(data.conditionEvent !== 'NF_ADDED' || !data.profileChanges, 'NF_ADDED comes with profileChanges'),
  ];
}

function problemsOfContext({ subscriptionContext }: JsonObject, { path }: Request, exchanges: Exchange[]): string[] {
  if (!isJsonObject(subscriptionContext)) return ['subscriptionContext is absent'];
  const ids = exchanges
    .filter(({ request }) => request.path.endsWith(SUBSCRIPTIONS_PATH))
    .filter(({ request }) => String(jsonOf(request)?.nfStatusNotificationUri).endsWith(path))
    .flatMap(({ response }): unknown => (response && jsonOf(response)?.subscriptionId) ?? []);
  const { subscriptionId: id } = subscriptionContext;
  return unless(ids.length === 0 || ids.includes(id), `subscriptionId is ${quoted(id)}, and not ${quoted(ids[0])}`);
}

function accessRulesOfChange({ path, newValue }: JsonObject): string[] {
  const values = objectsIn([newValue, ...(path === '/nfServiceList' ? Object.values(Object(newValue)) : [])].flat());
  return [...String(path).split('/').filter(isAccessRule), ...values.flatMap(accessRulesIn)];
}

export const NRF_SUBSCRIPTION_RULES: RuleGroup = {
  name: 'subscriptions',
  title: 'Every new subscription and every notification has its form, and shows nothing that it must not',
  ifUnseen: 'The NRF made no subscription and sent no notification.',
  rules: [
    {
      requirement: 'subscription-answer-is-valid',
      roles: ['nrf'],
      expected: 'every new subscription is answered with valid SubscriptionData, which has its validityTime and its id',
      inspect: onAnswer((exchange) => {
        const { request, response } = exchange;
        const isCreated = response.status === 201 && pathAndQuery(request).path.endsWith(SUBSCRIPTIONS_PATH);
        // To have taken a flawed one is reported once, by its own case.
        const isSound = isCreated && checkSchema('SubscriptionData', jsonOf(request)).length === 0;
        return isSound ? problemsOfSubscription(exchange) : undefined;
      }),
    },
    {
      requirement: 'status-notification-is-valid',
      roles: ['nrf'],
      expected: "every notification is a POST of valid NotificationData, with its NF instance's URI",
      inspect: unlessItTookAFlaw(onNotification(problemsOfNotification)),
    },
    {
      requirement: 'notification-hides-access-rules',
      roles: ['nrf'],
      expected: 'neither nfProfile nor profileChanges says who may use an NF',
      inspect: onNotification(({ nfProfile, profileChanges }) => {
        const names = [
          ...(isJsonObject(nfProfile) ? accessRulesIn(nfProfile) : []),
          ...objectsIn(profileChanges).flatMap(accessRulesOfChange),
        ];
        return [...new Set(names)].map((name) => `it has ${name}`);
      }),
    },
    {
      requirement: 'arrays-are-notified-whole',
      roles: ['nrf'],
      expected: 'no change is about one item of an array',
      inspect: onNotification(({ profileChanges }) =>
        objectsIn(profileChanges)
          // The keys of a map may be digits too, so only members that are known to be arrays count.
          .filter(({ path }) =>
            /^\/(nfServices|plmnList|sNssais|nsiList|nfSetIdList|ipv[46]Addresses)\//.test(String(path)),
          )
          .map(({ path }) => `a change has the path ${quoted(path)}`),
      ),
    },
    {
      requirement: 'notification-names-its-subscription',
      roles: ['nrf'],
      expected: 'every notification has a subscriptionContext with the id of its subscription',
      inspect: onNotification(problemsOfContext),
    },
    {
      requirement: 'status-notification-has-no-token',
      roles: ['nrf'],
      expected: 'no notification has an access token',
      inspect: onNotification((_, request) =>
        unless(!/^bearer /i.test(headerValue(request, 'authorization') ?? ''), 'it has a Bearer token'),
      ),
    },
  ],
};
