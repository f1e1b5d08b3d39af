import { DISCOVERY_PATH, INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { HAL } from '../../../mocks/nrf/registry.js';
import { jsonOf, rootOf } from '../../../sbi/body.js';
import { type JsonObject, objectsIn } from '../../../sbi/json.js';
import { headerValue, mediaType, pathAndQuery } from '../../../sbi/message.js';
import { accessRules } from '../../../sbi/schemas/nf-service.js';
import { servicesIn } from '../nrf-match.js';
import { describeHeader, quoted } from '../observation.js';
import type { Answered } from '../step-view.js';
import { checkJsonBody } from './body-rules.js';
import { onAnswer, unless } from './nf-messages.js';
import { unlessItTookAFlaw } from './nrf-flaws.js';
import type { MessageRule, RuleGroup } from './rule.js';

type Check = (content: JsonObject, exchange: Answered, query: URLSearchParams) => string[] | undefined;

const onSuccessAt =
  (resource: string) =>
  (check: Check): MessageRule['inspect'] =>
    onAnswer((exchange) => {
      const { request, response } = exchange;
      const { path, query } = pathAndQuery(request);
      if (request.method !== 'GET' || !path.endsWith(resource) || response.status !== 200) return undefined;
      return check(jsonOf(response) ?? {}, exchange, new URLSearchParams(query));
    });

const onResult = onSuccessAt(DISCOVERY_PATH);
const onList = onSuccessAt(INSTANCES_PATH);

export const isAccessRule = (name: string): boolean => Object.hasOwn(accessRules, name);

/** The members of a profile and its services that say who may use them. */
export const accessRulesIn = (profile: JsonObject): string[] =>
  [profile, ...servicesIn(profile)].flatMap((holder) => Object.keys(holder).filter(isAccessRule));

function problemsOfList({ _links: links = {} }: JsonObject, { response }: Answered): string[] {
  if (!jsonOf(response)) return [`the body is no JSON object: ${quoted(response.body.toString())}`];
  const { item, items } = Object(links) as JsonObject;
  if (item === undefined) return unless(items === undefined, '_links has "items" in place of "item"');
  const uris = objectsIn(item).map(({ href }) => href);
  return unless(
    uris.length > 0 && uris.every((uri) => String(uri).includes(`${INSTANCES_PATH}/`)),
    `_links.item is ${quoted(item)}`,
  );
}

export const NRF_DISCOVERY_RULES: RuleGroup = {
  name: 'results',
  title: 'Every discovery result and every list has its form, and shows nothing that it must not',
  ifUnseen: 'The NRF gave no discovery result and no list.',
  rules: [
    {
      requirement: 'search-result-is-valid',
      roles: ['nrf'],
      expected: 'every discovery result is a valid SearchResult',
      inspect: unlessItTookAFlaw(onResult((_, { response }) => checkJsonBody('SearchResult', rootOf(response)))),
    },
    {
      requirement: 'result-hides-access-rules',
      roles: ['nrf'],
      expected: 'no profile in nfInstances says who may use it',
      inspect: onResult(({ nfInstances }) =>
        [...new Set(objectsIn(nfInstances).flatMap(accessRulesIn))].map((name) => `a profile has ${name}`),
      ),
    },
    {
      requirement: 'service-map-only-on-request',
      roles: ['nrf'],
      expected: 'a requester that names no features gets no services in nfServiceList alone',
      inspect: onResult(({ nfInstances }, _, query) => {
        if (query.has('requester-features')) return undefined;
        const isMapped = objectsIn(nfInstances).some(({ nfServices, nfServiceList }) => nfServiceList && !nfServices);
        return unless(!isMapped, 'a profile has nfServiceList, and no nfServices');
      }),
    },
    {
      requirement: 'result-has-cache-headers',
      roles: ['nrf'],
      expected: 'every discovery result has Cache-Control and ETag',
      inspect: onResult((_, { response }) =>
        ['Cache-Control', 'ETag'].flatMap((name) =>
          unless(headerValue(response, name) !== undefined, `${name} is absent`),
        ),
      ),
    },
    {
      requirement: 'max-age-is-the-validity',
      roles: ['nrf'],
      expected: "the Cache-Control of a discovery result has the result's validityPeriod as max-age",
      inspect: onResult(({ validityPeriod }, { response }) => {
        const control = headerValue(response, 'cache-control');
        if (control === undefined || typeof validityPeriod !== 'number') return undefined;
        return unless(
          Number(/(?:^|[\s,])max-age="?(\d+)/i.exec(control)?.[1]) === validityPeriod,
          `validityPeriod is ${validityPeriod}, and Cache-Control ${quoted(control)}`,
        );
      }),
    },
    {
      requirement: 'list-is-valid',
      roles: ['nrf'],
      expected: 'every list has its URIs in _links.item, which is absent where there are none',
      inspect: onList(problemsOfList),
    },
    {
      requirement: 'list-has-its-media-type',
      roles: ['nrf'],
      expected: `every list has the media type ${HAL}`,
      inspect: onList((_, { response }) =>
        unless(
          mediaType(response) === HAL.toLowerCase(),
          `Content-Type is ${describeHeader(response, 'content-type')}`,
        ),
      ),
    },
    {
      requirement: 'list-has-its-count',
      roles: ['nrf'],
      expected: 'every list has a totalItemCount that is no less than its number of items',
      inspect: onList(({ totalItemCount: count, _links: links }) =>
        unless(Number(count) >= objectsIn(Object(links).item).length, `totalItemCount is ${quoted(count)}`),
      ),
    },
  ],
};
