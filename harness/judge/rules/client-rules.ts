// What a producer and a consumer owe alike, as HTTP clients.
import { hostOf, isFqdn, parseApiRoot } from '../../../sbi/api-root.js';
import { headerValue, isSuccess, type Request } from '../../../sbi/message.js';
import type { Exchange } from '../../lab/journal.js';
import { SCP } from '../../lab/scp-port.js';
import { quoted } from '../observation.js';
import { unless } from './nf-messages.js';
import type { MessageRule, RuleGroup, SystemMessage } from './rule.js';

const keyOf = ({ request }: Exchange): string | undefined =>
  /idempotency-key=\s*([^\s;,]+)/i.exec(headerValue(request, '3gpp-sbi-request-info') ?? '')?.[1];

function inspectAddress({ exchange: { to, request, label }, part, surroundings }: SystemMessage): string[] | undefined {
  const scp = surroundings?.scp;
  if (part !== 'request' || to !== SCP || !scp) return undefined;
  if (request.method === 'CONNECT') return ['it is a CONNECT'];
  if (!label) return undefined;
  const target = parseApiRoot(headerValue(request, '3gpp-sbi-target-apiroot')?.trim() ?? '');
  const isTargets = surroundings.nfs.some(({ apiRoot }) => apiRoot.authority === request.authority);
  // An NF that does not know of its SCP addresses the target (6.10.2A).
  if (isTargets && !target) return undefined;
  const needsName = scp.origin.startsWith('https:') && isFqdn(hostOf(scp));
  return [
    ...unless(!isTargets, `its authority is the target's, ${quoted(request.authority)}`),
    ...unless(
      !needsName || isFqdn(request.authority.replace(/:\d+$/, '')),
      `its authority is ${quoted(request.authority)}`,
    ),
    ...unless(request.path.startsWith(`${scp.prefix}/`), `its path lacks the SCP's prefix ${scp.prefix}`),
  ];
}

function inspectKey({ exchange, part, exchanges }: SystemMessage): string[] | undefined {
  if (part !== 'request' || !exchange.label) return undefined;
  const key = keyOf(exchange);
  const earlier = exchanges.filter((one) => one.sentAt < exchange.sentAt && one.label && keyOf(one) !== undefined);
  const isSame = (one: Request): boolean =>
    one.method === exchange.request.method && one.body.equals(exchange.request.body);
  // Only an attempt that was not served is known to be the same request.
  const isRetried = (one: Exchange): boolean =>
    one.step === exchange.step && one.label === exchange.label && isSame(one.request) && one.response === undefined;
  const retried = earlier.findLast(isRetried);
  if (retried)
    return unless(
      keyOf(retried) === key,
      `its key is ${quoted(key)}, and the first attempt's ${quoted(keyOf(retried))}`,
    );
  if (key === undefined) return undefined;
  const isAnother = (one: Exchange): boolean =>
    one.label !== exchange.label || (one.step !== exchange.step && isSuccess(one.response?.status ?? 0));
  const isTaken = earlier.some((one) => keyOf(one) === key && isAnother(one));
  return unless(!isTaken, `another request had the key ${quoted(key)}`);
}

const ofBoth = (name: string, expected: string, inspect: MessageRule['inspect']): MessageRule[] =>
  (['producer', 'consumer'] as const).map((role) => ({
    requirement: `${role}-${name}`,
    roles: [role],
    expected,
    inspect,
  }));

export const CLIENT_RULES: RuleGroup = {
  name: 'client',
  title: "Every request to the SCP has the SCP's URI, and every idempotency key is its own request's",
  ifUnseen: 'The NF sent nothing through an SCP, and no idempotency key.',
  rules: [
    ...ofBoth('reaches-its-scp', "every request to the SCP has the SCP's authority and prefix", inspectAddress),
    ...ofBoth('keys-each-request-once', 'a retry keeps its idempotency key, and no other request has it', inspectKey),
  ],
};
