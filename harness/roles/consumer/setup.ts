import { startReferenceConsumer } from '../../../mocks/reference/consumer/server.js';
import { hostOf } from '../../../sbi/api-root.js';
import { type PlayOptions, playCase } from '../../lab/player.js';
import type { Recording } from '../../lab/recording.js';
import { ScpPort } from '../../lab/scp-port.js';
import { referenceTarget } from '../../target/reference-target.js';
import type { RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { ConsumerActions } from './actions.js';
import { MockScp } from './answers.js';
import { ACTIONS, actionOf, lackOf, lackOfAction } from './operations.js';
import { peersOf } from './peers.js';
import { CONSUMER_SCHEMA, type ConsumerStep, type ConsumerVector, consumerMistakes, TRIGGERS } from './schema.js';

async function open({ lab, signal }: RoleContext): Promise<SystemUnderTest<ConsumerVector>> {
  const { consumer, reference } = lab.target;
  const scp = await ScpPort.open(lab, consumer?.scpPort ?? 0, 'consumer.scpPort');
  scp.register();
  const system = consumer
    ? { apiRoot: consumer.apiRoot }
    : await startReferenceConsumer({ port: 0, nrf: lab.nrf.apiRoot, ...reference });
  const target = consumer ?? referenceTarget('consumer', system.apiRoot, Object.keys(ACTIONS));
  lab.systemHosts = [hostOf(target.apiRoot)];

  function play(vector: Pick<ConsumerVector, 'given' | 'steps'>, options: PlayOptions): Promise<Recording> {
    const peers = peersOf(lab, target, vector.steps);
    const mock = new MockScp(lab, vector.given?.noOldTokens ?? false);
    const actions = new ConsumerActions(lab, target, scp, peers, mock);
    return playCase<ConsumerStep>(
      lab,
      vector,
      {
        surroundings: { role: 'consumer', nfs: Object.values(peers.producers), nfSetId: target.nfSetId },
        peers: new Map([scp.peer((exchange, run) => mock.answer(exchange, run))]),
        placeholders: () => peers.placeholders,
        act: (run) => actions.act(run),
        end: (run) => actions.removeAll(run),
      },
      options,
    );
  }

  return {
    ...system,
    lacks: (vector) => lackOf(vector, target),
    preflight: async () =>
      lackOfAction(actionOf('plain', target), target)
        ? {}
        : { all: (await play({ steps: [{ trigger: 'plain' }] }, { signal })).stopped },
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
