import { Nrf } from '../../mocks/nrf/nrf.js';
import { profilesOf } from '../../mocks/peer.js';
import type { NfProfile } from '../../sbi/profile.js';
import type { Recording } from '../judge/recording.js';
import { announce } from '../lab/announce.js';
import { Identities } from '../lab/identities.js';
import { NRF } from '../lab/journal.js';
import type { Lab, Scene } from '../lab/lab.js';
import type { PeerSpec, Vector } from '../vectors/schema.js';
import { type Cast, castOf, NEXT_HOP, peerSpecs } from './cast.js';
import { Performance, type ScpUnderTest } from './performance.js';
import { becomesRoutable } from './routable.js';

function profilesAt(place: PeerSpec['registered'], vector: Vector, { peers }: Cast): NfProfile[] {
  const specs = new Map(peerSpecs(vector));
  return profilesOf(peers.filter(({ name }) => name !== NEXT_HOP && (specs.get(name)?.registered ?? 'here') === place));
}

function peersOnStage(lab: Lab, vector: Vector, cast: Cast, performance: Performance): Scene['peers'] {
  const peers = performance.peers();
  if (cast.otherNrf) {
    const nrf = new Nrf(cast.otherNrf, lab.signer);
    for (const profile of profilesAt('other-nrf', vector, cast)) nrf.change('NF_REGISTERED', profile);
    peers.set(cast.otherNrf.origin, { name: NRF, answer: (request) => nrf.answer(request) });
  }
  return peers;
}

/** Plays a vector around the SCP, with fresh identities, and records what happens. `learnMs` is how long it may take to learn them. */
export async function playAroundScp(lab: Lab, scp: ScpUnderTest, vector: Vector, learnMs?: number): Promise<Recording> {
  const ids = new Identities(lab.target.plmn, lab.target.identities);
  const cast = castOf(
    vector,
    ids,
    { openRoots: lab.openRoots, closedRoots: lab.closedRoots, nextHop: scp.hop },
    lab.target,
  );
  const performance = new Performance(lab, scp, vector, cast);
  const { journal, steps } = performance;
  const profiles = profilesAt('here', vector, cast);
  await announce(lab, 'NF_REGISTERED', profiles);
  const routable = learnMs === undefined || (await becomesRoutable(lab, scp, cast, learnMs));
  lab.enter({ journal, markers: ids.markers(), peers: peersOnStage(lab, vector, cast, performance) });
  const unlearned = `The SCP did not route to a newly announced producer within ${Number(learnMs) / 1000} s. Check that it is subscribed at the mock NRF, or raise timeouts.learnSeconds.`;
  const stopped = routable ? await performance.run() : unlearned;
  lab.leave();
  return {
    vector: { ...vector, steps },
    cast,
    exchanges: journal.exchanges,
    overflowed: journal.overflowed,
    stopped,
    toldOfDeparture: await announce(lab, 'NF_DEREGISTERED', profiles),
    scpFqdn: scp.fqdn,
    nrfFqdn: lab.target.lab.nrfFqdn,
  };
}
