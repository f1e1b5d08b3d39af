import { CORRELATION, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue, isSuccess, type Message } from '../../../sbi/message.js';
import { describeHeader } from '../observation.js';
import type { Answered } from '../step-view.js';
import { historyOf, onAnswer, subscribersIn, unless } from './nf-messages.js';
import type { RuleGroup, SystemMessage } from './rule.js';

/** Empty too when the header is malformed, which the rules for headers report. */
function identifiersIn(message: Message): string[] {
  const parsed = parseHeader(CORRELATION, headerValue(message, CORRELATION) ?? '');
  return parsed.ok ? parsed.value.map(({ type, value }) => `${type}-${value}`.toLowerCase()) : [];
}

const typeOf = (identifier: string): string | undefined => identifier.split('-')[0];

/** It has one of the given identifiers. Any more are of other types: the producer may know further names of the UE. */
function repeats(seen: string[], given: string[]): boolean {
  const others = seen.filter((one) => !given.includes(one));
  return others.length < seen.length && !others.some((one) => given.map(typeOf).includes(typeOf(one)));
}

/** An identifier that is known to be of another subscriber than the one that these messages are about. */
function strangerIn({ message, fromLab }: SystemMessage, about: Message[]): string | undefined {
  const own = about.flatMap(subscribersIn);
  const isOfAnother = (identifier: string): boolean => {
    const givers = fromLab.filter((one) => identifiersIn(one.message).includes(identifier));
    const owners = typeOf(identifier) === 'imsi' ? [identifier] : givers.flatMap((one) => subscribersIn(one.message));
    return own.length > 0 && owners.length > 0 && !owners.some((supi) => own.includes(supi));
  };
  const given = about.flatMap(identifiersIn);
  return identifiersIn(message).find((identifier) => !given.includes(identifier) && isOfAnother(identifier));
}

const compared = (message: Message, original: Message): string =>
  `it is ${describeHeader(message, CORRELATION)}, and was ${describeHeader(original, CORRELATION)} in the request`;

export function checkEcho({ request, response }: Answered): string[] | undefined {
  const [seen, given] = [identifiersIn(response), identifiersIn(request)];
  if (!isSuccess(response.status) || seen.length === 0 || given.length === 0) return undefined;
  return unless(repeats(seen, given), compared(response, request));
}

export function checkEchoOnError({ request, response }: Answered): string[] | undefined {
  const [seen, given] = [identifiersIn(response), identifiersIn(request)];
  if (response.status < 400 || seen.length === 0) return undefined;
  return unless(
    seen.every((one) => given.includes(one)),
    compared(response, request),
  );
}

export const PRODUCER_CORRELATION_RULES: RuleGroup = {
  name: 'correlation',
  title: 'Every correlation header names the UE of that request or subscription',
  ifUnseen: 'The producer sent no correlation header.',
  rules: [
    {
      requirement: 'echo-is-the-same',
      roles: ['producer'],
      expected: "every echo has its own request's identifier",
      inspect: onAnswer(checkEcho),
    },
    {
      requirement: 'error-correlation-is-the-same',
      roles: ['producer'],
      expected: 'no error has an identifier that its request lacked',
      inspect: onAnswer(checkEchoOnError),
    },
    {
      requirement: 'notification-has-stored-correlation',
      roles: ['producer'],
      expected: "the header of every notification has its own subscription's identifier",
      inspect: (sent) => {
        const [history = [], seen] = [historyOf(sent), identifiersIn(sent.message)];
        const [subscription] = history;
        if (!subscription || seen.length === 0 || identifiersIn(subscription).length === 0) return undefined;
        return unless(repeats(seen, history.flatMap(identifiersIn)), compared(sent.message, subscription));
      },
    },
    {
      requirement: 'correlation-names-its-own-ue',
      roles: ['producer'],
      expected: 'no success and no notification names another subscriber than the one that it is about',
      inspect: (sent) => {
        const { request, response } = sent.exchange;
        const about = sent.part === 'response' ? isSuccess(response?.status ?? 0) && [request] : historyOf(sent);
        if (!about || identifiersIn(sent.message).length === 0) return undefined;
        const stranger = strangerIn(sent, about);
        return unless(!stranger, `it has ${stranger}, and is about ${about.flatMap(subscribersIn)[0]}`);
      },
    },
  ],
};
