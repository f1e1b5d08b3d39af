import { randomUUID } from 'node:crypto';
import { apiRootUri } from '../../../sbi/api-root.js';
import { createdPath } from '../../../sbi/location.js';
import { isSuccess } from '../../../sbi/message.js';
import { describeAnswer, describeHeader } from '../../judge/observation.js';
import { type Answered, isAnswered } from '../../judge/step-view.js';
import { apiOf, scopesFor } from '../../lab/api-calls.js';
import { warnOfLeftover } from '../../lab/case-setup.js';
import type { Exchange } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { filledIn } from '../../lab/placeholders.js';
import type { KnownNf } from '../../lab/recording.js';
import type { StepRun } from '../../lab/step-run.js';
import { settleMs } from '../../lab/trigger.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { assertionHeaders } from './assertions.js';
import { type Offer, operationFor } from './operations.js';
import type { MockConsumers } from './peers.js';
import { type Habits, requestOf, type Sending } from './request.js';
import { needsSubscription, type ProducerStep } from './schema.js';
import { CaseTokens } from './tokens.js';
import { fireAtProducer } from './triggers.js';

function followedUp(created: Sending, name: NonNullable<Offer['followUpName']>): Sending {
  const call = created.operation[name] as Call;
  return { ...created, call, path: created.path + (call.path ?? '') };
}

function whyNotCreated({ response }: Answered, isPlain: boolean): string {
  if (isSuccess(response.status))
    return `The case cannot go on without the URI of what it created, and Location is ${describeHeader(response, 'location')}.`;
  const advice = isPlain && response.status < 500 ? ' Check producer.operations.' : '';
  return `What the case needs was not created: the answer is ${describeAnswer(response)}.${advice}`;
}

/** What the lab's consumer does with the producer under test, in one case. */
export class ProducerActions {
  /** In the order of their steps. The first is the one that follow-ups act on. */
  private readonly subscriptions: Sending[] = [];
  /** Why the steps that act on a subscription cannot be played. The others need no URI. */
  private lostSubscription: string | undefined;
  private readonly toDelete = new Map<string, Sending>();
  private readonly tokens: CaseTokens;

  constructor(
    private readonly lab: Lab,
    private readonly target: ProducerTarget,
    private readonly consumer: MockConsumers,
    private readonly habits: Habits,
  ) {
    this.tokens = new CaseTokens(lab, target);
  }

  async act(run: StepRun<ProducerStep>): Promise<string | undefined> {
    if (needsSubscription(run.step) && this.lostSubscription) return this.lostSubscription;
    const { trigger, send, flaw, ue } = run.step;
    const supi = this.consumer.ids.supi(ue);
    const ofSubscriber = this.subscriptions.flatMap((one, index) => (one.supi === supi ? [index + 1] : []));
    if (trigger) return fireAtProducer(run, trigger, this.target, this.consumer, ofSubscriber);
    return send === 'subscribe' && !flaw ? this.subscribe(run) : this.call(run);
  }

  async removeAll(run: StepRun): Promise<void> {
    for (const created of this.toDelete.values()) await this.remove(run, created);
  }

  private sendingOf(
    template: Operation,
    ue: number | undefined,
    callbackPath = `/callbacks/${randomUUID()}`,
    mate?: KnownNf,
  ): Sending {
    const { lab, target, consumer } = this;
    // A second subscription comes from another consumer, or the producer could take it for a repeat.
    const count = consumer.callbacks.length;
    const consumerId =
      mate?.nfInstanceId ?? consumer.ids.instanceId(count > 0 ? `consumer-${count + 1}` : consumer.nf.name);
    const supi = consumer.ids.supi(ue);
    const values = {
      ...lab.target.plmn,
      supi,
      nfInstanceId: consumerId,
      apiRoot: apiRootUri(target.apiRoot),
      callback: apiRootUri((mate ?? consumer.nf).apiRoot) + callbackPath,
    };
    const operation = filledIn(template, new Map(Object.entries(values)));
    return { operation, call: operation, path: target.apiRoot.prefix + operation.path, consumerId, supi };
  }

