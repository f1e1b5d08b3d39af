import { isDeepStrictEqual } from 'node:util';
import { apiRootUri, parseApiRoot } from '../../../sbi/api-root.js';
import { jsonOf } from '../../../sbi/body.js';
import { headerValue, pathAndQuery, type Request } from '../../../sbi/message.js';
import { percentDecode } from '../../../sbi/url-encoding.js';
import { quoted } from '../observation.js';
import { namesSet } from '../request-features.js';
import { type Attempt, has, mayBeOwnId, ruleOnCalls, showUnless } from './calls.js';
import type { RuleGroup } from './rule.js';

const TARGET = '3gpp-Sbi-Target-apiRoot';
const factor = (name: string): string => `3gpp-Sbi-Discovery-${name}`;
const valueOfFactor = (request: Request, name: string): string | undefined =>
  headerValue(request, factor(name).toLowerCase())?.trim();

/** Also through an SCP that it takes for an HTTP proxy (6.10.2A). */
const addressesProducer = ({ direct, request, producer }: Attempt): boolean =>
  direct || request.authority === producer.apiRoot.authority;

const namesNoTarget = (request: Request): boolean => !has(request, TARGET) && !namesSet(request);

const leavesSelection = (attempt: Attempt): boolean =>
  !attempt.isFollowUp && !addressesProducer(attempt) && namesNoTarget(attempt.request);

const present = (request: Request, factors: string[]): string[] =>
  factors.flatMap((name) => showUnless(has(request, factor(name)), request, factor(name)));

function checkPath(attempt: Attempt): string[] {
  const wanted = (addressesProducer(attempt) ? attempt.producer.apiRoot.prefix : '') + attempt.path;
  const { path } = pathAndQuery(attempt.request);
  // A missing prefix of the SCP is another rule's to report.
  return [wanted, attempt.scpPrefix + wanted].includes(percentDecode(path))
    ? []
    : [`the path is ${quoted(path)}, not ${quoted(wanted)}`];
}

function checkApiRoot(attempt: Attempt): string[] | undefined {
  const { request, producer, isFollowUp } = attempt;
  const binding = headerValue(request, '3gpp-sbi-routing-binding')?.toLowerCase();
  const given = headerValue(request, TARGET.toLowerCase());
  // A binding to another instance tells the consumer that the producer has changed (6.12.1).
  const hasMoved = !given && binding?.includes('nfinst=') && !binding.includes(producer.nfInstanceId);
  if (!isFollowUp || addressesProducer(attempt) || hasMoved) return undefined;
  // After a reselection, 6.10.2.5 still names the Location's apiRoot, and a note in 6.10.4 the new one.
  const holders = [attempt, ...attempt.earlier.flatMap(({ dealing }) => dealing ?? [])].filter(
    ({ resource }) => resource === attempt.resource,
  );
  const isRight = holders.some((one) => isDeepStrictEqual(parseApiRoot(given?.trim() ?? ''), one.producer.apiRoot));
  return showUnless(isRight, request, TARGET, `, and the resource is at ${apiRootUri(producer.apiRoot)}`);
}

function checkFactorValues(attempt: Attempt): string[] | undefined {
  const { request, producer, consumer, supi } = attempt;
  const tests: Record<string, (value: string) => boolean> = {
    'target-nf-type': (value) => value === producer.nfType,
    'requester-nf-type': (value) => value === consumer.nfType,
    'requester-nf-instance-id': (value) => mayBeOwnId(attempt, value),
    supi: (value) => value === (supi ?? value),
  };
  const sent = Object.entries(tests).filter(([name]) => has(request, factor(name)));
  if (sent.length === 0) return undefined;
  return sent.flatMap(([name, isTrue]) =>
    showUnless(isTrue(valueOfFactor(request, name) ?? ''), request, factor(name)),
  );
}

export const CONSUMER_ROUTING_RULES: RuleGroup = {
  name: 'routing',
  title: 'Every request has the right URI, and says truly where it is to go',
  ifUnseen: 'No trigger made the consumer send a request.',
  rules: [
    ruleOnCalls('request-has-its-path', 'the path is that of the operation, or of the Location', checkPath),
    ruleOnCalls('resource-request-names-its-api-root', `${TARGET} is the apiRoot of the Location`, checkApiRoot),
    ruleOnCalls('mandatory-factors-are-sent', 'both NF types are given where the SCP is to discover', (attempt) =>
      leavesSelection(attempt) ? present(attempt.request, ['target-nf-type', 'requester-nf-type']) : undefined,
    ),
    ruleOnCalls('service-factor-is-sent', 'the service is given where the SCP is to discover', (attempt) =>
      leavesSelection(attempt) ? present(attempt.request, ['service-names']) : undefined,
    ),
    ruleOnCalls(
      'resource-request-has-factors',
      "a request on a resource gives the target's type and the service",
      (attempt) => {
        const creation = attempt.earlier.find(({ dealing }) => dealing?.resource === attempt.resource);
        const wasDelegated = creation && !addressesProducer(attempt) && namesNoTarget(creation.request);
        return attempt.isFollowUp && wasDelegated
          ? present(attempt.request, ['target-nf-type', 'service-names'])
          : undefined;
      },
    ),
    ruleOnCalls('own-service-is-named-first', "the first service named is the request's", ({ request, scopes }) => {
      const first = valueOfFactor(request, 'service-names')?.split(',')[0]?.trim();
      return first === undefined ? undefined : showUnless(first === scopes[0], request, factor('service-names'));
    }),
    ruleOnCalls(
      'factors-are-true',
      "the factors name the producer's type, the consumer and the request's UE",
      checkFactorValues,
    ),
    ruleOnCalls('user-agent-is-sent', 'there is a User-Agent where the SCP is to select', (attempt) =>
      leavesSelection(attempt)
        ? showUnless(has(attempt.request, 'User-Agent'), attempt.request, 'User-Agent')
        : undefined,
    ),
    ruleOnCalls('user-agent-names-the-consumer', "User-Agent starts with the consumer's NF type", (attempt) => {
      const { request, consumer } = attempt;
      const agent = headerValue(request, 'user-agent')?.trim().toUpperCase();
      if (agent === undefined && leavesSelection(attempt)) return undefined;
      return showUnless(`${agent}-`.startsWith(`${consumer.nfType}-`), request, 'User-Agent');
    }),
    ruleOnCalls('request-is-no-callback', 'no request is marked as a callback', ({ request }) =>
      showUnless(!has(request, '3gpp-Sbi-Callback'), request, '3gpp-Sbi-Callback'),
    ),
    ruleOnCalls('callback-is-a-whole-uri', "a subscription's callback is a whole URI", ({ request, uriMember }) => {
      const uri = uriMember && jsonOf(request)?.[uriMember];
      if (uri === undefined) return undefined;
      return parseApiRoot(String(uri)) ? [] : [`${uriMember} is ${quoted(uri)}`];
    }),
  ],
};
