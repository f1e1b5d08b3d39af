import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Lab } from '../../lab/lab.js';
import { ownProfileAt } from '../../lab/own-profile.js';
import type { StepRun } from '../../lab/step-run.js';
import { fire, settleMs } from '../../lab/trigger.js';
import type { Trigger } from '../../target/nf-schema.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import type { ConsumerPeers } from './peers.js';

const POLL_MS = 100;

/** Makes the consumer change a default subscription's binding, and gives it time to tell its NRF. */
export async function rebind(
  lab: Lab,
  target: ConsumerTarget,
  run: StepRun,
  peers: ConsumerPeers,
): Promise<string | undefined> {
  const trigger = target.triggers?.rebind as Trigger;
  const bindings = async (): Promise<unknown> =>
    JSON.stringify(await ownProfileAt(lab, target.consumerType, Object.values(peers.producers)))?.match(
      /"binding":"[^"]*"/g,
    );
  const before = await bindings();
  const failure = await fire('consumer.triggers.rebind', trigger, {
    supi: peers.ids.supi(),
    folder: target.folder,
    signal: run.signal,
  });
  const deadline = Date.now() + (failure || settleMs(trigger) === 0 ? 0 : lab.target.answerMs);
  while (Date.now() < deadline && isDeepStrictEqual(before, await bindings())) await sleep(POLL_MS);
  return failure;
}
