import { INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { type JsonObject, parseJsonObject } from '../../../sbi/json.js';
import { createdPath } from '../../../sbi/location.js';
import { headerValue, pathAndQuery } from '../../../sbi/message.js';
import { decodedBody } from '../../../sbi/schemas/content.js';
import { checkSchema } from '../../../sbi/schemas/index.js';
import { describeHeader, quoted } from '../observation.js';
import { onAnswer, unless } from './nf-messages.js';
import { NRF_DISCOVERY_RULES } from './nrf-discovery-rules.js';
import { unlessItTookAFlaw } from './nrf-flaws.js';
import { NRF_REFUSAL_RULES } from './nrf-refusal-rules.js';
import { NRF_SUBSCRIPTION_RULES } from './nrf-subscription-rules.js';
import type { MessageRule, RuleGroup, SystemMessage } from './rule.js';

type AnswerCheck = (profile: JsonObject | undefined, id: string, sent: SystemMessage) => string[] | undefined;

/** Inspects the answers with which an NRF accepts a profile or its update. */
function onAcceptance(check: AnswerCheck): MessageRule['inspect'] {
  return (sent) => {
    const { request, response } = sent.exchange;
    const [, id] = pathAndQuery(request).path.split(`${INSTANCES_PATH}/`);
    if (sent.part !== 'response' || !id || !['PUT', 'PATCH'].includes(request.method)) return undefined;
    if (response?.status !== 200 && response?.status !== 201) return undefined;
    return check(parseJsonObject(decodedBody(response) ?? ''), id.toLowerCase(), sent);
  };
}

const PROFILE_RULES: RuleGroup = {
  name: 'profiles',
  title: 'Every registration is answered with the profile and a heartbeat timer',
  ifUnseen: 'The NRF accepted no registration.',
  rules: [
    {
      requirement: 'registration-answer-is-the-profile',
      roles: ['nrf'],
      expected: 'the answer to every registration is a valid NFProfile of that instance, whose URI any Location gives',
      inspect: unlessItTookAFlaw(
        onAcceptance((profile, id, { message, exchange }) => {
          if (!profile) return [`the body is no JSON object: ${quoted(message.body.toString())}`];
          const { request, response } = exchange;
          const location = response && createdPath(request, response)?.toLowerCase();
          const named = String(profile.nfInstanceId ?? id).toLowerCase();
          return [
            // The answer may have only the mandatory members, and the timer has a rule of its own.
            ...checkSchema('NFProfile', { fqdn: 'left-out.test', ...profile, heartBeatTimer: 1 }),
            ...(named === id ? [] : [`nfInstanceId is ${quoted(profile.nfInstanceId)}`]),
            ...(headerValue(message, 'location') === undefined || location?.endsWith(`${INSTANCES_PATH}/${id}`)
              ? []
              : [`Location is ${describeHeader(message, 'location')}`]),
          ];
        }),
      ),
    },
    {
      requirement: 'registration-answer-has-timer',
      roles: ['nrf'],
      expected: 'the answer to every registration has a heartBeatTimer of at least 1',
      inspect: onAcceptance((profile) => {
        if (!profile) return undefined;
        const { heartBeatTimer: timer } = profile;
        return Number.isInteger(timer) && Number(timer) > 0
          ? []
          : [`heartBeatTimer is ${timer === undefined ? 'absent' : quoted(timer)}`];
      }),
    },
    {
      requirement: 'registration-answer-has-a-tag',
      roles: ['nrf'],
      expected: 'the answer to every registration has an ETag',
      inspect: onAcceptance((_profile, _id, { message, exchange }) =>
        exchange.request.method === 'PUT'
          ? unless(headerValue(message, 'etag') !== undefined, 'ETag is absent')
          : undefined,
      ),
    },
    {
      requirement: 'entity-tag-is-strong',
      roles: ['nrf'],
      expected: 'every ETag of a profile, a list or a discovery result is a strong one, in quotation marks',
      inspect: onAnswer(({ request, response }) => {
        const tag = request.path.includes('/nf-instances') ? headerValue(response, 'etag') : undefined;
        return tag === undefined ? undefined : unless(/^"[^"\s]*"$/.test(tag), `ETag is ${quoted(tag)}`);
      }),
    },
  ],
};

export const NRF_ANSWER_RULES = [PROFILE_RULES, NRF_DISCOVERY_RULES, NRF_SUBSCRIPTION_RULES, NRF_REFUSAL_RULES];
