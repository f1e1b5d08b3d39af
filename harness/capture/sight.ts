// The rules were written for the lab, which sees everything. This says what each needs of a capture.
import { jsonOf } from '../../sbi/body.js';
import { tokenFormOf } from '../../sbi/token-form.js';
import { bearerToken, readClaims } from '../../sbi/tokens.js';
import type { MessageRule, SystemMessage } from '../judge/rules/rule.js';
import { receiverOf } from '../judge/rules/scp-request-rules.js';
import { builtInCatalogue } from '../vectors/catalogue.js';

/** What is known beyond the messages at hand. */
export interface Knowledge {
  /** Only the headers that were decoded are known. */
  isPartial: boolean;
  /** The sender is a proxy or something beyond it. */
  isBeyond: boolean;
  isClockRight: boolean;
  /** The producer has shown that it verifies tokens. */
  checksTokens(): boolean;
  /** No message to the sender can have changed a binding unseen. */
  followsBindings(): boolean;
}

type Condition = (sent: SystemMessage, known: Knowledge) => boolean;

const always: Condition = () => true;
const never: Condition = () => false;
const withRightClock: Condition = (_, { isClockRight }) => isClockRight;
const withProfile: Condition = (sent) =>
  Boolean(receiverOf(sent, (sent.part === 'request' ? sent.exchange : sent.relayOf)?.to)?.nfInstanceId);
const withHistory: Condition = ({ exchange, exchanges }, known) =>
  exchanges.some((one) => one !== exchange && (exchange.label ?? one.dealing?.resource)) && known.followsBindings();

const CONDITIONS: Record<string, Condition> = {
  'producer-id-names-the-instance': withProfile,
  'token-fits-the-producer': withProfile,
  'token-has-not-expired': withRightClock,
  'stated-lifetime-is-the-token-lifetime': withRightClock,
  // Only a registration, which may have come before the capture, links an instance to its type.
  'token-is-for-those-named': ({ message, exchange }, { isClockRight }) => {
    const isList = Array.isArray(readClaims(String(jsonOf(message)?.access_token))?.aud);
    return isClockRight && tokenFormOf(exchange.request)[isList ? 'targetNfInstanceId' : 'targetNfType'] !== undefined;
  },
  // An encrypted token has five parts, and only its producer can read it.
  'served-token-fits': ({ exchange }, { isClockRight, checksTokens }) =>
    isClockRight && checksTokens() && bearerToken(exchange.request)?.split('.').length !== 5,
  // Which name a receiver has, only DNS knows.
  'https-authority-is-an-fqdn': never,
  // These compare with all that the lab sent in a case.
  'token-names-its-issuer': never,
  'answer-is-about-its-subscriber': never,
  'announced-binding-is-its-own': never,
};

/** Rules on an NF's own requests rest on what the lab made it do. Only these hold on what a request itself shows. */
const ON_REQUESTS: Record<string, Condition> = {
  'mandatory-factors-are-sent': always,
  'service-factor-is-sent': always,
  'own-service-is-named-first': always,
  'user-agent-is-sent': always,
  'user-agent-names-the-consumer': always,
  'request-is-no-callback': always,
  'access-scope-is-sent': always,
  'access-scope-is-its-own': always,
  'token-factors-are-sent': always,
  'other-scopes-come-with-access-scope': always,
  'other-scopes-are-the-producers': always,
  'invalid-token-is-not-reused': always,
  'own-token-fits': always,
  'challenged-token-is-dropped': always,
  'refused-own-token-is-replaced': always,
  'correlation-names-its-ue': always,
  'correlation-holds-the-supi': always,
  'correlation-names-its-own-ue': always,
  'notification-has-stored-correlation': always,
  'routing-binding-is-its-own': withHistory,
  'resource-binding-comes-back': withHistory,
  'routing-binding-fits-its-subscription': withHistory,
};

export function suffices({ requirement }: MessageRule, sent: SystemMessage, known: Knowledge): boolean {
  // A header that was decoded is judged by itself.
  if (requirement.startsWith('header-')) return true;
  if (known.isPartial) return false;
  if (known.isBeyond) return requirement.startsWith('problem-details-');
  const isOnRequest = sent.part === 'request' && (sent.role === 'consumer' || sent.role === 'producer');
  if (isOnRequest && builtInCatalogue().requirement(requirement).role !== 'any')
    return (ON_REQUESTS[requirement] ?? never)(sent, known);
  return (CONDITIONS[requirement] ?? always)(sent, known);
}
