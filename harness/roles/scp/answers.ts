import { Nrf } from '../../../mocks/nrf/nrf.js';
import { type Peer, profilesOf, serverName } from '../../../mocks/peer.js';
import { challengeAt, notFoundAt, operationAt, resultAt } from '../../../mocks/producer.js';
import { headerValue } from '../../../sbi/message.js';
import { announce } from '../../lab/announce.js';
import type { MockPeer } from '../../lab/case-setup.js';
import { Identities } from '../../lab/identities.js';
import { type Exchange, NRF } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { type ScriptedResponse, scriptedAnswer } from '../../lab/messages.js';
import { type StepRun, scriptAt } from '../../lab/step-run.js';
import { type CasePeers, listeningRoot, peersOf, profilesAt } from './peers.js';
import { operationOf, type ScpStep } from './schema.js';

type Playing = Pick<StepRun<ScpStep>, 'step' | 'exchanges'>;

async function answerAt(
  lab: Lab,
  peer: Peer,
  ids: Identities,
  exchange: Pick<Exchange, 'request' | 'label' | 'to'>,
  { step, exchanges }: Playing,
): Promise<ScriptedResponse> {
  const { request } = exchange;
  const supi = ids.subscriberIn(request.path) ?? ids.supi(step.ue);
  const operation = operationAt(peer, request, supi, step.path || step.method ? [operationOf(step)] : []);
  if (!operation) return notFoundAt(peer);
  exchange.label = operation.callback ? 'notification 1' : 'request';
  const script = scriptAt({ step, exchanges }, exchange);
  const tokens = exchanges
    .filter(({ to }) => to === peer.name)
    .flatMap((one) => headerValue(one.request, 'authorization') ?? []);
  const isRejected =
    script.rejects && (script.rejects === 'every-token' || tokens[0] === headerValue(request, 'authorization'));
  const challenge = await challengeAt(peer, request, operation, lab.signer.publicKey, {
    isRejected,
    challenge: script.challenge,
  });
  return challenge ?? scriptedAnswer(resultAt(peer, request, operation, supi), script, serverName(peer));
}

/** Who answers at each origin during a case. */
export function mockPeersOf(lab: Lab, around: CasePeers): Map<string, MockPeer<ScpStep>> {
  const peers = new Map<string, MockPeer<ScpStep>>();
  for (const peer of around.peers)
    peers.set(listeningRoot(peer, around).origin, {
      name: peer.name,
      answer: (exchange, run) => answerAt(lab, peer, around.ids, exchange, run),
    });
  if (!around.otherNrf) return peers;
  const nrf = new Nrf(around.otherNrf, lab.signer);
  for (const profile of profilesAt('other-nrf', around)) nrf.change('NF_REGISTERED', profile);
  return peers.set(around.otherNrf.origin, { name: NRF, answer: ({ request }) => nrf.answer(request) });
}

/** Puts one NF of each type on the lab's ports, for as long as the lab lasts. */
export async function installIdlePeers(lab: Lab): Promise<CasePeers> {
  const ids = new Identities(lab.target.plmn, lab.target.identities);
  const around = peersOf(
    { given: { udm: {}, smf: {}, amf: {} }, steps: [{ send: 'nudm-sdm/get-am-data' }] },
    ids,
    lab,
    lab.target,
  );
  for (const peer of around.peers)
    lab.idlePeers.set(peer.apiRoot.origin, {
      name: peer.name,
      answer: (request) => answerAt(lab, peer, ids, { request, to: peer.name }, { step: {}, exchanges: [] }),
    });
  await announce(lab, 'NF_REGISTERED', profilesOf(around.peers));
  return around;
}
