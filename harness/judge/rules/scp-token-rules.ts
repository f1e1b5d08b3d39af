import { headerValue, type Request } from '../../../sbi/message.js';
import { bearerToken, readClaims, scopesOf } from '../../../sbi/tokens.js';
import { grantsIn } from '../grants.js';
import { describeHeader } from '../observation.js';
import { type Aspect, type TokenUse, tokenFit } from '../token-fit.js';
import { isChallenged, slicesOf, wasReplaced } from '../token-use.js';
import { originalOf, sourcesOf, wasRedirected } from './crossing.js';
import type { MessageRule, RuleGroup, SystemMessage } from './rule.js';
import { forwardingRule, receiverOf } from './scp-request-rules.js';

const RETURNED = '3gpp-sbi-access-token';

function scopesFor(request: Request): string[] | undefined {
  const service = /\/(n[a-z0-9]+-[\w-]+)\/v\d+(\/|\?|$)/.exec(request.path)?.[1];
  return service ? [service, ...scopesOf(headerValue(request, '3gpp-sbi-access-scope'))] : undefined;
}

/** The token that the SCP put on a request or an answer of its own accord, and what for. */
function suppliedToken(sent: SystemMessage): { token: string; use: TokenUse } | undefined {
  const { part, exchange, relayOf, message } = sent;
  const asked = part === 'request' ? relayOf : exchange;
  const header = part === 'request' ? 'authorization' : RETURNED;
  const [token, original] = [bearerToken(message, header), originalOf(sent)];
  if (!token || !asked || headerValue(asked.request, '3gpp-sbi-callback')) return undefined;
  if (token === bearerToken(asked.request) || (original && token === bearerToken(original, header))) return undefined;
  const use = {
    consumerId: headerValue(asked.request, '3gpp-sbi-discovery-requester-nf-instance-id')?.trim(),
    askedAt: asked.time,
  };
  // A token that goes back may be for the other scopes alone, or for a producer that was tried before.
  if (part === 'response') return { token, use };
  const isGivenUp = wasReplaced(exchange, sent.exchanges);
  // A redirect need not say which NF it leads to.
  const producer = isGivenUp && wasRedirected(asked, sent.exchanges) ? undefined : receiverOf(sent, exchange.to);
  const scopes = isGivenUp ? undefined : scopesFor(asked.request);
  return { token, use: { ...use, ...slicesOf(asked.request), producer, scopes } };
}

function fitRule(requirement: string, aspect: Aspect, expected: string): MessageRule {
  return {
    requirement,
    roles: ['scp'],
    expected: `every token that the SCP sends or returns ${expected}`,
    inspect: (sent) => {
      const supplied = suppliedToken(sent);
      const claims = supplied && readClaims(supplied.token);
      const fit = claims && tokenFit(aspect, claims, supplied.use);
      return fit && (fit[0] ? [] : [`the token ${fit[2]}, where it needs one that ${fit[1]}`]);
    },
  };
}

/** The grant may have come before the traffic at hand, so an unknown token is no fault here. A part of a known one is. */
function malformedReturn(sent: SystemMessage): string[] | undefined {
  const { part, message, exchanges } = sent;
  if (part !== 'response' || headerValue(message, RETURNED) === undefined) return undefined;
  if (sourcesOf(sent)?.some((one) => headerValue(one, RETURNED) !== undefined) !== false) return undefined;
  const token = bearerToken(message, RETURNED);
  if (!token) return ['3gpp-Sbi-Access-Token holds no "Bearer" credentials'];
  const isCut = grantsIn(exchanges).some((grant) => grant.token !== token && grant.token.startsWith(token));
  return isCut ? ['3gpp-Sbi-Access-Token holds only the start of the token that the NRF granted'] : [];
}

export const SCP_TOKEN_RULES: RuleGroup = {
  name: 'tokens',
  title: 'Every token that the SCP sends or returns fits its consumer, producer, slice, operation and moment',
  ifUnseen: 'The SCP supplied no token.',
  rules: [
    fitRule('token-fits-the-consumer', 'consumer', 'was issued to the consumer that asked'),
    fitRule('token-fits-the-producer', 'audience', 'is for the producer that gets it'),
    fitRule('token-fits-the-slice-asked-for', 'slice', "is for the request's slice"),
    fitRule('token-fits-the-operation', 'scope', 'has the scopes that the producer requires'),
    fitRule('token-has-not-expired', 'time', 'has not expired'),
    {
      requirement: 'returned-token-is-the-granted-one',
      roles: ['scp'],
      expected: 'every token that the SCP returns is whole, as "Bearer" credentials',
      inspect: malformedReturn,
    },
    {
      requirement: 'challenged-token-is-not-repeated',
      roles: ['scp'],
      expected: 'no request is repeated with a token that was challenged',
      inspect: ({ part, exchange, relayOf, exchanges }) => {
        const challenged = exchanges.filter(
          (one) => one.cause === relayOf && isChallenged(one) && (one.answeredAt ?? Infinity) < exchange.sentAt,
        );
        if (part !== 'request' || !relayOf || challenged.length === 0) return undefined;
        const same = challenged.find(({ request }) => bearerToken(request) === bearerToken(exchange.request));
        return same ? [`it has the token that ${same.to} had just challenged`] : [];
      },
    },
    forwardingRule('callback-has-no-token', 'the SCP adds a token to no notification', ({ request, original }) => {
      // An SCP without tokens of its own has nothing to show here.
      if (!headerValue(original, '3gpp-sbi-callback') || !headerValue(request, 'authorization')) return undefined;
      return headerValue(original, 'authorization')
        ? undefined
        : [`Authorization is ${describeHeader(request, 'authorization')}`];
    }),
  ],
};
