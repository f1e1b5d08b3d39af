import { startReferenceProducer } from '../../../mocks/reference/producer/server.js';
import { styleOf } from '../../../mocks/reference/producer/styles.js';
import { keyProfile } from '../../../mocks/reference/producer/trusted-key.js';
import { apiRootUri, hostOf } from '../../../sbi/api-root.js';
import { isSuccess } from '../../../sbi/message.js';
import { describeAnswer } from '../../judge/observation.js';
import { ownProfileAt } from '../../lab/own-profile.js';
import { type PlayOptions, playCase } from '../../lab/player.js';
import type { Recording } from '../../lab/recording.js';
import { ScpPort } from '../../lab/scp-port.js';
import { USER_AGENTS, USUAL_AGENT } from '../../lab/user-agents.js';
import { wireAdvice } from '../../lab/wire-advice.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { Readiness, RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { ProducerActions } from './actions.js';
import { callsOf, lackOf, OPERATION_SUMMARIES, positionsFor } from './operations.js';
import { MockConsumers } from './peers.js';
import { referenceProducerTarget } from './reference.js';
import type { Habits } from './request.js';
import { PRODUCER_SCHEMA, type ProducerStep, type ProducerVector, producerMistakes } from './schema.js';

const TRUST = "Make it trust the lab's key (lab.signingKey), or supply the key that it trusts.";

function adviceOn(status: number): string {
  if (status === 401) return TRUST;
  if (status === 403)
    return `Check producer.consumerType, the scopes in producer.operations, and whether it needs producer.clientCredentials. If it is the token: ${TRUST}`;
  return status >= 500
    ? 'It reports a failure of its own: see its log.'
    : 'Check producer.url, producer.subscribers and producer.operations.';
}

const isServed = ({ played }: Recording): boolean =>
  !played[0]?.problem && isSuccess(played[0]?.sent?.response?.status ?? 0);

async function open({ lab, signal, audit }: RoleContext): Promise<SystemUnderTest<ProducerVector>> {
  const { producer, reference } = lab.target;
  if (!producer || lab.target.lab.signingKey?.publish)
    lab.nrf.change('NF_REGISTERED', keyProfile(lab.signer.publicKey));
  const scpPort = producer ? producer.scpPort : 0;
  const scp =
    scpPort === undefined ? undefined : await ScpPort.open(lab, scpPort, 'producer.scpPort', producer?.scpPrefix);
  if (!producer) scp?.register();
  const system = producer
    ? { apiRoot: producer.apiRoot, nfInstanceId: producer.nfInstanceId }
    : await startReferenceProducer({ port: 0, nrf: lab.nrf.apiRoot, ...reference });
  const target: ProducerTarget =
    producer ?? referenceProducerTarget(system.apiRoot, styleOf(reference).nfType, system.nfInstanceId);
  lab.systemHosts = [hostOf(target.apiRoot)];
  let habits: Habits = { token: 'valid', userAgent: USUAL_AGENT };
  /** The positions of the target's calls that the producer serves. A refusal of another would show nothing. */
  let served: number[] = [];

  function formsOf(step: ProducerStep): ProducerStep[] {
    if (step.send !== 'each' || step.position !== undefined) return [step];
    return servedFor(step).map((position) => ({ ...step, position }));
  }

  const servedFor = (step: ProducerStep): number[] =>
    positionsFor(step, target).filter((position) => served.includes(position));

  function play(vector: Pick<ProducerVector, 'given' | 'steps'>, options: PlayOptions): Promise<Recording> {
    const consumer = new MockConsumers(lab, target, vector);
    const actions = new ProducerActions(lab, target, consumer, habits);
    const otherScp = apiRootUri(scp?.otherRoot ?? consumer.nf.apiRoot);
    const profiles = consumer.profiles();
    return playCase<ProducerStep>(
      lab,
      vector,
      {
        surroundings: { role: 'producer', nfs: consumer.registered, nfSetId: target.nfSetId, scp: scp?.apiRoot },
        peers: new Map([...consumer.peers(), ...(scp?.peers(consumer.answerAs(consumer.nf)) ?? [])]),
        profiles,
        placeholders: () => consumer.placeholders().set('scp-2.apiRoot', otherScp),
        ownProfile: () => ownProfileAt(lab, target.nfType, profiles),
        formsOf,
        act: (run) => actions.act(run),
        end: (run) => actions.removeAll(run),
      },
      options,
    );
  }

  const tryOut = (step: ProducerStep = {}): Promise<Recording> =>
    play({ steps: [{ send: 'plain', ...step }] }, { signal });

  async function findServed(): Promise<number[]> {
    const positions: number[] = [];
    for (const [position, { operation, followUpName }] of callsOf(target).entries()) {
      const recording = await tryOut({ send: 'each', position });
      audit(recording);
      const answer = recording.played[0]?.sent?.response;
      const why = recording.stopped ?? (answer && `The answer is ${describeAnswer(answer)}.`);
      const what = `${followUpName ? `The ${followUpName} of ` : ''}${operation.method} ${operation.path}`;
      if (isServed(recording)) positions.push(position);
      else process.emitWarning(`${what} is left out of the cases that try each operation. ${why}`, 'NotServed');
    }
    return positions;
  }

  /** Looks for a form of request that the producer serves, and keeps it. */
  async function adapt(): Promise<boolean> {
    for (const userAgent of USER_AGENTS) {
      for (const token of ['valid', 'none'] as const) {
        habits = { token, userAgent };
        const recording = await tryOut();
        if (!isServed(recording)) continue;
        audit(recording);
        return true;
      }
    }
    return false;
  }

  async function preflight(): Promise<Readiness> {
    const name = `The producer at ${apiRootUri(target.apiRoot)}`;
    habits = { token: 'valid', userAgent: USUAL_AGENT };
    const plain = await tryOut();
    const answer = plain.played[0]?.sent?.response;
    // Its first request may be the only one for which it asks the NRF.
    if (isServed(plain)) audit(plain);
    if (!answer) return { all: wireAdvice(name, plain) ?? plain.stopped };
    if (!isServed(plain) && !(await adapt())) {
      return { all: `${name} answered ${describeAnswer(answer)} to a valid request. ${adviceOn(answer.status)}` };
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
      habits.token === 'none' && steps.some(({ token }) => token)
        ? `The producer serves a request without a token, but refuses the lab's valid token. ${TRUST}`
        : undefined,
    async play(vector, options) {
      const steps = vector.steps.filter(({ send }) => send === 'each');
      if (steps.length > 0 && served.length === 0) served = await findServed();
      if (steps.every((step) => servedFor(step).length > 0)) return play(vector, options);
      const stopped = 'The producer serves none of the operations that the case can use. Check producer.operations.';
      return { ...(await play({ steps: [] }, options)), stopped };
    },
    describe: ({ send, trigger, token, assertion, flaw, method = 'GET', path }) =>
      [
        send ?? (trigger ? `trigger ${trigger}` : `${method} ${path}`),
        token && `token ${token}`,
        assertion && `assertion ${assertion}`,
        flaw,
      ]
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
