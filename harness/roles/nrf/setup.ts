import { startReferenceNrf } from '../../../mocks/reference/nrf/server.js';
import { apiRootUri, hostOf } from '../../../sbi/api-root.js';
import { jsonOf } from '../../../sbi/body.js';
import { acceptingPeer } from '../../lab/case-setup.js';
import { nfPlaceholders } from '../../lab/placeholders.js';
import { type PlayOptions, playCase } from '../../lab/player.js';
import type { Recording } from '../../lab/recording.js';
import { wireAdvice } from '../../lab/wire-advice.js';
import type { RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { NrfActions } from './actions.js';
import { peersOf } from './peers.js';
import { NRF_SCHEMA, type NrfStep, type NrfVector, nrfMistakes, OPERATIONS } from './schema.js';

async function open({ lab, signal }: RoleContext): Promise<SystemUnderTest<NrfVector>> {
  const system = lab.target.nrf ?? (await startReferenceNrf({ port: 0, ...lab.target.reference }));
  const { apiRoot } = system;
  lab.systemHosts = [hostOf(apiRoot)];
  const play = (vector: Pick<NrfVector, 'given' | 'steps'>, options: PlayOptions): Promise<Recording> => {
    const { amf, udm } = peersOf(lab, vector.given);
    const nfs = [amf, udm];
    const actions = new NrfActions(apiRoot, amf, udm);
    return playCase<NrfStep>(
      lab,
      vector,
      {
        surroundings: { role: 'nrf', nfs },
        peers: new Map(nfs.map((nf) => [nf.apiRoot.origin, acceptingPeer(nf, () => 'notification 1')])),
        placeholders: () => new Map(nfs.flatMap(nfPlaceholders)),
        begin: async (run) => vector.given?.udm && actions.registerBoth(run),
        act: (run) => actions.act(run),
        end: (run) => actions.deregisterAll(run),
      },
      options,
    );
  };
  return {
    ...system,
    lacks: () => undefined,
    async preflight() {
      const recording = await play({ given: { udm: { 'nudm-sdm': {} } }, steps: [] }, { signal });
      const answer = recording.exchanges[0]?.response;
      if (recording.stopped)
        return { all: wireAdvice(`The NRF at ${apiRootUri(apiRoot)}`, recording) ?? recording.stopped };
      if (answer && jsonOf(answer)?.nfInstanceId) return {};
      return {
        all: `The system at ${apiRootUri(apiRoot)} accepted a registration, but returned no profile. It is probably no NRF: check nrf.url.`,
      };
    },
    play,
    describe: ({ send, method = 'GET', path }) => send ?? `${method} ${path}`,
  };
}

export const NRF_ROLE: RoleDefinition<NrfVector> = {
  schema: NRF_SCHEMA,
  operations: OPERATIONS,
  mistakes: nrfMistakes,
  open,
};
