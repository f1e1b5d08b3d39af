import { setTimeout as sleep } from 'node:timers/promises';
import { profilesOf } from '../../../mocks/peer.js';
import { SERVICE_NAMES } from '../../../mocks/services.js';
import type { ApiRoot } from '../../../sbi/api-root.js';
import { announce } from '../../lab/announce.js';
import type { CaseSetup } from '../../lab/case-setup.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import { type PlayOptions, playCase } from '../../lab/player.js';
import type { Recording } from '../../lab/recording.js';
import { isDelivery, liveValues, type Scp, sendStep } from './actions.js';
import { mockPeersOf } from './answers.js';
import { datesOfReports, hopPlaceholders } from './hops.js';
import { type CasePeers, listeningRoot, peersOf, placeholdersOf, profilesAt, profilesNamed } from './peers.js';
import { seldomUsedFirst } from './ports.js';
import type { ScpScenario, ScpStep } from './schema.js';

const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 500;

export interface ScpPlayOptions extends PlayOptions {
  /** How long an SCP that learns its topology may take to learn the case's peers. */
  learnMs?: number;
  /** Puts the first peer here. */
  firstRoot?: ApiRoot;
}

function setupOf(lab: Lab, scp: Scp, vector: ScpScenario, around: CasePeers): CaseSetup<ScpStep> {
  const fixed = [...placeholdersOf(around, vector), ...hopPlaceholders(scp.hop), ...datesOfReports(vector, scp.hop)];
  const nfs = around.peers.map((peer) => ({
    ...peer,
    apiRoot: listeningRoot(peer, around),
    isProxy: listeningRoot(peer, around) !== peer.apiRoot,
  }));
  return {
    surroundings: { role: 'scp', nfs, prefix: scp.apiRoot.prefix, fqdn: scp.fqdn, nrfFqdn: lab.target.lab.nrfFqdn },
    peers: mockPeersOf(lab, around),
    markers: around.ids.markers(),
    placeholders: (soFar) => new Map([...fixed, ...liveValues(soFar)]),
    // Other cases ask for the usual NF types, and would meet such peers.
    waitsAside: !around.peers.some(({ services }) => services.some((service) => SERVICE_NAMES.includes(service))),
    act: (run) => sendStep(lab, scp, around, run),
    end: async () => {
      const registered = vector.steps.flatMap(({ registers = [] }) => registers);
      await announce(lab, 'NF_DEREGISTERED', profilesNamed(registered, around));
    },
  };
}

/**
 * Waits until an SCP that learns its topology has caught up with the NRF. One more producer is announced after the
 * case's own, and asked for until a request reaches it. Asking for the case's own would fill the caches under test.
 */
async function awaitLearning(
  lab: Lab,
  scp: Scp,
  { peers }: CasePeers,
  { signal, learnMs = 0 }: ScpPlayOptions,
): Promise<string | undefined> {
  const hasUdm = peers.some(({ nfType }) => nfType === 'UDM');
  const vector: ScpScenario = {
    steps: [{ send: hasUdm ? 'nsmf-pdusession/release-sm-context' : 'nudm-sdm/get-am-data' }],
  };
  const isTaken = (root: ApiRoot): number => Number(peers.some(({ apiRoot }) => apiRoot.origin === root.origin));
  const latest = peersOf(
    vector,
    new Identities(lab.target.plmn),
    {
      openRoots: lab.openRoots.toSorted((one, other) => isTaken(one) - isTaken(other)),
      closedRoots: [],
      setbacks: lab.setbacks,
    },
    lab.target,
  );
  const profiles = profilesOf(latest.peers.filter(({ services }) => services.length > 0));
  const deadline = Date.now() + learnMs;
  await announce(lab, 'NF_REGISTERED', profiles);
  try {
    for (
      let pause = FIRST_PAUSE_MS;
      Date.now() < deadline && !signal.aborted;
      pause = Math.min(pause * 2, LONGEST_PAUSE_MS)
    ) {
      const { exchanges } = await playCase(lab, vector, setupOf(lab, scp, vector, latest), { signal });
      if (exchanges.some((one) => isDelivery(one) && latest.peers.some(({ name }) => name === one.to)))
        return undefined;
      await sleep(pause);
    }
    return `The SCP did not route to a newly announced producer within ${learnMs / 1000} s. Check that it is subscribed at the mock NRF, or raise timeouts.learnSeconds.`;
  } finally {
    await announce(lab, 'NF_DEREGISTERED', profiles);
  }
}

/** Plays a vector around the SCP, with fresh identities. */
export function playAroundScp(lab: Lab, scp: Scp, vector: ScpScenario, options: ScpPlayOptions): Promise<Recording> {
  const ids = new Identities(lab.target.plmn, lab.target.identities);
  const { closedRoots, setbacks } = lab;
  const { firstRoot } = options;
  const inOrder =
    vector.steps.some(({ until }) => until) && !lab.target.identities ? seldomUsedFirst(lab.openRoots) : lab.openRoots;
  const addresses = firstRoot
    ? { openRoots: [firstRoot, ...inOrder.filter((root) => root !== firstRoot)] }
    : { openRoots: inOrder, setbacks };
  const around = peersOf(vector, ids, { ...addresses, closedRoots, hops: scp }, lab.target);
  const begin = options.learnMs === undefined ? undefined : () => awaitLearning(lab, scp, around, options);
  return playCase(
    lab,
    vector,
    { ...setupOf(lab, scp, vector, around), profiles: profilesAt('here', around), begin },
    options,
  );
}
