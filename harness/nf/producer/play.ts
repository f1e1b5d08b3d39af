import { randomInt, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { type HeaderLines, isSuccess, type Response } from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { describeAnswer } from '../../judge/observation.js';
import { announce } from '../../lab/announce.js';
import { Identities } from '../../lab/identities.js';
import { Journal } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { filledIn, type Placeholders } from '../../lab/placeholders.js';
import { fire, settleMs } from '../../lab/trigger.js';
import { wireProblem } from '../../scp/preflight.js';
import type { Call, Trigger } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { Arrivals } from '../arrivals.js';
import { scriptedLines } from '../calls.js';
import { playSteps, warnOfLeftover } from '../driver.js';
import { profileOf } from '../profiles.js';
import type { ScpPort } from '../scp-port.js';
import { createdBy, followedUp } from './created.js';
import { notificationsIn, type ProducerRecording, serviceRequestsIn } from './judge.js';
import { operationFor } from './operations.js';
import { requestOf, type Sending } from './request.js';
import type { ProducerStep } from './schema.js';

export interface ProducerRig {
  lab: Lab;
  target: ProducerTarget;
  scp?: ScpPort;
  /** What a step sends unless it says otherwise. */
  usualToken: 'valid' | 'none';
}

const CONSUMER = 'consumer';

/** One case around a producer, with fresh identities. */
export class ProducerPerformance {
  private readonly journal = new Journal();
  private readonly arrivals = new Arrivals();
  private readonly ids: Identities;
  private readonly supi: string;
  private readonly root: ApiRoot;
  private readonly recording: ProducerRecording;
  /** The first is the subscription that follow-ups act on. */
  private readonly subscriptions: Sending[] = [];
  private readonly toDelete = new Map<string, Sending>();
  private answerHeaders: HeaderLines = [];

  constructor(private readonly rig: ProducerRig) {
    const { lab, target } = rig;
    this.ids = new Identities(lab.target.plmn);
    this.supi = target.subscribers?.[0] ?? this.ids.supi;
    this.root = lab.openRoots[0] as ApiRoot;
    const consumerService =
      target.consumerService ?? (target.consumerType === 'SMF' ? 'nsmf-event-exposure' : 'namf-comm');
    const { exchanges } = this.journal;
    this.recording = {
      steps: [],
      exchanges,
      overflowed: false,
      sent: new Map(),
      callbacks: [],
      consumerService,
      nfSetId: target.nfSetId,
    };
  }

  async play(template: ProducerStep[], signal: AbortSignal): Promise<ProducerRecording> {
    const { lab, target, scp } = this.rig;
    const { ids, journal, recording } = this;
    const self = {
      nfType: target.consumerType,
      nfInstanceId: ids.instanceId(CONSUMER),
      nfSetId: ids.setId(CONSUMER, target.consumerType),
    };
    const steps = filledIn(
      template,
      new Map(
        Object.entries({
          supi: this.supi,
          msisdn: `msisdn-999${randomInt(10 ** 8, 10 ** 9)}`,
          'consumer.nfinst': self.nfInstanceId,
          'consumer.nfset': self.nfSetId,
          'consumer.service': recording.consumerService,
          'consumer-2.nfinst': ids.instanceId('consumer-2'),
        }),
      ),
    );
    const profiles = [profileOf(lab, { ...self, apiRoot: this.root }, { [recording.consumerService]: {} })];
    const answer = (): Response => {
      this.arrivals.note();
      return emptyResponse(204, this.answerHeaders);
    };
    lab.enter({
      journal,
      markers: [],
      peers: new Map([[this.root.origin, { name: CONSUMER, answer }], ...(scp?.peer(answer) ?? [])]),
    });
    try {
      await announce(lab, 'NF_REGISTERED', profiles);
      const stopped = await playSteps(steps, journal, signal, (step) =>
        step.trigger ? this.trigger(step, step.trigger, signal) : this.send(step),
      );
      return { ...recording, steps, stopped, overflowed: journal.overflowed };
    } finally {
      for (const created of [...this.toDelete.values()]) await this.remove(created);
      lab.leave();
      scp?.idle();
      await announce(lab, 'NF_DEREGISTERED', profiles);
    }
  }

  private sendingOf(step: ProducerStep, callbackPath: string): Sending {
    const { lab, target } = this.rig;
    const [first] = this.subscriptions;
    const { operation: template, followUp } = operationFor(step, target) as NonNullable<
      ReturnType<typeof operationFor>
    >;
    if (followUp && first)
      return followedUp(first, first.operation[step.send === 'update' ? 'update' : 'delete'] as Call);
    // A second subscription comes from another consumer, or the producer could take it for a repeat.
    const consumerId = this.ids.instanceId(first ? `consumer-${this.subscriptions.length + 1}` : CONSUMER);
    const values: Placeholders = new Map(
      Object.entries({
        ...lab.target.plmn,
        supi: this.supi,
        nfInstanceId: consumerId,
        apiRoot: apiRootUri(target.apiRoot),
        callback: apiRootUri(this.root) + callbackPath,
      }),
    );
    const operation = filledIn(template, values);
    return { operation, call: operation, path: target.apiRoot.prefix + operation.path, consumerId, supi: this.supi };
  }

  private async send(step: ProducerStep): Promise<string | undefined> {
    const { lab, target, usualToken } = this.rig;
    const callbackPath = `/callbacks/${randomUUID()}`;
    const sending = this.sendingOf(step, callbackPath);
    const request = await requestOf({ token: usualToken, ...step }, lab, target, sending);
    const exchange = await lab.send(CONSUMER, target.apiRoot.origin, request, this.journal);
    const { response, failure } = exchange;
    if (!response) return failure && wireProblem('The producer', failure);
    this.recording.sent.set(this.journal.step, { exchange, operation: sending.operation });
    const created =
      sending.call === sending.operation && isSuccess(response.status)
        ? createdBy(sending, response, request.method)
        : undefined;
    if (step.send === 'unsubscribe' && !step.flaw && isSuccess(response.status))
      this.toDelete.delete(this.subscriptions[0]?.path ?? '');
    if (step.send !== 'subscribe' || step.flaw) return created && this.remove(created);
    if (!created)
      return `The subscription was not created: the answer is ${describeAnswer(response)}, and must be a 2xx with a Location. Check producer.operations.subscribe.`;
    this.subscriptions.push(created);
    this.toDelete.set(created.path, created);
    this.recording.callbacks.push(callbackPath);
    return undefined;
  }

  private async trigger(
    step: ProducerStep,
    name: 'notify' | 'request',
    signal: AbortSignal,
  ): Promise<string | undefined> {
    const { lab, target } = this.rig;
    const { recording, journal } = this;
    const [setting, trigger] = [`producer.triggers.${name}`, target.triggers?.[name] as Trigger];
    this.answerHeaders = scriptedLines(step.answerHeaders);
    const failure = await fire(setting, trigger, { supi: this.supi, folder: target.folder, signal });
    if (failure) return failure;
    const hasCome = (): boolean =>
      name === 'notify'
        ? recording.callbacks.every((_, index) => notificationsIn(recording, journal.step, index + 1).length > 0)
        : serviceRequestsIn(recording, journal.step).length > 0;
    if (!(await this.arrivals.until(hasCome, lab.target.answerMs, signal))) {
      const awaited =
        name === 'notify' ? 'a notification for each subscription' : `a request to ${recording.consumerService}`;
      return `${setting} ran, but the lab did not get ${awaited}. If the producer sends through an SCP, set producer.scpPort.`;
    }
    await sleep(settleMs(trigger));
    return undefined;
  }

  private async remove(created: Sending): Promise<undefined> {
    const { lab, target, usualToken } = this.rig;
    const request = await requestOf(
      { token: usualToken },
      lab,
      target,
      followedUp(created, created.operation.delete as Call),
    );
    const { response, failure } = await lab.send(CONSUMER, target.apiRoot.origin, request, this.journal);
    // A notification may have ended the resource.
    if (response && (isSuccess(response.status) || response.status === 404)) return;
    warnOfLeftover(
      created.path,
      response ? `the producer answered ${describeAnswer(response)}` : `${failure?.message}`,
    );
  }
}
