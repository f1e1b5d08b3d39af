import { profilesOf } from '../../mocks/peer.js';
import { announce } from '../lab/announce.js';
import { Identities } from '../lab/identities.js';
import { Journal } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import type { Vector } from '../vectors/schema.js';
import { type Cast, castOf } from './cast.js';
import { Performance } from './performance.js';

/** Forgets what it holds, since nothing will judge it. */
class EndlessJournal extends Journal {
  override begin(...exchange: Parameters<Journal['begin']>): ReturnType<Journal['begin']> {
    return new Journal().begin(...exchange);
  }
}

const ONE_OF_EACH: Vector = {
  id: 'scp.standing.peers',
  title: 'One NF of each type',
  given: { udm: {}, smf: {}, amf: {} },
  steps: [{ send: 'nudm-sdm/get-am-data' }],
};

/** Puts one NF of each type on the lab's ports, for as long as the lab lasts. */
export async function installStandingPeers(lab: Lab): Promise<Cast> {
  const cast = castOf(ONE_OF_EACH, new Identities(lab.target.plmn, lab.target.identities), lab, lab.target);
  const peers = new Performance(lab, { apiRoot: lab.nrf.apiRoot }, ONE_OF_EACH, cast).peers();
  lab.enter({ journal: new EndlessJournal(), markers: [], peers });
  await announce(lab, 'NF_REGISTERED', profilesOf(cast.peers));
  return cast;
}
