import { parseApiRoot } from '../../../sbi/api-root.js';
import { rootOf } from '../../../sbi/body.js';
import { headerValue } from '../../../sbi/message.js';
import { SCP } from '../../lab/scp-port.js';
import { describeHeader } from '../observation.js';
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
      requirement: 'notification-names-its-api-root',
      roles: ['producer'],
      expected: "every notification through an SCP has its callback's apiRoot in 3gpp-Sbi-Target-apiRoot",
      inspect: (sent) => {
        if (!isIndirect(sent)) return undefined;
        const named = parseApiRoot(headerValue(sent.message, TARGET)?.trim() ?? '');
        const callbacks = (historyOf(sent) ?? []).flatMap(
          (message) => `${rootOf(message)}`.match(/https?:[^"]*?(?=\/callbacks\/)/g) ?? [],
        );
        return unless(
          named !== undefined && callbacks.some((uri) => parseApiRoot(uri)?.origin === named.origin),
          `it is ${describeHeader(sent.message, TARGET)}, and the callback is at ${callbacks[0]}`,
        );
      },
    },
  ],
};
