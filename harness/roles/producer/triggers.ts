import type { StepRun } from '../../lab/step-run.js';
import { fire, lackOfTrigger, settleMs } from '../../lab/trigger.js';
import type { Trigger } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { DEFAULT_NOTIFICATION, type MockConsumers } from './peers.js';
import type { ProducerStep } from './schema.js';

type Name = NonNullable<ProducerStep['trigger']>;

export const PURPOSES: Record<Name, string> = {
  notify: 'send a notification',
  request: 'call a service of its consumer',
  notifyDefault: 'notify a default subscription',
  redirect: "redirect a subscriber's next request to another NF instance",
};

export function lackOfProducerTrigger(
  name: Name,
  { triggers, defaultNotification }: ProducerTarget,
  times?: number,
): string | undefined {
  const lack = lackOfTrigger(`producer.triggers.${name}`, triggers?.[name], PURPOSES[name], times);
  if (lack || name !== 'notifyDefault' || defaultNotification) return lack;
  return 'The case needs the type of that notification. Add producer.defaultNotification.';
}

/** Makes the producer act, and waits for what it sends. `subscriptions` numbers those of the step's subscriber. */
export async function fireAtProducer(
  run: StepRun<ProducerStep>,
  name: Name,
  target: ProducerTarget,
  consumers: MockConsumers,
  subscriptions: number[],
): Promise<string | undefined> {
  const [setting, trigger] = [`producer.triggers.${name}`, target.triggers?.[name] as Trigger];
  const supi = consumers.ids.supi(run.step.ue);
  run.markers = [supi, ...subscriptions.map((number) => consumers.callbackPath(number))];
  const awaited: Record<Name, [labels: string[], inWords: string]> = {
    notify: [subscriptions.map((number) => `notification ${number}`), 'a notification for each subscription'],
    request: [['request'], `a request to ${consumers.service}`],
    notifyDefault: [[DEFAULT_NOTIFICATION], 'a notification for a default subscription'],
    redirect: [[], ''],
  };
  const [labels, inWords] = awaited[name];
  const failure = await fire(setting, trigger, { supi, folder: target.folder, signal: run.signal });
  // A trigger may pass on the error that the lab scripted.
  if (failure && run.needsRequest && !run.exchanges.some(({ label }) => label)) return failure;
  const hasCome = (label: string): boolean => run.exchanges.some((one) => one.label === label && one.answeredAt);
  if (run.needsRequest && !(await run.until(() => labels.every(hasCome))))
    return `${setting} ran, but the lab did not get ${inWords}. If the producer sends through an SCP, set producer.scpPort.`;
  await run.settle(settleMs(trigger));
  return undefined;
}
