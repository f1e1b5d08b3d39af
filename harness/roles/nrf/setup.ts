import { type ReferenceNrf, startReferenceNrf } from '../../../mocks/reference/nrf/server.js';
import { apiRootUri, hostOf } from '../../../sbi/api-root.js';
import { jsonOf } from '../../../sbi/body.js';
import { acceptingPeer } from '../../lab/case-setup.js';
import { type PlayOptions, playCase } from '../../lab/player.js';
import type { Recording } from '../../lab/recording.js';
import { USER_AGENTS, USUAL_AGENT } from '../../lab/user-agents.js';
import { wireAdvice } from '../../lab/wire-advice.js';
import type { RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { NrfActions } from './actions.js';
import { peersOf } from './peers.js';
import { placeholdersOf } from './placeholders.js';
import { NRF_SCHEMA, type NrfStep, type NrfVector, nrfMistakes, OPERATIONS } from './schema.js';

async function open({ lab, signal }: RoleContext): Promise<SystemUnderTest<NrfVector>> {
  const system: Pick<ReferenceNrf, 'apiRoot'> & Partial<ReferenceNrf> =
    lab.target.nrf ?? (await startReferenceNrf({ port: 0, ...lab.target.reference }));
  const { apiRoot } = system;
  lab.systemHosts = [hostOf(apiRoot)];
  const pace = { notificationMs: lab.target.answerMs, settled: system.settled };
  let userAgent = USUAL_AGENT;
  const play = (vector: Pick<NrfVector, 'given' | 'steps'>, options: PlayOptions): Promise<Recording> => {
    const peers = peersOf(lab, vector.given);
    const nfs = Object.values(peers);
    const actions = new NrfActions(lab, apiRoot, peers, userAgent, pace);
    return playCase<NrfStep>(
      lab,
      vector,
      {
        surroundings: { role: 'nrf', nfs },
        peers: new Map(
          [peers.amf, peers.udm].map((nf) => [
            nf.apiRoot.origin,
            acceptingPeer(nf, (request) => actions.labelOf(request)),
          ]),
        ),
        placeholders: (soFar) => placeholdersOf(nfs, lab.target.plmn, soFar),
        begin: (run) => actions.registerAll(run, vector),
        act: (run) => actions.act(run),
        end: (run) => actions.removeAll(run),
      },
      options,
    );
  };

  /** Registers with the first User-Agent that the NRF takes. If there is none, the usual one's refusal speaks. */
  async function tryOut(): Promise<Recording> {
    const refused: Recording[] = [];
    for (userAgent of USER_AGENTS) {
      const recording = await play({ given: { udm: { 'nudm-sdm': {} } }, steps: [] }, { signal });
      if (!recording.stopped || !recording.exchanges[0]?.response) return recording;
      refused.push(recording);
    }
    return refused[0] as Recording;
  }

  return {
    ...system,
    lacks: () => undefined,
    async preflight() {
      const recording = await tryOut();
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
