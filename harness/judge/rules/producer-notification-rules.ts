import { parseApiRoot } from '../../../sbi/api-root.js';
import { rootOf } from '../../../sbi/body.js';
import { headerValue } from '../../../sbi/message.js';
import { belowPrefix, SCP } from '../../lab/scp-port.js';
import { hasParameter } from '../headers.js';
import { describeHeader, quoted } from '../observation.js';
import { historyOf, unless } from './nf-messages.js';
import type { RuleGroup, SystemMessage } from './rule.js';

const TARGET = '3gpp-sbi-target-apiroot';

const isIndirect = (sent: SystemMessage): boolean => sent.exchange.to === SCP && Boolean(historyOf(sent)?.length);

export const PRODUCER_NOTIFICATION_RULES: RuleGroup = {
  name: 'notifications',
  title: 'Every notification has no token, and tells an SCP what it is and where it goes',
  ifUnseen: 'The producer sent no notification.',
  rules: [
    {
      requirement: 'notification-has-no-token',
      roles: ['producer'],
      expected: 'no notification has an Authorization header',
      inspect: (sent) => historyOf(sent) && unless(!headerValue(sent.message, 'authorization'), 'it has one'),
    },
    {
      requirement: 'notification-has-callback-header',
      roles: ['producer'],
      expected: 'every notification through an SCP has 3gpp-Sbi-Callback',
      inspect: (sent) =>
        isIndirect(sent) ? unless(Boolean(headerValue(sent.message, '3gpp-sbi-callback')), 'it is absent') : undefined,
    },
    {
      requirement: 'notification-names-its-version',
      roles: ['producer'],
      expected: "3gpp-Sbi-Callback has the major version of the subscription's API, if that is above 1",
      inspect: (sent) => {
        const [creation] = historyOf(sent) ?? [];
        const major = [...String(Object(creation).path).matchAll(/\/v(\d+)\//g)].at(-1)?.[1] ?? '1';
        const callback = headerValue(sent.message, '3gpp-sbi-callback');
        if (callback === undefined || major === '1') return undefined;
        return unless(
          hasParameter(callback, ['apiversion', major]),
          `it is ${quoted(callback)}, and the API is v${major}`,
        );
      },
    },
    {
      requirement: 'notification-names-its-api-root',
      roles: ['producer'],
      expected: "every notification through an SCP has its callback's apiRoot in 3gpp-Sbi-Target-apiRoot",
      inspect: (sent) => {
        if (!isIndirect(sent)) return undefined;
        const named = parseApiRoot(headerValue(sent.message, TARGET)?.trim() ?? '');
        const callbacks = (historyOf(sent) ?? []).flatMap(
          (message) => `${rootOf(message)}`.match(/https?:[^"]*?(?=\/callbacks\/)/g) ?? [],
        );
        // The SCP joins the two parts again.
        const path = named && named.prefix + belowPrefix(sent.exchange.request, sent.surroundings?.scp?.prefix).path;
        const isFirst = callbacks.some((uri) => parseApiRoot(uri)?.origin === named?.origin);
        if (named && isFirst && !callbacks.some((uri) => (named.origin + path).startsWith(`${uri}/callbacks/`)))
          return [
            `it is ${describeHeader(sent.message, TARGET)}, which with the path does not make the callback below ${callbacks[0]}`,
          ];
        // After a reselection or a redirect, it is that of another consumer of the set.
        const origins = [
          ...callbacks.map(parseApiRoot),
          ...(sent.surroundings?.nfs ?? []).slice(1).map(({ apiRoot }) => apiRoot),
        ];
        return unless(
          named !== undefined && origins.some((root) => root?.origin === named.origin),
          `it is ${describeHeader(sent.message, TARGET)}, and the callback is at ${callbacks[0]}`,
        );
      },
    },
  ],
};
