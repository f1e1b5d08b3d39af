import { type BindingIndication, type CorrelationId, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue, isSuccess, type Message } from '../../../sbi/message.js';
import { type Exchange, SYSTEM } from '../../lab/journal.js';
import { entitiesOf, indicationsIn, ROUTING_BINDING, valuesOf } from '../binding.js';
import type { Answered } from '../step-view.js';
import { type Attempt, has, ruleOnCalls, showUnless } from './calls.js';
import { onAnswer, unless } from './nf-messages.js';
import { checkEcho, checkEchoOnError } from './producer-correlation-rules.js';
import type { RuleGroup, SystemMessage } from './rule.js';

const CORRELATION = '3gpp-sbi-correlation-info';
/** Identifiers that no two UEs share. */
const PERSONAL = ['imsi', 'suci', 'nai', 'msisdn', 'extid', 'imei', 'imeisv'];

/** The indications that the lab gave the consumer in an exchange that went well. */
function indicationsGiven({ from, request, response }: Exchange): BindingIndication[] {
  return response && isSuccess(response.status) ? indicationsIn(from === SYSTEM ? response : request) : [];
}

const isOwn = (indication: BindingIndication): boolean => !valuesOf(indication, 'scope').includes('member-service');

/** What may come back on the resource. A consumer need not support members or groups, so these replace nothing. */
function indicationsGivenForce({ earlier, resource }: Attempt): BindingIndication[] {
  const isForGroup = (indication: BindingIndication): boolean => valuesOf(indication, 'group').includes('true');
  const own = earlier.filter(({ dealing }) => dealing?.resource === resource);
  // A PUT creates anew at the same path.
  const created = own.findLastIndex(({ dealing }) => dealing?.call?.isFollowUp === false);
  const given = own.slice(Math.max(0, created)).map(indicationsGiven);
  const replaced = given.findLastIndex((list) => list.some((one) => isOwn(one) && !isForGroup(one)));
  return [...given.slice(Math.max(0, replaced)).flat(), ...earlier.flatMap(indicationsGiven).filter(isForGroup)];
}

function checkWhoseBinding(attempt: Attempt): string[] | undefined {
  const { request, earlier, isFollowUp, supi } = attempt;
  const sent = parseHeader(ROUTING_BINDING, headerValue(request, ROUTING_BINDING) ?? '');
  if (!sent.ok) return undefined;
  const isSent = (indication: BindingIndication): boolean => entitiesOf(indication) === entitiesOf(sent.value);
  if (isFollowUp)
    return showUnless(
      indicationsGivenForce(attempt).some(isSent),
      request,
      ROUTING_BINDING,
      ", not this resource's binding",
    );
  // Any request for the same UE may count as related to a bound resource.
  const origins = earlier.filter((one) => indicationsGiven(one).some(isSent));
  const isAnothers = origins.length > 0 && origins.every(({ dealing }) => (dealing?.call?.supi ?? supi) !== supi);
  return showUnless(!isAnothers, request, ROUTING_BINDING, ", the binding of another UE's resource");
}

/** Only a consumer that has sent the header is known to support binding. */
function checkBindingIsSent(attempt: Attempt): string[] | undefined {
  const { request, earlier, resource, isFollowUp } = attempt;
  const sentBefore = earlier.filter((one) => one.dealing?.resource === resource && has(one.request, ROUTING_BINDING));
  if (!isFollowUp || sentBefore.length === 0) return undefined;
  const inForce = indicationsGivenForce(attempt);
  // With no-redundancy, the header must be left out (5.2.3.2.6).
  if (!inForce.some(isOwn) || inForce.some((one) => valuesOf(one, 'no-redundancy').length > 0)) return undefined;
  return showUnless(has(request, ROUTING_BINDING), request, ROUTING_BINDING, ', though the resource is bound');
}

function identifiersIn(message: Message): CorrelationId[] {
  const parsed = parseHeader(CORRELATION, headerValue(message, CORRELATION) ?? '');
  return parsed.ok ? parsed.value : [];
}

const spelt = ({ type, value }: CorrelationId): string => `${type.toLowerCase()}-${value}`;

function checkWhoseIdentifier({ request, earlier, supi }: Attempt): string[] | undefined {
  const sent = identifiersIn(request).filter(({ type }) => PERSONAL.includes(type.toLowerCase()));
  if (!supi || sent.length === 0) return undefined;
  const ofOthers = earlier
    .filter(({ dealing }) => (dealing?.call?.supi ?? supi) !== supi)
    .flatMap((one) => identifiersIn(one.request).map(spelt));
  const isForeign = (id: string): boolean => (id.startsWith('imsi-') ? id !== supi : ofOthers.includes(id));
  return showUnless(!sent.map(spelt).some(isForeign), request, CORRELATION, `, on a request for ${supi}`);
}

/** Towards a notification the consumer is the server of 6.13.2.2. */
function checkAnswer(answered: Answered, { exchanges }: SystemMessage): string[] | undefined {
  const asEcho = checkEcho(answered) ?? checkEchoOnError(answered);
  const resource = answered.dealing?.resource;
  if (asEcho || !resource) return asEcho;
  const supi = exchanges.find(({ dealing }) => dealing?.resource === resource && dealing.call)?.dealing?.call?.supi;
  const named = identifiersIn(answered.response)
    .map(spelt)
    .find((id) => id.startsWith('imsi-'));
  return supi && named ? unless(named === supi, `it has ${named}, and the notification is about ${supi}`) : undefined;
}

export const CONSUMER_CONTEXT_RULES: RuleGroup = {
  name: 'contexts',
  title: "Every request has its own resource's binding and its own UE's identifiers",
  ifUnseen: 'The consumer sent neither Routing-Binding nor the correlation header.',
  rules: [
    ruleOnCalls(
      'routing-binding-is-its-own',
      "Routing-Binding is the current binding of the request's own resource",
      checkWhoseBinding,
    ),
    ruleOnCalls(
      'resource-binding-comes-back',
      'every request on a bound resource has Routing-Binding',
      checkBindingIsSent,
    ),
    ruleOnCalls('correlation-names-its-ue', "every identifier is that of the request's UE", checkWhoseIdentifier),
    {
      requirement: 'notification-answer-names-its-ue',
      roles: ['consumer'],
      expected: "the correlation header of every answer names the notification's UE, and on an error is an echo",
      inspect: onAnswer(checkAnswer),
    },
    ruleOnCalls('correlation-holds-the-supi', 'the correlation header has a SUPI', ({ request, supi }) => {
      const types = identifiersIn(request).map(({ type }) => type.toLowerCase());
      return supi && types.length > 0 ? showUnless(types.includes('imsi'), request, CORRELATION) : undefined;
    }),
  ],
};
