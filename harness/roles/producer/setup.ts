import { startReferenceProducer } from '../../../mocks/reference/producer/server.js';
import { keyProfile } from '../../../mocks/reference/producer/trusted-key.js';
import { apiRootUri, hostOf } from '../../../sbi/api-root.js';
import { isSuccess } from '../../../sbi/message.js';
import { describeAnswer } from '../../judge/observation.js';
import { acceptingPeer } from '../../lab/case-setup.js';
import { type PlayOptions, playCase } from '../../lab/player.js';
import { profileOf } from '../../lab/profiles.js';
import type { Recording } from '../../lab/recording.js';
import { ScpPort } from '../../lab/scp-port.js';
import { wireAdvice } from '../../lab/wire-advice.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { referenceTarget } from '../../target/reference-target.js';
import type { Readiness, RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { ProducerActions } from './actions.js';
import { lackOf, OPERATION_SUMMARIES } from './operations.js';
import { MockConsumer } from './peers.js';
import { PRODUCER_SCHEMA, type ProducerStep, type ProducerVector, producerMistakes } from './schema.js';

const TRUST = "Make it trust the lab's key (lab.signingKey), or supply the key that it trusts.";

const isServed = ({ played }: Recording): boolean => isSuccess(played[0]?.sent?.response?.status ?? 0);

async function open({ lab, signal, audit }: RoleContext): Promise<SystemUnderTest<ProducerVector>> {
  const { producer, reference } = lab.target;
  if (!producer || lab.target.lab.signingKey?.publish)
    lab.nrf.change('NF_REGISTERED', keyProfile(lab.signer.publicKey));
  const scp = producer?.scpPort ? await ScpPort.open(lab, producer.scpPort, 'producer.scpPort') : undefined;
  const system = producer
    ? { apiRoot: producer.apiRoot }
    : await startReferenceProducer({ port: 0, nrf: lab.nrf.apiRoot, ...reference });
  const target: ProducerTarget = producer ?? referenceTarget('producer', system.apiRoot, ['notify', 'request']);
  lab.systemHosts = [hostOf(target.apiRoot)];
  let usualToken: 'valid' | 'none' = 'valid';

  function play(vector: Pick<ProducerVector, 'given' | 'steps'>, options: PlayOptions): Promise<Recording> {
    const consumer = new MockConsumer(lab, target);
    const actions = new ProducerActions(lab, target, consumer, usualToken);
    const peer = acceptingPeer<ProducerStep>(consumer.nf, (request) => consumer.labelOf(request));
    const placeholders = consumer.placeholders(vector.steps);
    return playCase<ProducerStep>(
      lab,
      vector,
      {
        surroundings: { role: 'producer', nfs: [consumer.nf], nfSetId: target.nfSetId },
        peers: new Map([[consumer.nf.apiRoot.origin, peer], ...(scp ? [scp.peer(peer.answer)] : [])]),
        profiles: [profileOf(lab, consumer.nf, { [consumer.service]: {} })],
        placeholders: () => placeholders,
        act: (run) => actions.act(run),
        end: (run) => actions.removeAll(run),
      },
      options,
    );
  }

  async function preflight(): Promise<Readiness> {
    const name = `The producer at ${apiRootUri(target.apiRoot)}`;
    const tryOut = async (step: ProducerStep = {}): Promise<Recording> => {
      const recording = await play({ steps: [{ send: 'plain', ...step }] }, { signal });
      // Its first request may be the only one for which it asks the NRF.
      if (!step.flaw && isServed(recording)) audit(recording);
      return recording;
    };
    usualToken = 'valid';
    const plain = await tryOut();
    const answer = plain.played[0]?.sent?.response;
    if (!answer) return { all: wireAdvice(name, plain) ?? plain.stopped };
    if (!isServed(plain)) {
      usualToken = 'none';
      const fix = [401, 403].includes(answer.status)
        ? TRUST
        : 'Check producer.url, producer.subscribers and producer.operations.';
      if (!isServed(await tryOut()))
        return { all: `${name} answered ${describeAnswer(answer)} to a valid request. ${fix}` };
    }
    for (const flaw of ['unknown-resource', 'unknown-version'] as const) {
      if (!isServed(await tryOut({ flaw }))) return {};
    }
    return {
      all: `${name} answers with success whatever the path. It is probably no 5G function: check producer.url.`,
    };
  }

  return {
    ...system,
    lacks: (vector) => lackOf(vector, target),
    preflight,
    // Refusing a bad token shows nothing when a good one is refused too.
    obstacle: ({ steps }) =>
      usualToken === 'none' && steps.some(({ token }) => token)
        ? `The producer serves a request without a token, but refuses the lab's valid token. ${TRUST}`
        : undefined,
    play,
    describe: ({ send, trigger, token, flaw, method = 'GET', path }) =>
      [send ?? (trigger ? `trigger ${trigger}` : `${method} ${path}`), token && `token ${token}`, flaw]
        .filter(Boolean)
        .join(', '),
  };
}

export const PRODUCER_ROLE: RoleDefinition<ProducerVector> = {
  schema: PRODUCER_SCHEMA,
  operations: OPERATION_SUMMARIES,
  mistakes: producerMistakes,
  open,
};
