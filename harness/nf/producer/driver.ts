import { startReferenceProducer } from '../../../mocks/reference/producer/server.js';
import { keyProfile } from '../../../mocks/reference/producer/trusted-key.js';
import { apiRootUri } from '../../../sbi/api-root.js';
import { isSuccess, type Response } from '../../../sbi/message.js';
import type { Driver, Witness } from '../../driver.js';
import { describeAnswer } from '../../judge/observation.js';
import type { Lab } from '../../lab/lab.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { NfDriver, type NfSystem, type Stage } from '../driver.js';
import { referenceTarget } from '../reference-target.js';
import { ScpPort } from '../scp-port.js';
import { judgeProducer } from './judge.js';
import { lackOf } from './operations.js';
import { ProducerPerformance, type ProducerRig } from './play.js';
import type { ProducerStep, ProducerVector } from './schema.js';

const TRUST = "Make it trust the lab's key (lab.signingKey), or supply the key that it trusts.";

class ProducerStage implements Stage<ProducerVector> {
  constructor(private readonly rig: ProducerRig) {}

  lacks(vector: ProducerVector): string | undefined {
    return lackOf(vector, this.rig.target);
  }

  obstacle({ steps }: ProducerVector): string | undefined {
    // Refusing a bad token shows nothing when a good one is refused too.
    const isBlind = this.rig.usualToken === 'none' && steps.some(({ token }) => token);
    return isBlind
      ? `The producer serves a request without a token, but refuses the lab's valid token. ${TRUST}`
      : undefined;
  }

  async preflight(signal: AbortSignal): Promise<string | undefined> {
    const system = `The producer at ${apiRootUri(this.rig.target.apiRoot)}`;
    const answerTo = async (step: ProducerStep): Promise<Response | string> => {
      const { sent, stopped } = await new ProducerPerformance(this.rig).play([{ send: 'plain', ...step }], signal);
      return sent.get(1)?.exchange.response ?? String(stopped?.reason).replace('The producer', system);
    };
    const isServed = (answer: Response | string): boolean => typeof answer !== 'string' && isSuccess(answer.status);
    this.rig.usualToken = 'valid';
    const plain = await answerTo({});
    if (typeof plain === 'string') return plain;
    if (!isServed(plain)) {
      this.rig.usualToken = 'none';
      const fix = [401, 403].includes(plain.status)
        ? TRUST
        : 'Check producer.url, producer.subscribers and producer.operations.';
      if (!isServed(await answerTo({})))
        return `${system} answered ${describeAnswer(plain)} to a valid request. ${fix}`;
    }
    for (const flaw of ['unknown-resource', 'unknown-version'] as const) {
      if (!isServed(await answerTo({ flaw }))) return undefined;
    }
    return `${system} answers with success whatever the path. It is probably no 5G function: check producer.url.`;
  }

  async play({ steps }: ProducerVector, signal: AbortSignal): ReturnType<Stage<ProducerVector>['play']> {
    const recording = await new ProducerPerformance(this.rig).play(steps, signal);
    const names = steps.map(({ send, trigger, token, flaw }) =>
      [send ?? `trigger ${trigger}`, token && `token ${token}`, flaw].filter(Boolean).join(', '),
    );
    return { judgement: judgeProducer(recording), steps: names, exchanges: recording.exchanges };
  }
}

/** The driver for the target's producer. Where the target names none, it starts the reference producer. */
export async function openProducer(lab: Lab, witness: Witness): Promise<Driver<ProducerVector>> {
  const { producer, reference } = lab.target;
  if (!producer || lab.target.lab.signingKey?.publish)
    lab.nrf.change('NF_REGISTERED', keyProfile(lab.signer.publicKey));
  const scp = producer?.scpPort ? await ScpPort.open(lab, producer.scpPort, 'producer.scpPort') : undefined;
  const system: NfSystem = producer ?? (await startReferenceProducer({ port: 0, nrf: lab.nrf.apiRoot, ...reference }));
  const target: ProducerTarget = producer ?? referenceTarget('producer', system.apiRoot, ['notify', 'request']);
  return new NfDriver(lab, system, new ProducerStage({ lab, target, scp, usualToken: 'valid' }), witness);
}
