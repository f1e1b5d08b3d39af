import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiRootUri } from '../../../sbi/api-root.js';
import { headerValue, isSuccess } from '../../../sbi/message.js';
import { describeAnswer } from '../../judge/observation.js';
import { type Answered, isAnswered } from '../../judge/step-view.js';
import { apiOf, scopesFor } from '../../lab/api-calls.js';
import { warnOfLeftover } from '../../lab/case-setup.js';
import type { Lab } from '../../lab/lab.js';
import { filledIn } from '../../lab/placeholders.js';
import type { StepRun } from '../../lab/step-run.js';
import { fire, settleMs } from '../../lab/trigger.js';
import type { Call, Trigger } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { operationFor } from './operations.js';
import type { MockConsumer } from './peers.js';
import { requestOf, type Sending } from './request.js';
import type { ProducerStep } from './schema.js';

const followedUp = (created: Sending, call: Call): Sending => ({
  ...created,
  call,
  path: created.path + (call.path ?? ''),
});

/** Takes only the path of Location: the suite contacts no host but the target's. */
function createdBy(sending: Sending, { request, response }: Answered): Sending | undefined {
  const { operation, call, path } = sending;
  if (call !== operation || !operation.delete || request.method !== operation.method || !isSuccess(response.status))
    return undefined;
  const [location, base] = [headerValue(response, 'location'), `http://producer${path}`];
  if (location && URL.canParse(location, base)) return { ...sending, path: new URL(location, base).pathname };
  return request.method === 'PUT' ? sending : undefined;
}

/** What the lab's consumer does with the producer under test, in one case. */
export class ProducerActions {
  /** The first is the subscription that follow-ups act on. */
  private readonly subscriptions: Sending[] = [];
  private readonly toDelete = new Map<string, Sending>();

  constructor(
    private readonly lab: Lab,
    private readonly target: ProducerTarget,
    private readonly consumer: MockConsumer,
    /** What a step sends unless it says otherwise. */
    private readonly usualToken: 'valid' | 'none',
  ) {}

  act(run: StepRun<ProducerStep>): Promise<string | undefined> {
    return run.step.trigger ? this.trigger(run, run.step.trigger) : this.send(run);
  }

  async removeAll(run: StepRun): Promise<void> {
    for (const created of this.toDelete.values()) await this.remove(run, created);
  }

  private sendingOf(step: ProducerStep, callbackPath: string): Sending {
    const { lab, target, consumer } = this;
    const [first] = this.subscriptions;
    const { operation: template, followUp } = operationFor(step, target) as NonNullable<
      ReturnType<typeof operationFor>
    >;
    if (followUp && first)
      return followedUp(first, first.operation[step.send === 'update' ? 'update' : 'delete'] as Call);
    // A second subscription comes from another consumer, or the producer could take it for a repeat.
    const consumerId = consumer.ids.instanceId(first ? `consumer-${this.subscriptions.length + 1}` : consumer.nf.name);
    const supi = consumer.ids.supi(step.ue);
    const callback = apiRootUri(consumer.nf.apiRoot) + callbackPath;
    const values = {
      ...lab.target.plmn,
      supi,
      nfInstanceId: consumerId,
      apiRoot: apiRootUri(target.apiRoot),
      callback,
    };
    const operation = filledIn(template, new Map(Object.entries(values)));
    return { operation, call: operation, path: target.apiRoot.prefix + operation.path, consumerId, supi };
  }

  private async send(run: StepRun<ProducerStep>): Promise<string | undefined> {
    const { lab, target, consumer } = this;
    const { step } = run;
    const callbackPath = `/callbacks/${randomUUID()}`;
    const sending = this.sendingOf(step, callbackPath);
    const { operation, call } = sending;
    run.markers = [sending.supi];
    run.intent = {
      sender: consumer.nf,
      operation: { method: call.method, api: apiOf(operation), scopes: scopesFor(operation, call) },
    };
    const exchange = await run.send(
      consumer.nf.name,
      target.apiRoot,
      await requestOf({ token: this.usualToken, ...step }, lab, target, sending),
    );
    if (!isAnswered(exchange)) return undefined;
    const created = createdBy(sending, exchange);
    if (step.send === 'unsubscribe' && !step.flaw && isSuccess(exchange.response.status))
      this.toDelete.delete(this.subscriptions[0]?.path ?? '');
    if (step.send !== 'subscribe' || step.flaw) return created && this.remove(run, created);
    if (!created)
      return `The subscription was not created: the answer is ${describeAnswer(exchange.response)}, and must be a 2xx with a Location. Check producer.operations.subscribe.`;
    this.subscriptions.push(created);
    this.toDelete.set(created.path, created);
    consumer.callbacks.push(callbackPath);
    return undefined;
  }

  private async trigger(run: StepRun<ProducerStep>, name: 'notify' | 'request'): Promise<string | undefined> {
    const { target, consumer } = this;
    const [setting, trigger] = [`producer.triggers.${name}`, target.triggers?.[name] as Trigger];
    const supi = consumer.ids.supi(run.step.ue);
    const ofSubscriber = this.subscriptions.flatMap((one, index) => (one.supi === supi ? [index] : []));
    run.markers = [supi, ...ofSubscriber.flatMap((index) => consumer.callbacks[index] ?? [])];
    const failure = await fire(setting, trigger, { supi, folder: target.folder, signal: run.signal });
    if (failure) return failure;
    const [labels, awaited] =
      name === 'notify'
        ? [ofSubscriber.map((index) => `notification ${index + 1}`), 'a notification for each subscription']
        : [['request'], `a request to ${consumer.service}`];
    if (
      !(await run.until(() =>
        labels.every((label) => run.exchanges.some((one) => one.label === label && one.answeredAt)),
      ))
    )
      return `${setting} ran, but the lab did not get ${awaited}. If the producer sends through an SCP, set producer.scpPort.`;
    await sleep(settleMs(trigger));
    return undefined;
  }

  private async remove(run: StepRun, created: Sending): Promise<undefined> {
    const { lab, target, consumer } = this;
    const request = await requestOf(
      { token: this.usualToken },
      lab,
      target,
      followedUp(created, created.operation.delete as Call),
    );
    const { response, failure } = await run.send(consumer.nf.name, target.apiRoot, request);
    // A notification may have ended the resource.
    if (response && (isSuccess(response.status) || response.status === 404)) return;
    warnOfLeftover(
      created.path,
      response ? `the producer answered ${describeAnswer(response)}` : `${failure?.message}`,
    );
  }
}
