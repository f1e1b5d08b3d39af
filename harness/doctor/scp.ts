import { apiRootUri } from '../../sbi/api-root.js';
import { headerValue } from '../../sbi/message.js';
import { interrupted } from '../interruption.js';
import type { Exchange } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import { playAroundScp } from '../roles/scp/play.js';
import { preflight, unreachedCause } from '../roles/scp/preflight.js';
import { startScp } from '../roles/scp/start.js';
import { describeTrial, gotThrough, type Play, tryStep } from '../roles/scp/trial.js';
import { repeatPreflight } from '../run/readiness.js';
import { failed, type Hop, note, ok } from './hop.js';
import { networkHops } from './network.js';

/** Beyond this, a token that the lab calls expired may be valid by the system's clock. */
const MAX_SKEW_SECONDS = 2;

/** Reads the system's clock from the Date header of an answer that it made itself. */
function clockHop(sent: Exchange | undefined): Hop {
  const date = Date.parse((sent?.response && headerValue(sent.response, 'date')) ?? '');
  if (!sent || Number.isNaN(date))
    return note('clock', 'It sends no Date header, so its clock cannot be compared. Keep both hosts on NTP.');
  // Date is cut to the second, and was written between the request and now.
  const skew = Math.round(
    (date > sent.time ? Math.max(0, date - Date.now()) : Math.min(0, date + 1000 - sent.time)) / 1000,
  );
  if (Math.abs(skew) <= MAX_SKEW_SECONDS) return ok('clock', `within ${MAX_SKEW_SECONDS} s of this host's`);
  return failed(
    'clock',
    `Its clock is ${Math.abs(skew)} s ${skew > 0 ? 'ahead of' : 'behind'} this host's, which distorts token expiry. Put both hosts on NTP.`,
  );
}

export async function* scpHops(lab: Lab): AsyncGenerator<Hop> {
  const scp = await startScp(lab);
  try {
    yield* networkHops(scp.apiRoot, lab);
    const play: Play = (vector, learnMs) => playAroundScp(lab, scp, vector, { signal: interrupted, learnMs });
    const { all, nrf, learns } = await repeatPreflight(
      () => preflight(lab, scp, play),
      Date.now() + lab.target.readyMs,
    );
    const problem = all ?? nrf;
    if (lab.nrfWasCalled) yield ok('SCP to mock NRF', `it called ${apiRootUri(lab.nrf.apiRoot)}`);
    else if (lab.target.scp?.usesNrf !== false)
      yield problem
        ? failed('SCP to mock NRF', problem)
        : note('SCP to mock NRF', 'It never called the NRF, but routes without it.');
    yield problem
      ? failed('SCP to mock producer', problem)
      : ok('SCP to mock producer', `a request got through${learns ? ', by a learned route' : ''}`);
    const callback = await tryStep(play, { send: 'nudm-sdm/notify' }, {}, learns ? lab.target.learnMs : undefined);
    yield gotThrough(callback)
      ? ok('callback', 'a notification got through')
      : failed(
          'callback',
          `The SCP ${describeTrial(callback)} and passed no notification on. ${unreachedCause(lab, callback)}`,
        );
    yield clockHop(
      (await tryStep(play, { send: 'nudm-sdm/get-am-data', route: 'api-root' }, { udm: { down: true } }))?.sent,
    );
  } finally {
    await scp.stop?.();
  }
}
