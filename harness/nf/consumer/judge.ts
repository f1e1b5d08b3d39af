import { headerValue, type Request } from '../../../sbi/message.js';
import { bearerToken, readClaims } from '../../../sbi/tokens.js';
import { describeHeader, inRequest, moot, type Observation, observe, quoted } from '../../judge/observation.js';
import type { Judgement } from '../../judge/steps.js';
import { judgeSteps, type PlayedSteps } from '../../judge/steps.js';
import { type Exchange, SYSTEM } from '../../lab/journal.js';
import { observeBinding } from '../binding.js';
import { type Answered, observeMessage, observeStatus, requestSubject } from '../observe.js';
import type { ConsumerMatch, ConsumerStep } from './schema.js';

export interface ConsumerRecording extends PlayedSteps<ConsumerStep> {
  /** By step: the request that the trigger caused, or the lab's notification. */
  requests: Map<number, Request>;
  /** By the step that returned them. */
  tokens: Map<number, string>;
  nfSetId?: string;
}

type RequestMatch = NonNullable<ConsumerMatch['request']>;

const SET_FACTORS = ['target-nf-set-id', 'target-nf-service-set-id', 'amf-set-id', 'amf-region-id'];

function observeUse(feature: NonNullable<RequestMatch['uses']>, exchange: Exchange): Observation {
  const { request } = exchange;
  const has = (name: string): boolean => headerValue(request, name) !== undefined;
  const namesSet = SET_FACTORS.some((factor) => has(`3gpp-sbi-discovery-${factor}`));
  const [met, expected] = (
    {
      // A consumer that names a set or an apiRoot may have done the discovery itself (6.10.5.1).
      'delegated-discovery': [
        has('3gpp-sbi-access-scope') || !(has('3gpp-sbi-target-apiroot') || namesSet),
        'leaves the discovery to the SCP',
      ],
      oauth2: [has('3gpp-sbi-access-scope') || has('authorization'), 'has 3gpp-Sbi-Access-Scope or a token'],
      reselection: [
        namesSet || /nfset=/i.test(headerValue(request, '3gpp-sbi-routing-binding') ?? ''),
        "names the producer's NF set",
      ],
    } as const
  )[feature];
  const names = request.headers.map(([name]) => name).filter((name) => /^(3gpp-|authorization)/.test(name));
  return observe(
    met,
    `the request ${expected}`,
    `the request has ${names.join(', ') || 'no 3gpp-Sbi header'}`,
    inRequest(exchange),
  );
}

function observeToken(
  { from, notFrom }: NonNullable<RequestMatch['token']>,
  exchange: Exchange,
  { tokens }: ConsumerRecording,
): Observation[] {
  const presented = bearerToken(exchange.request);
  const describe = (step: number): string => {
    const claims = readClaims(tokens.get(step) ?? '');
    const { scope, aud, producerNfSetId, exp = 0 } = claims ?? {};
    const limits = [
      producerNfSetId && `set ${producerNfSetId}`,
      claims && 'producerPlmnId' in claims && `PLMN ${quoted(claims.producerPlmnId)}`,
      exp * 1000 < exchange.time && 'expired',
    ];
    return `the token of step ${step} (${[`scope ${quoted(scope)}`, `audience ${aud}`, ...limits].filter(Boolean).join(', ')})`;
  };
  const [origin] = [...tokens].find(([, token]) => token === presented) ?? [];
  const observed = `the request carries ${origin ? describe(origin) : presented ? 'a token from elsewhere' : 'no Bearer token'}`;
  return [
    ...(from ? [observe(origin === from, `the request carries ${describe(from)}`, observed, inRequest(exchange))] : []),
    ...(notFrom
      ? [observe(origin !== notFrom, `the request does not carry ${describe(notFrom)}`, observed, inRequest(exchange))]
      : []),
  ];
}

function observeOtherScopes(exchange: Exchange): Observation {
  const [scope, others] = ['3gpp-sbi-access-scope', '3gpp-sbi-other-access-scopes'].map((name) =>
    describeHeader(exchange.request, name),
  );
  const observed = `Other-Access-Scopes is ${others}, and Access-Scope is ${scope}`;
  return observe(
    others === 'absent' || scope !== 'absent',
    'Other-Access-Scopes comes only with Access-Scope',
    observed,
    inRequest(exchange),
  );
}

function observeRequest(match: RequestMatch, exchange: Exchange, recording: ConsumerRecording): Observation[] {
  return [
    ...observeMessage(match, requestSubject(exchange, 'on the request')),
    ...(match.binding
      ? [observeBinding(match.binding, requestSubject(exchange, 'on the request'), recording.nfSetId)]
      : []),
    ...(match.uses ? [observeUse(match.uses, exchange)] : []),
    ...(match.token ? observeToken(match.token, exchange, recording) : []),
    ...(match.otherScopes ? [observeOtherScopes(exchange)] : []),
  ];
}

/** Says nothing until a challenge has been followed by another request. */
function observeChallenged({ exchanges }: ConsumerRecording, step: number): Observation[] {
  const sent = exchanges.filter((one) => one.from === SYSTEM && one.step > 0 && one.step <= step);
  const challenged = sent.filter(
    ({ request, response }) => bearerToken(request) && response && headerValue(response, 'www-authenticate'),
  );
  const challengesBefore = ({ sentAt }: Exchange): Exchange[] =>
    challenged.filter(({ answeredAt = Infinity }) => answeredAt < sentAt);
  const later = sent.filter((one) => one.step === step && challengesBefore(one).length > 0);
  const repeat = later.find((one) =>
    challengesBefore(one).some(({ request }) => bearerToken(request) === bearerToken(one.request)),
  );
  const shown = repeat ?? later.at(-1);
  const observed = repeat ? 'the same token came again after its challenge' : 'it did not come again';
  return shown ? [observe(!repeat, 'a challenged token is not sent again', observed, inRequest(shown))] : [];
}

/** A pure function of the recording. */
export function judgeConsumer(recording: ConsumerRecording): Judgement {
  return judgeSteps<ConsumerMatch>(recording, ({ request, response, challengedToken }, step) => {
    const exchange = recording.exchanges.find((one) => one.request === recording.requests.get(step));
    const stuck = moot(
      'a request without a token from before the case',
      'the consumer keeps sending one, though challenged',
    );
    const unanswered = moot('the answer to a notification', 'the step sent none');
    return [
      ...(request ? (exchange?.from === SYSTEM ? observeRequest(request, exchange, recording) : [stuck]) : []),
      ...(response?.status
        ? [exchange?.to === SYSTEM ? observeStatus(response.status, exchange as Answered) : unanswered]
        : []),
      ...(challengedToken ? observeChallenged(recording, step) : []),
    ];
  });
}
