import { apiRootUri } from '../../../sbi/api-root.js';
import type { Lab } from '../../lab/lab.js';
import { alternateStandIn, settledBy } from '../../lab/mock-nrf.js';
import { wireAdvice } from '../../lab/wire-advice.js';
import type { Readiness } from '../role.js';
import type { Scp } from './actions.js';
import { withAnyUserAgent } from './dialect.js';
import { describeTrial, gotThrough, hasForeignToken, type Play, type Trial, tryStep } from './trial.js';

export interface ScpReadiness extends Readiness {
  /** Whether the SCP routed to a new producer without asking the NRF, so that it must have learned it. */
  learns?: boolean;
  /** It gave no answer at all. */
  isSilent?: boolean;
}

/** Enough to notice an SCP that learns. A slower one has to be declared in the target. */
const DETECTION_MS = 1000;

const triedStandIn = new WeakSet<Lab>();

/** The likeliest reason why the SCP forwarded nothing. */
export function unreachedCause(lab: Lab, trial: Trial): string {
  if (lab.refusal)
    return `It connected to a mock, but ${lab.refusal}. Check that it trusts the lab's CA, shows a certificate if the mocks demand one, and uses the right scheme.`;
  if (/CCA|credentials/i.test(trial?.sent?.response?.body.toString() ?? ''))
    return 'It wants a client credentials assertion: set scp.clientCredentials.';
  if (lab.target.scp?.usesNrf === false)
    return `It may be unable to reach the mock NFs (${lab.openRoots[0]?.origin} and up): check lab.advertise and the firewall.`;
  if (!lab.nrfWasCalled) {
    return `It never called the mock NRF at ${apiRootUri(lab.nrf.apiRoot)}. It may be set up for another NRF: point it at this one, or give its NRF's port with --nrf-port.`;
  }
  return `It did call the mock NRF, but may be unable to reach the mock NFs (${lab.openRoots[0]?.origin} and up): check lab.advertise and the firewall. If it learns its routes slowly, set scp.learnsTopology.`;
}

async function findObstacle(lab: Lab, scp: Scp, play: Play): Promise<ScpReadiness> {
  const { learnsTopology: declared, dialect = {} } = scp;
  const address = apiRootUri(scp.apiRoot);
  const send = 'nudm-sdm/get-am-data';
  const direct = await withAnyUserAgent(dialect, () => tryStep(play, { send, route: 'api-root' }));
  if (direct?.sent?.failure) return { all: wireAdvice(`The SCP at ${address}`, direct.recording), isSilent: true };
  if (lab.target.scp?.usesNrf === false) {
    if (gotThrough(direct)) return {};
    return {
      all: `The system at ${address} ${describeTrial(direct)} and forwarded nothing to the mock producer. ${unreachedCause(lab, direct)}`,
    };
  }
  const discovered = await withAnyUserAgent(dialect, () =>
    tryStep(play, { send }, {}, declared ? lab.target.learnMs : undefined),
  );
  // An SCP that is provisioned by hand asks no NRF either, but it learns nothing.
  const mayLearn = declared ?? !lab.target.identities;
  if (gotThrough(discovered)) return { learns: declared ?? (mayLearn && discovered?.discoveries.length === 0) };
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
      nrf: `The SCP ${describeTrial(discovered)} and forwarded nothing when it had to find the producer. ${cause}${lab.nrfWasCalled ? '' : ' If it has no NRF, set scp.usesNrf to false in the target file.'}`,
    };
  return {
    all: `The system at ${address} ${describeTrial(discovered)} and forwarded nothing to the mock producer. ${cause}${lab.nrfWasCalled || lab.refusal ? '' : ' Or it may be no SCP at all.'}`,
  };
}

export async function preflight(lab: Lab, scp: Scp, play: Play): Promise<ScpReadiness> {
  const found = await findObstacle(lab, scp, play);
  if (!(found.all ?? found.nrf) || found.isSilent) return found;
  // A failed lookup of the stand-in FQDN may have taken all the time, so the other form gets its try.
  const oneMoreTry = lab.nrf.standInFqdn && !triedStandIn.has(lab) ? Infinity : 0;
  triedStandIn.add(lab);
  if (lab.nrfWasCalled) alternateStandIn(lab.nrf, lab.target);
  return { ...found, retryUntil: Math.max(oneMoreTry, settledBy(lab.nrf, lab.target)) };
}
