import { type BindingIndication, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue, type Message } from '../../../sbi/message.js';
import { BINDING, entitiesOf, indicationsIn, ROUTING_BINDING, valuesOf } from '../binding.js';
import { describeHeader, quoted } from '../observation.js';
import { historyOf, unless } from './nf-messages.js';
import type { RuleGroup, SystemMessage } from './rule.js';

function hasScope(indication: BindingIndication, wanted: string): boolean {
  const scopes = valuesOf(indication, 'scope');
  return (scopes.length > 0 ? scopes : ['callback']).includes(wanted);
}

/** The latest indications of a scope: a message without one changes nothing (6.12.1). */
function inForce(history: Message[], scope: string): string[] {
  const each = history.map((message) => indicationsIn(message).filter((one) => hasScope(one, scope)));
  return (each.findLast((found) => found.length > 0) ?? []).map(entitiesOf);
}

function inspectRouting(sent: SystemMessage): string[] | undefined {
  const history = historyOf(sent);
  const parsed = parseHeader(ROUTING_BINDING, headerValue(sent.message, ROUTING_BINDING) ?? '');
  if (!history?.length || !parsed.ok) return undefined;
  const [seen, own] = [entitiesOf(parsed.value), inForce(history, 'callback')];
  const observed = `it is ${describeHeader(sent.message, ROUTING_BINDING)}`;
  // A group update in another subscription's message may have replaced it (6.12.1).
  const ofGroups = sent.fromLab
    .flatMap(({ message }) => indicationsIn(message))
    .filter((one) => valuesOf(one, 'group').includes('true'));
  if (ofGroups.map(entitiesOf).includes(seen)) return [];
  if ((own.length > 0 ? own : inForce(history, 'member-service')).includes(seen)) return [];
  if (own.length > 0) return [`${observed}, but the subscription is bound by ${quoted(own[0])}`];
  // Without an indication, the producer may still take one from the consumer's profile.
  const isBorrowed = sent.fromLab.some(({ message }) => indicationsIn(message).map(entitiesOf).includes(seen));
  return unless(!isBorrowed, `${observed}, which was given for another subscription or scope`);
}

const holdersOf = (message: Message): string[] =>
  indicationsIn(message).flatMap((one) => ['nfinst', 'nfserviceset', 'nfset'].flatMap((name) => valuesOf(one, name)));

export const PRODUCER_BINDING_RULES: RuleGroup = {
  name: 'binding',
  title:
    "Every notification is routed by its own subscription's binding, and every announced binding is the producer's",
  ifUnseen: 'The producer announced no binding, and sent no notification with Routing-Binding.',
  rules: [
    {
      requirement: 'routing-binding-fits-its-subscription',
      roles: ['producer'],
      expected: "the Routing-Binding of every notification is its subscription's latest for callbacks",
      inspect: inspectRouting,
    },
    {
      requirement: 'announced-binding-is-its-own',
      roles: ['producer'],
      expected: "no indication that the producer announces names the consumer's instance or set",
      inspect: ({ message, exchange, fromLab }) => {
        // An intermediate NF passes its consumer's indication on.
        const announced = exchange.label === 'upstream' ? [] : holdersOf(message);
        if (announced.length === 0) return undefined;
        const consumers = fromLab.flatMap((one) => holdersOf(one.message));
        return unless(!announced.some((id) => consumers.includes(id)), `it is ${describeHeader(message, BINDING)}`);
      },
    },
  ],
};
