import { setTimeout as sleep } from 'node:timers/promises';
import { apiRootUri } from '../../sbi/api-root.js';
import type { WireFailure } from '../../sbi/wire.js';
import { interrupted } from '../interruption.js';
import { describeAnswer } from '../judge/observation.js';
import { type Recording, type StepView, viewOfStep } from '../judge/recording.js';
import type { Exchange } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import { alternateStandIn, settledBy } from '../lab/mock-nrf.js';
import type { Step, Vector } from '../vectors/schema.js';

export interface Readiness {
  /** What stands in the way of all cases. */
  all?: string;
  /** What stands in the way of the cases that need the mock NRF. */
  nrf?: string;
  /** Whether the SCP routed to a new producer without asking the NRF, so that it must have learned it. */
  learns?: boolean;
  /** It gave no answer at all. */
  silent?: boolean;
}

export type Play = (vector: Vector, learnMs?: number) => Promise<Recording>;

export interface Trial {
  sent?: Exchange;
  view?: StepView;
}

const RETRY_MS = 250;
/** Enough to notice an SCP that learns. A slower one has to be declared in the target. */
const DETECTION_MS = 1000;

const WIRE_FIXES: Record<WireFailure, string> = {
  refused: 'Nothing listens there: start the system, or correct its address.',
  unresolved: 'Correct the host name, or add it to DNS.',
  tls: 'Check the scheme, and the "tls" section of the target: the CA to trust, and the certificate that the lab shows.',
  'not-http2': 'It must speak HTTP/2, with prior knowledge on an http URL. Check the scheme and the port.',
  malformed: 'It speaks HTTP/2, so the set-up is right: the fault is in its answer.',
  reset:
    "It may not speak HTTP/2, may expect TLS, or may not trust the lab's certificate. Check the scheme and the port.",
  timeout:
    'It may be waiting for another NRF, or a firewall may drop the traffic. For a slow system, raise timeouts.answerSeconds.',
  'too-large': 'It is probably no 5G function. Check the address.',
};

export function wireProblem(system: string, { kind, message }: NonNullable<Exchange['failure']>): string {
  return `${system} gave no answer: ${message}. ${WIRE_FIXES[kind]}`;
}

export async function tryStep(play: Play, step: Step, more: Partial<Vector> = {}, learnMs?: number): Promise<Trial> {
  const recording = await play(
    { id: 'scp.preflight.plain-request', title: 'A plain request', steps: [step], ...more },
    learnMs,
  );
  const sent = recording.exchanges.find((exchange) => exchange.step === 1);
  return { sent, view: sent?.response && viewOfStep(recording, step, sent, sent.response) };
}

function hasForeignToken({ view }: Trial): boolean {
  return view?.tokenExchanges.length === 0 && view.delivered.some(({ response }) => response?.status === 401);
}

export const gotThrough = (trial: Trial): boolean => Boolean(trial.view?.delivered.length) && !hasForeignToken(trial);

export function describeTrial({ sent }: Trial): string {
  if (!sent) return 'did not learn a newly announced producer';
  return sent.response ? `answered ${describeAnswer(sent.response)}` : `gave no answer (${sent.failure?.message})`;
}

/** The likeliest reason why the SCP forwarded nothing. */
export function unreachedCause(lab: Lab, trial: Trial): string {
  if (lab.refusal)
    return `It connected to a mock, but ${lab.refusal}. Check that it trusts the lab's CA, shows a certificate if the mocks demand one, and uses the right scheme.`;
  if (/CCA|credentials/i.test(trial.sent?.response?.body.toString() ?? ''))
    return 'It wants a client credentials assertion: set scp.clientCredentials.';
  if (!lab.nrfWasCalled) {
    return `It never called the mock NRF at ${apiRootUri(lab.nrf.apiRoot)}. It may be set up for another NRF: point it at this one, or give its NRF's port with --nrf-port.`;
  }
  return `It did call the mock NRF, but may be unable to reach the mock NFs (${lab.openRoots[0]?.origin} and up): check lab.advertise and the firewall. If it learns its routes slowly, set scp.learnsTopology.`;
}

async function check(lab: Lab, address: string, play: Play, declared: boolean | undefined): Promise<Readiness> {
  const send = 'nudm-sdm/get-am-data';
  const direct = await tryStep(play, { send, route: 'api-root' });
  if (direct.sent?.failure) return { all: wireProblem(`The SCP at ${address}`, direct.sent.failure), silent: true };
  const discovered = await tryStep(play, { send }, {}, declared ? lab.target.learnMs : undefined);
  // An SCP that is provisioned by hand asks no NRF either, but it learns nothing.
  const mayLearn = declared ?? !lab.target.identities;
  if (gotThrough(discovered)) return { learns: declared ?? (mayLearn && discovered.view?.discoveries.length === 0) };
  if (mayLearn && !declared && lab.nrfWasCalled && gotThrough(await tryStep(play, { send }, {}, DETECTION_MS)))
    return { learns: true };
  if (hasForeignToken(discovered)) {
    return {
      all: `The SCP sent a token that the mock NRF at ${apiRootUri(lab.nrf.apiRoot)} did not issue. It is set up for another NRF: point it at this one.`,
    };
  }
  const cause = unreachedCause(lab, discovered);
  if (gotThrough(direct))
    return {
      nrf: `The SCP ${describeTrial(discovered)} and forwarded nothing when it had to find the producer. ${cause}`,
    };
  return {
    all: `The system at ${address} ${describeTrial(discovered)} and forwarded nothing to the mock producer. ${cause}${lab.nrfWasCalled || lab.refusal ? '' : ' Or it may be no SCP at all.'}`,
  };
}

/** Sends plain requests until they get through, so that a broken rig is not taken for a broken SCP. */
export async function preflight(lab: Lab, address: string, play: Play, learnsTopology?: boolean): Promise<Readiness> {
  const began = Date.now();
  for (let attempt = 1; ; attempt++) {
    const readiness = await check(lab, address, play, learnsTopology);
    if (!(readiness.all ?? readiness.nrf) || interrupted.aborted) return readiness;
    const deadline = Math.max(began + lab.target.readyMs, readiness.silent ? 0 : settledBy(lab.nrf, lab.target));
    // A failed lookup of the stand-in FQDN may have taken all the time.
    if (Date.now() >= deadline && !(attempt === 1 && lab.nrf.standInFqdn)) return readiness;
    if (lab.nrfWasCalled) alternateStandIn(lab.nrf, lab.target);
    await sleep(RETRY_MS);
  }
}
