import { startReferenceConsumer } from '../../../mocks/reference/consumer/server.js';
import type { Driver, Witness } from '../../driver.js';
import type { Lab } from '../../lab/lab.js';
import { NfDriver, type NfSystem, type Stage } from '../driver.js';
import { referenceTarget } from '../reference-target.js';
import { ScpPort } from '../scp-port.js';
import { ACTIONS, actionOf, lackOf, lackOfAction } from './actions.js';
import { judgeConsumer } from './judge.js';
import { ConsumerPerformance, type ConsumerRig } from './play.js';
import type { ConsumerVector } from './schema.js';

function stageOf(rig: ConsumerRig): Stage<ConsumerVector> {
  const { target } = rig;
  return {
    lacks: (vector) => lackOf(vector, target),
    async preflight(signal) {
      if (lackOfAction(actionOf('plain', target), target)) return undefined;
      return (await new ConsumerPerformance(rig, { steps: [{ trigger: 'plain' }] }).play(signal)).stopped?.reason;
    },
    async play(vector, signal) {
      const recording = await new ConsumerPerformance(rig, vector).play(signal);
      const steps = vector.steps.map(
        ({ trigger, ue = 1 }) => `${trigger ? `trigger ${actionOf(trigger, target)}` : 'notify'}, UE ${ue}`,
      );
      return { judgement: judgeConsumer(recording), steps, exchanges: recording.exchanges };
    },
  };
}

/** The driver for the target's consumer. Where the target names none, it starts the reference consumer. */
export async function openConsumer(lab: Lab, witness: Witness): Promise<Driver<ConsumerVector>> {
  const { consumer, reference } = lab.target;
  const scp = await ScpPort.open(lab, consumer?.scpPort ?? 0, 'consumer.scpPort');
  scp.register();
  const system: NfSystem = consumer ?? (await startReferenceConsumer({ port: 0, nrf: lab.nrf.apiRoot, ...reference }));
  const target = consumer ?? referenceTarget('consumer', system.apiRoot, Object.keys(ACTIONS));
  return new NfDriver(lab, system, stageOf({ lab, target, scp }), witness);
}
