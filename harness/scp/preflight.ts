import { setTimeout as sleep } from 'node:timers/promises';
import { apiRootUri } from '../../sbi/api-root.js';
import type { WireFailure } from '../../sbi/wire.js';
import { describeAnswer } from '../judge/observation.js';
import { type Recording, type StepView, viewOfStep } from '../judge/recording.js';
import type { Exchange } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import type { Step, Vector } from '../vectors/schema.js';

/** What stands in the way of all cases, or of those that need the mock NRF. */
export interface Readiness {
  all?: string;
  nrf?: string;
}

type Play = (vector: Vector) => Promise<Recording>;

const RETRY_MS = 250;

const WIRE_FIXES: Record<WireFailure, string> = {
  refused: 'Nothing listens there: start the system, or correct its address.',
  unresolved: 'Correct the host name, or add it to DNS.',
  tls: 'Check the scheme and the certificates.',
  'not-http2': 'It must speak HTTP/2, with prior knowledge on an http URL. Check the scheme and the port.',
  reset: 'It may not speak HTTP/2, or may expect TLS. Check the scheme and the port.',
  timeout:
    'It may be waiting for another NRF, or a firewall may drop the traffic. For a slow system, raise timeouts.answerSeconds.',
  'too-large': 'It is probably no 5G function. Check the address.',
};

export function wireProblem(system: string, { kind, message }: NonNullable<Exchange['failure']>): string {
  return `${system} gave no answer: ${message}. ${WIRE_FIXES[kind]}`;
}

async function tryRoute(play: Play, route: Step['route']): Promise<{ sent: Exchange; view?: StepView }> {
  const step: Step = { send: 'nudm-sdm/get-am-data', route };
  const recording = await play({ id: `scp.preflight.${route}`, title: 'A plain request', steps: [step] });
  const sent = recording.exchanges.find((exchange) => exchange.step === 1) as Exchange;
  return { sent, view: sent.response && viewOfStep(recording, step, sent, sent.response) };
}

function hasForeignToken({ delivered, tokenExchanges }: StepView): boolean {
  return tokenExchanges.length === 0 && delivered.some(({ response }) => response?.status === 401);
}

async function check(lab: Lab, address: string, play: Play): Promise<Readiness> {
  const direct = await tryRoute(play, 'api-root');
  if (direct.sent.failure) return { all: wireProblem(`The SCP at ${address}`, direct.sent.failure) };
  const { sent, view } = await tryRoute(play, 'instance');
  const works = (tried?: StepView): boolean =>
    tried !== undefined && tried.delivered.length > 0 && !hasForeignToken(tried);
  if (works(view)) return {};
  const nrf = `the mock NRF at ${apiRootUri(lab.nrf.apiRoot)}`;
  const answer = sent.response
    ? `answered ${describeAnswer(sent.response)}`
    : `gave no answer (${sent.failure?.message})`;
  const otherNrf = `It is probably set up for another NRF: point it at this one, or give its NRF's port with --nrf-port.`;
  if (view && hasForeignToken(view)) return { all: `The SCP sent a token that ${nrf} did not issue. ${otherNrf}` };
  const unreachable = `It may be unable to reach the mock NFs (${lab.openRoots[0]?.origin} and up), or need longer to learn them: see timeouts.readySeconds.`;
  if (works(direct.view)) {
    const cause = lab.nrfWasCalled ? `It did call ${nrf}. ${unreachable}` : `It never called ${nrf}. ${otherNrf}`;
    return { nrf: `The SCP ${answer} to a request that needs discovery, and forwarded nothing. ${cause}` };
  }
  const cause = lab.nrfWasCalled
    ? unreachable
    : `It never called ${nrf} either. It may be no SCP at all, or be set up for another NRF.`;
  return { all: `The system at ${address} ${answer} and forwarded nothing to the mock producer. ${cause}` };
}

/** Sends plain requests until they get through, so that a broken rig is not taken for a broken SCP. */
export async function preflight(lab: Lab, address: string, play: Play): Promise<Readiness> {
  const deadline = Date.now() + lab.target.readyMs;
  for (;;) {
    const readiness = await check(lab, address, play);
    if (!(readiness.all ?? readiness.nrf) || Date.now() >= deadline) return readiness;
    await sleep(RETRY_MS);
  }
}
