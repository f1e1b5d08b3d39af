// What the rules for a producer's and an NRF's messages share.
import { rootOf } from '../../../sbi/body.js';
import { headerValue, isSuccess, type Message, type Request } from '../../../sbi/message.js';
import { type Answered, isAnswered } from '../step-view.js';
import type { MessageRule, SystemMessage } from './rule.js';

/** The few minutes that RFC 7519 4.1.4 allows for clock skew. */
export const SKEW_SECONDS = 600;

export const unless = (holds: boolean, problem: string): string[] => (holds ? [] : [problem]);

export function onAnswer(
  check: (exchange: Answered, sent: SystemMessage) => string[] | undefined,
): MessageRule['inspect'] {
  return (sent) => (sent.part === 'response' && isAnswered(sent.exchange) ? check(sent.exchange, sent) : undefined);
}

/** The IMSIs in a message's path, Location and body. */
export function subscribersIn(message: Message & Partial<Request>): string[] {
  return `${message.path} ${headerValue(message, 'location')} ${rootOf(message)}`.match(/imsi-\d+/g) ?? [];
}

/**
 * What the lab had told the producer about a notification's subscription, oldest first: the accepted requests on
 * it, and the answers to its earlier notifications. Undefined when the message is no notification.
 */
export function historyOf({ exchange, part, fromLab }: SystemMessage): Message[] | undefined {
  if (part !== 'request' || !exchange.label?.startsWith('notification')) return undefined;
  if (exchange.label === 'notification default') return [];
  const labels = [exchange.label, exchange.label.replace('notification', 'subscription')];
  return fromLab
    .filter(({ exchange: { label = '', response, answeredAt = Infinity } }) => {
      return labels.includes(label) && isSuccess(response?.status ?? 0) && answeredAt < exchange.sentAt;
    })
    .map(({ message }) => message);
}
