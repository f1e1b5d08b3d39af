import { Nrf } from '../../mocks/nrf/nrf.js';
import { profilesOf } from '../../mocks/peer.js';
import type { Producer } from '../../mocks/producer.js';
import type { NfProfile } from '../../sbi/profile.js';
import type { Recording } from '../judge/recording.js';
import { announce } from '../lab/announce.js';
import { Identities } from '../lab/identities.js';
import { NRF } from '../lab/journal.js';
import type { Lab, Scene } from '../lab/lab.js';
import type { ScpTarget } from '../target/target.js';
import type { PeerSpec, Vector } from '../vectors/schema.js';
import { type Cast, castOf, listeningRoot, NEXT_HOP, type NextHop, peerSpecs } from './cast.js';
import { Performance } from './performance.js';

export interface ScpUnderTest extends Pick<ScpTarget, 'apiRoot' | 'fqdn'> {
  hop?: NextHop;
}

function profilesAt(place: PeerSpec['registered'], vector: Vector, { peers }: Cast): NfProfile[] {
  const specs = new Map(peerSpecs(vector));
  return profilesOf(peers.filter(({ name }) => name !== NEXT_HOP && (specs.get(name)?.registered ?? 'here') === place));
}

function peersOnStage(lab: Lab, vector: Vector, cast: Cast, { producers }: Performance): Scene['peers'] {
  const peers: Scene['peers'] = new Map();
  for (const peer of cast.peers) {
    const producer = producers.get(peer.name) as Producer;
    peers.set(listeningRoot(peer, cast).origin, { name: peer.name, answer: (request) => producer.answer(request) });
  }
  if (cast.otherNrf) {
    const nrf = new Nrf(cast.otherNrf, lab.signer);
    for (const profile of profilesAt('other-nrf', vector, cast)) nrf.change('NF_REGISTERED', profile);
    peers.set(cast.otherNrf.origin, { name: NRF, answer: (request) => nrf.answer(request) });
  }
  return peers;
}

/** Plays a vector around the SCP, with fresh identities, and records what happens. */
export async function playAroundScp(lab: Lab, scp: ScpUnderTest, vector: Vector): Promise<Recording> {
  const ids = new Identities(lab.target.plmn);
  const cast = castOf(
    vector,
    ids,
    { openRoots: lab.openRoots, closedRoots: lab.closedRoots, nextHop: scp.hop },
    lab.target,
  );
  const performance = new Performance(lab, scp.apiRoot, vector, cast);
  const { journal, steps } = performance;
  const profiles = profilesAt('here', vector, cast);
  lab.enter({ journal, markers: ids.markers(), peers: peersOnStage(lab, vector, cast, performance) });
  try {
    await announce(lab, 'NF_REGISTERED', profiles);
    const stopped = await performance.run();
    const names = { scpFqdn: scp.fqdn, nrfFqdn: lab.target.lab.nrfFqdn };
    return {
      vector: { ...vector, steps },
      cast,
      exchanges: journal.exchanges,
      overflowed: journal.overflowed,
      stopped,
      ...names,
    };
  } finally {
    lab.leave();
    await announce(lab, 'NF_DEREGISTERED', profiles);
  }
}