  private async subscribe(run: StepRun<ProducerStep>): Promise<string | undefined> {
    const { step } = run;
    const callbackPath = this.consumer.callbackPath(this.consumer.callbacks.length + 1);
    const usual = this.sendingOf(this.target.operations.subscribe as Operation, step.ue, callbackPath);
    // Numbered before it is sent, since overlapping ones are answered in any order.
    const number = this.consumer.callbacks.push(callbackPath);
    const sending = { ...usual, label: `subscription ${number}` };
    const exchange = await this.sendJudged(run, sending);
    const created = this.noteCreated(sending, exchange);
    if (created) this.subscriptions[number - 1] = created;
    if (created || !isAnswered(exchange)) return undefined;
    this.lostSubscription = whyNotCreated(exchange, !step.headers && !step.token);
    return isSuccess(exchange.response.status) ? undefined : this.lostSubscription;
  }

  /** Any request but a lasting subscription. It leaves nothing behind. */
  private async call(run: StepRun<ProducerStep>): Promise<string | undefined> {
    const { step } = run;
    const { operation, followUpName } = operationFor(step, this.target) as Offer;
    const usual = this.sendingOf(operation, step.ue);
    if (!followUpName) {
      const created = this.noteCreated(usual, await this.sendJudged(run, usual));
      if (step.send !== 'on-behalf') return created && this.remove(run, created);
      // Removed at the end of the case, so that the step has only its own upstream requests.
      return run.settle(step.awaits ? settleMs({}) : 0).then(() => undefined);
    }
    const prepared = step.send === 'each' ? await this.send(run, {}, usual) : undefined;
    const resource = prepared ? this.noteCreated(usual, prepared) : this.subscriptions[0];
    if (!resource) return isAnswered(prepared) ? whyNotCreated(prepared, true) : 'Nothing was created.';
    const byMate =
      step.from && this.sendingOf(operation, step.ue, this.consumer.callbackPath(1), this.consumer.mates[0]);
    const sending = { ...resource, ...byMate, path: resource.path };
    const { response } = await this.sendJudged(run, followedUp(sending, followUpName));
    if (followUpName === 'delete' && !step.flaw && isSuccess(response?.status ?? 0))
      this.toDelete.delete(resource.path);
    return prepared && this.toDelete.has(resource.path) ? this.remove(run, resource) : undefined;
  }

  /** Takes only the path of Location: the suite contacts no host but the target's. */
  private noteCreated(sending: Sending, { request, response }: Exchange): Sending | undefined {
    const { operation } = sending;
    if (!operation.delete || request.method !== operation.method || !response || !isSuccess(response.status))
      return undefined;
    const path = createdPath(request, response) ?? (request.method === 'PUT' ? sending.path : undefined);
    if (path === undefined) {
      warnOfLeftover(`What ${request.method} ${request.path} created`, 'the answer did not give its URI');
      return undefined;
    }
    this.toDelete.set(path, { ...sending, path });
    return this.toDelete.get(path);
  }

  /** Sends the request that the step's checks are about. */
  private async sendJudged(run: StepRun<ProducerStep>, sending: Sending): Promise<Exchange> {
    const { operation, call } = sending;
    run.markers = [sending.supi];
    run.intent = {
      sender: this.consumer.nf,
      operation: { method: call.method, api: apiOf(operation), scopes: scopesFor(operation, call) },
    };
    run.sent = await this.send(run, run.step, sending);
    return run.sent;
  }

  private async send(run: StepRun, step: ProducerStep, sending: Sending): Promise<Exchange> {
    const { lab, target, consumer, habits, tokens } = this;
    const sourceId = step.assertion?.includes('source') ? consumer.ids.instanceId('source') : undefined;
    const token = await tokens.of(step.token ?? habits.token, sending, sourceId);
    const assertions = await assertionHeaders(lab, target, step.assertion, { ...sending, sourceId });
    const request = requestOf(step, target, sending, { token, userAgent: habits.userAgent, assertions });
    return Object.assign(await run.send(consumer.nf.name, target.apiRoot, request), {
      label: sending.label,
      usualType: sending.call.mediaType,
    });
  }

  private async remove(run: StepRun, created: Sending): Promise<undefined> {
    this.toDelete.delete(created.path);
    const { response, failure } = await this.send(run, {}, followedUp(created, 'delete'));
    // A notification may have ended the resource.
    if (response && (isSuccess(response.status) || response.status === 404)) return;
    warnOfLeftover(
      created.path,
      response ? `the producer answered ${describeAnswer(response)}` : `${failure?.message}`,
    );
  }
}
