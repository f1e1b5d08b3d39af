import { observeHeader } from '../../judge/headers.js';
import { forSome, moot, type Observation } from '../../judge/observation.js';
import type { Judgement } from '../../judge/steps.js';
import { judgeSteps, type PlayedSteps } from '../../judge/steps.js';
import { type Exchange, SYSTEM } from '../../lab/journal.js';
import type { Operation } from '../../target/nf-schema.js';
import { observeBinding } from '../binding.js';
import {
  type Answered,
  answerSubject,
  observeCause,
  observeMessage,
  observeStatus,
  requestSubject,
} from '../observe.js';
import type { MessageMatch } from '../schema.js';
import { observeAllow, observeChallenge, type ResponseMatch } from './response.js';
import type { ProducerMatch, ProducerStep } from './schema.js';

export interface ProducerRecording extends PlayedSteps<ProducerStep> {
  /** The lab's answered request of each step. */
  sent: Map<number, { exchange: Exchange; operation: Operation }>;
  /** The callback path of each subscription. */
  callbacks: string[];
  consumerService: string;
  nfSetId?: string;
}

function arrivalsAt(path: string | undefined, { exchanges }: ProducerRecording, step: number): Exchange[] {
  return exchanges.filter((one) => one.step === step && one.from === SYSTEM && path && one.request.path.includes(path));
}

export const notificationsIn = (recording: ProducerRecording, step: number, subscription: number): Exchange[] =>
  arrivalsAt(recording.callbacks[subscription - 1], recording, step);

export const serviceRequestsIn = (recording: ProducerRecording, step: number): Exchange[] =>
  arrivalsAt(`/${recording.consumerService}/`, recording, step);

function observeResponse(match: ResponseMatch, recording: ProducerRecording, step: number): Observation[] {
  const { exchange, operation } = recording.sent.get(step) ?? {};
  if (!exchange || !operation) return [moot('an answer', 'the step sent no request')];
  const sent = exchange as Answered;
  return [
    ...(match.status ? [observeStatus(match.status, sent)] : []),
    ...(match.cause ? [observeCause(match.cause, sent)] : []),
    ...(match.allow ? [observeAllow(sent, operation)] : []),
    ...(match.challenge ? observeChallenge(match.challenge, sent, operation) : []),
    ...(match.binding ? [observeBinding(match.binding, answerSubject(sent), recording.nfSetId)] : []),
    ...observeMessage(match, answerSubject(sent)),
  ];
}

function observeSome(
  { status, header }: NonNullable<ProducerMatch['someResponse']>,
  { sent }: ProducerRecording,
  step: number,
): Observation[] {
  const soFar = [...sent].filter(([number]) => number <= step).map(([, { exchange }]) => exchange as Answered);
  const none = moot('an answer', 'no step sent a request');
  return [
    ...(status
      ? [
          forSome(
            soFar.map((one) => observeStatus(status, one)),
            none,
          ),
        ]
      : []),
    ...(header
      ? [
          forSome(
            soFar.map((one) => observeHeader(header, 'present', answerSubject(one))),
            none,
          ),
        ]
      : []),
  ];
}

function observeArrival(match: MessageMatch, [first]: Exchange[], what: string): Observation[] {
  return first ? observeMessage(match, requestSubject(first, `on ${what}`)) : [moot(what, 'none came')];
}

/** A pure function of the recording. */
export function judgeProducer(recording: ProducerRecording): Judgement {
  return judgeSteps<ProducerMatch>(recording, ({ response, someResponse, notification, request }, step) => {
    const subscription = notification?.of ?? 1;
    const which =
      recording.callbacks.length > 1 ? `the notification of subscription ${subscription}` : 'the notification';
    return [
      ...(response ? observeResponse(response, recording, step) : []),
      ...(someResponse ? observeSome(someResponse, recording, step) : []),
      ...(notification ? observeArrival(notification, notificationsIn(recording, step, subscription), which) : []),
      ...(request
        ? observeArrival(request, serviceRequestsIn(recording, step), "the request to the consumer's service")
        : []),
    ];
  });
}
