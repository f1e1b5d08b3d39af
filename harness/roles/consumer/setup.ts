import { startReferenceConsumer } from '../../../mocks/reference/consumer/server.js';
import { styleOf } from '../../../mocks/reference/consumer/styles.js';
import { PLMN } from '../../../mocks/reference/nf-kit.js';
import { apiRootUri, hostOf } from '../../../sbi/api-root.js';
import { nfSetId } from '../../../sbi/profile.js';
import type { MockPeer } from '../../lab/case-setup.js';
import { settledBy } from '../../lab/mock-nrf.js';
import { ownProfileAt } from '../../lab/own-profile.js';
import { type PlayOptions, playCase } from '../../lab/player.js';
import type { Recording } from '../../lab/recording.js';
import { ScpPort } from '../../lab/scp-port.js';
import { referenceTarget } from '../../target/reference-target.js';
import type { RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { ConsumerActions, type Route } from './actions.js';
import { MockProducers } from './answers.js';
import { Offer, SHORT_LIVED } from './offer.js';
import { ACTIONS, actionOf, lackOf, lackOfAction } from './operations.js';
import { type Producer, peersOf } from './peers.js';
import { CONSUMER_SCHEMA, type ConsumerStep, type ConsumerVector, consumerMistakes, TRIGGERS } from './schema.js';

async function open({ lab, signal, audit }: RoleContext): Promise<SystemUnderTest<ConsumerVector>> {
  const { consumer, reference } = lab.target;
  const direct = consumer ? consumer.direct : styleOf(reference).direct;
  const scp = direct
    ? undefined
    : await ScpPort.open(lab, consumer?.scpPort ?? 0, 'consumer.scpPort', consumer?.scpPrefix);
  scp?.register();
  const system = consumer
    ? { apiRoot: consumer.apiRoot }
    : await startReferenceConsumer({ port: 0, nrf: lab.nrf.apiRoot, ...reference });
  const target = consumer ?? {
    ...referenceTarget('consumer', system.apiRoot, Object.keys(ACTIONS), {
      nfSetId: nfSetId('001-region01', 'AMF', PLMN),
    }),
    direct,
  };
  lab.systemHosts = [hostOf(target.apiRoot)];
  const route: Route = { scp, offer: direct ? new Offer(lab, target) : undefined };

  async function play(vector: Pick<ConsumerVector, 'given' | 'steps'>, options: PlayOptions): Promise<Recording> {
    const { given, steps } = vector;
    const { offer } = route;
    const peers = peersOf(lab, target, vector, offer !== undefined);
    peers.placeholders.set('scp-2.apiRoot', apiRootUri(scp?.otherRoot ?? target.apiRoot));
    const producers = Object.values(peers.producers);
    const mock = new MockProducers(lab, producers, given?.noOldTokens ?? false);
    const actions = new ConsumerActions(lab, target, route, peers, mock, given);
    const atOwnPort = (producer: Producer): [string, MockPeer<ConsumerStep>] => [
      producer.apiRoot.origin,
      { name: producer.name, answer: (exchange, run) => mock.answer(exchange, run, producer) },
    ];
    if (offer && ((await offer.show(peers.producers.producer)) || given?.nrf?.validitySeconds))
      await offer.outlastResults(options.signal);
    const recording = await playCase<ConsumerStep>(
      lab,
      {
        steps,
        given: direct
          ? { nrf: { ...SHORT_LIVED, ...given?.nrf } }
          : { nrf: { ...(offer && { validitySeconds: 1 }), ...given?.nrf } },
      },
      {
        surroundings: { role: 'consumer', nfs: producers, nfSetId: target.nfSetId, scp: scp?.apiRoot },
        peers: new Map(scp ? scp.peers((exchange, run) => mock.answer(exchange, run)) : producers.map(atOwnPort)),
        placeholders: () => peers.placeholders,
        ownProfile: () => ownProfileAt(lab, target.consumerType, producers),
        act: (run) => actions.act(run),
        end: (run) => actions.removeAll(run),
      },
      options,
    );
    offer?.noteResults(recording.exchanges);
    return recording;
  }

  return {
    ...system,
    lacks: (vector) => lackOf(vector, target),
    async preflight() {
      if (lackOfAction(actionOf('plain', target), target)) return {};
      const playPlain = (): Promise<Recording> => play({ steps: [{ trigger: 'plain' }] }, { signal });
      let recording = await playPlain();
      // Model C. A producer is offered only now, since a consumer that knows one may stop delegating its discovery.
      if (!route.offer && Offer.wasSought(target, recording.exchanges)) {
        route.offer = new Offer(lab, target);
        route.offer.noteResults(recording.exchanges);
        recording = await playPlain();
      }
      audit(recording);
      // A direct consumer may be between two attempts to register.
      return { all: recording.stopped, retryUntil: direct ? settledBy(lab.nrf, lab.target) : undefined };
    },
    play,
    describe: ({ trigger, notify, ue = 1, method = 'GET', path }) =>
      `${trigger ? `trigger ${actionOf(trigger, target)}` : notify ? 'notify' : `${method} ${path}`}, UE ${ue}`,
  };
}

export const CONSUMER_ROLE: RoleDefinition<ConsumerVector> = {
  schema: CONSUMER_SCHEMA,
  operations: Object.fromEntries(
    TRIGGERS.map((name) => [
      name,
      `For "trigger". It makes the consumer ${name === 'plain' ? 'do the first thing that the target can trigger' : ACTIONS[name].purpose}.`,
    ]),
  ),
  mistakes: consumerMistakes,
  open,
};
