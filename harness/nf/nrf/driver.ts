import { startReferenceNrf } from '../../../mocks/reference/nrf/server.js';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import type { Driver, Witness } from '../../driver.js';
import type { Lab } from '../../lab/lab.js';
import { NfDriver, type NfSystem, type Stage } from '../driver.js';
import { jsonOf } from '../observe.js';
import { judgeNrf } from './judge.js';
import { playAgainstNrf } from './play.js';
import type { NrfVector } from './schema.js';

function stageOf(lab: Lab, nrf: ApiRoot): Stage<NrfVector> {
  return {
    lacks: () => undefined,
    async preflight(signal) {
      const { stopped, exchanges } = await playAgainstNrf(
        lab,
        nrf,
        { given: { udm: { 'nudm-sdm': {} } }, steps: [] },
        signal,
      );
      const answer = exchanges[0]?.response;
      if (stopped || (answer && jsonOf(answer)?.nfInstanceId)) return stopped?.reason;
      return `The system at ${apiRootUri(nrf)} accepted a registration, but returned no profile. It is probably no NRF: check nrf.url.`;
    },
    async play(vector, signal) {
      const recording = await playAgainstNrf(lab, nrf, vector, signal);
      return {
        judgement: judgeNrf(recording),
        steps: vector.steps.map(({ send }) => send),
        exchanges: recording.exchanges,
      };
    },
  };
}

/** The driver for the target's NRF. Where the target names none, it starts the reference NRF. */
export async function openNrf(lab: Lab, witness: Witness): Promise<Driver<NrfVector>> {
  const system: NfSystem = lab.target.nrf ?? (await startReferenceNrf({ port: 0, ...lab.target.reference }));
  return new NfDriver(lab, system, stageOf(lab, system.apiRoot), witness);
}
