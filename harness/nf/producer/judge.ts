import { type BindingIndication, inspectHeaders, parseChallenges, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue } from '../../../sbi/message.js';
import { scopesOf } from '../../../sbi/tokens.js';
import { observeHeader } from '../../judge/headers.js';
import type { Judgement } from '../../judge/judge.js';
import { describeHeader, forSome, inResponse, moot, type Observation, observe } from '../../judge/observation.js';
import { type Exchange, SYSTEM } from '../../lab/journal.js';
import type { Operation } from '../../target/nf-schema.js';
import { apiOf, serviceOf } from '../calls.js';
import { judgeSteps, type NfRecording } from '../judge.js';
import {
  type Answered,
  answerSubject,
  observeCause,
  observeMessage,
  observeStatus,
  requestSubject,
} from '../observe.js';
import type { MessageMatch } from '../schema.js';
import type { ProducerMatch, ProducerStep } from './schema.js';

export interface ProducerRecording extends NfRecording<ProducerStep> {
  /** The lab's answered request of each step. */
  sent: Map<number, { exchange: Exchange; operation: Operation }>;
  /** The callback path of each subscription. */
  callbacks: string[];
  consumerService: string;
  nfSetId?: string;
}

type ResponseMatch = NonNullable<ProducerMatch['response']>;

const BINDING = '3gpp-sbi-binding';

function arrivalsAt(path: string | undefined, { exchanges }: ProducerRecording, step: number): Exchange[] {
  return exchanges.filter((one) => one.step === step && one.from === SYSTEM && path && one.request.path.includes(path));
}

export const notificationsIn = (recording: ProducerRecording, step: number, subscription: number): Exchange[] =>
  arrivalsAt(recording.callbacks[subscription - 1], recording, step);

export const serviceRequestsIn = (recording: ProducerRecording, step: number): Exchange[] =>
  arrivalsAt(`/${recording.consumerService}/`, recording, step);

function observeChallenge(
  { error, realm, scope }: NonNullable<ResponseMatch['challenge']>,
  sent: Answered,
  operation: Operation,
): Observation[] {
  const parsed = parseChallenges(headerValue(sent.response, 'www-authenticate') ?? '');
  const bearer = parsed.ok ? parsed.value.find(({ scheme }) => scheme === 'bearer')?.parameters : undefined;
  const observed = `WWW-Authenticate is ${describeHeader(sent.response, 'www-authenticate')}`;
  const look = (met: unknown, expected: string): Observation =>
    observe(Boolean(bearer && met), `the Bearer challenge ${expected}`, observed, inResponse(sent));
  // The producer may know itself by another host name than the target does.
  const isApiUri = (uri = ''): boolean =>
    /^https?:\/\//i.test(uri) && uri.replace(/\/$/, '').endsWith(apiOf(operation));
  const needed = (scope === 'operation' && operation.scope) || serviceOf(operation);
  return [
    ...(error === 'none' ? [look(bearer?.error === undefined, 'has no error')] : []),
    ...(error && error !== 'none' ? [look(bearer?.error === error, `has error="${error}"`)] : []),
    ...(realm ? [look(isApiUri(bearer?.realm), `has the API URI, {apiRoot}${apiOf(operation)}, as its realm`)] : []),
    ...(scope ? [look(scopesOf(bearer?.scope).includes(needed), `names ${needed} in its scope`)] : []),
  ];
}

const valuesOf = ({ parameters }: BindingIndication, wanted: string): string[] =>
  parameters.filter(([name]) => name === wanted).map(([, value]) => value.toLowerCase());

function observeBinding(
  aspect: NonNullable<ResponseMatch['binding']>,
  sent: Answered,
  nfSetId: string | undefined,
): Observation {
  const look = (met: boolean, expected: string, more = ''): Observation =>
    observe(met, expected, `3gpp-Sbi-Binding is ${describeHeader(sent.response, BINDING)}${more}`, inResponse(sent));
  const lines = sent.response.headers.filter(([name]) => name === BINDING);
  if (aspect === 'well-formed') {
    const [problem] = inspectHeaders(lines, 'response').filter(({ disputed }) => !disputed);
    return look(
      lines.length > 0 && !problem,
      'each indication has a level and its entities',
      problem ? `: ${problem.message}` : '',
    );
  }
  if (aspect === 'has-members')
    return look(
      lines.some(([, line]) => /member-service/i.test(line)),
      'an indication has scope=member-service',
    );
  const parsed = parseHeader(BINDING, headerValue(sent.response, BINDING) ?? '');
  if (!parsed.ok) return moot('indications that can be read', 'they are malformed');
  const members = parsed.value.filter((one) => valuesOf(one, 'scope').includes('member-service'));
  const setsOf = (one: BindingIndication): string[] => [...valuesOf(one, 'nfset'), ...valuesOf(one, 'nfserviceset')];
  const own = [
    ...parsed.value.filter((one) => !members.includes(one)).flatMap(setsOf),
    ...(nfSetId ? [nfSetId.toLowerCase()] : []),
  ];
  const claimed = members.map(setsOf).filter((sets) => sets.length > 0);
  if (own.length === 0) return moot("the producer's own set", 'it names none; give it as producer.nfSetId');
  if (claimed.length === 0) return moot('a member indication that names a set', 'none does');
  return look(
    claimed.every((sets) => sets.some((set) => own.includes(set))),
    `each member lies in the producer's own set, ${own[0]}`,
  );
}

function observeAllow(sent: Answered, { method }: Operation): Observation {
  const allowed = (headerValue(sent.response, 'allow') ?? '').split(/[\s,]+/);
  const met = allowed.includes(method) && !allowed.includes(sent.request.method);
  return observe(
    met,
    `Allow lists ${method}, and not ${sent.request.method}`,
    `Allow is ${describeHeader(sent.response, 'allow')}`,
    inResponse(sent),
  );
}

function observeResponse(match: ResponseMatch, recording: ProducerRecording, step: number): Observation[] {
  const { exchange, operation } = recording.sent.get(step) ?? {};
  if (!exchange || !operation) return [moot('an answer', 'the step sent no request')];
  const sent = exchange as Answered;
  return [
    ...(match.status ? [observeStatus(match.status, sent)] : []),
    ...(match.cause ? [observeCause(match.cause, sent)] : []),
    ...(match.allow ? [observeAllow(sent, operation)] : []),
    ...(match.challenge ? observeChallenge(match.challenge, sent, operation) : []),
    ...(match.binding ? [observeBinding(match.binding, sent, recording.nfSetId)] : []),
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
