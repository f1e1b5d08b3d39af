import { setTimeout as sleep } from 'node:timers/promises';
import { serverName } from '../../../mocks/peer.js';
import { apiRootUri } from '../../../sbi/api-root.js';
import { type Message, pathAndQuery, type Request } from '../../../sbi/message.js';
import { apiOf, scopesFor } from '../../lab/api-calls.js';
import { warnOfLeftover } from '../../lab/case-setup.js';
import type { Lab } from '../../lab/lab.js';
import { bodyOf, scriptedRequest } from '../../lab/messages.js';
import { filledIn } from '../../lab/placeholders.js';
import type { KnownNf } from '../../lab/recording.js';
import { SCP, SCP_SERVER, type ScpPort } from '../../lab/scp-port.js';
import type { StepRun } from '../../lab/step-run.js';
import { fire, settleMs } from '../../lab/trigger.js';
import type { Operation, Trigger } from '../../target/nf-schema.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import { answerOf } from '../../vectors/schema.js';
import type { Awaited, MockScp, Resource } from './answers.js';
import { ACTIONS, type Action, actionOf, callOf, lackOfAction } from './operations.js';
import type { ConsumerPeers } from './peers.js';
import type { ConsumerStep } from './schema.js';

/** More than the tokens that any case leaves behind for one request. */
const MAX_OLD_TOKENS = 5;

/** What the lab makes the consumer under test do, and sends it, in one case. */
export class ConsumerActions {
  private readonly resources = new Map<string, Resource & { ue: number; operation: string }>();

  constructor(
    private readonly lab: Lab,
    private readonly target: ConsumerTarget,
    private readonly scp: ScpPort,
    private readonly peers: ConsumerPeers,
    private readonly mock: MockScp,
  ) {}

  act(run: StepRun<ConsumerStep>): Promise<string | undefined> {
    const { trigger, ue = 1 } = run.step;
    run.markers = [this.peers.ids.supi(ue)];
    return trigger ? this.trigger(run, actionOf(trigger, this.target), ue) : this.send(run, ue);
  }

  async removeAll(run: StepRun<ConsumerStep>): Promise<void> {
    for (const { ue, operation, path } of [...this.resources.values()]) {
      const action = operation === 'create' ? 'delete' : 'unsubscribe';
      const problem = lackOfAction(action, this.target) ?? (await this.trigger(run, action, ue));
      if (problem) warnOfLeftover(`The consumer's context for ${path}`, problem.replace(/\.$/, ''));
    }
  }

  private filled<Value>(value: Value, ue: number, producer: KnownNf): Value {
    const values = { ...this.lab.target.plmn, supi: this.peers.ids.supi(ue), apiRoot: apiRootUri(producer.apiRoot) };
    return filledIn(value, new Map(Object.entries(values)));
  }

  /** Fires the trigger until the request comes without an old token. */
  private async trigger(run: StepRun<ConsumerStep>, action: Action, ue: number): Promise<string | undefined> {
    const { target, peers } = this;
    const entry = ACTIONS[action];
    const key = `${ue} ${entry.operation}`;
    const resource = 'followUp' in entry ? this.resources.get(key) : undefined;
    if ('followUp' in entry && !resource) return 'The consumer did not create the subscription that this step acts on.';
    const script = answerOf(run.step, SCP);
    const producer = resource?.producer ?? peers.producers[script.from ?? 'producer'];
    const { operation, call } = this.filled(
      callOf(action, target) as NonNullable<ReturnType<typeof callOf>>,
      ue,
      producer,
    );
    const path = resource ? resource.path + (call.path ?? '') : pathAndQuery(operation).path;
    const awaited: Awaited = {
      operation,
      call,
      path,
      producer,
      script,
      resource,
      creates: !resource && action !== 'read',
    };
    const [setting, trigger] = [`consumer.triggers.${action}`, target.triggers?.[action] as Trigger];
    run.intent = {
      receiver: producer,
      path,
      operation: { method: call.method, api: apiOf(operation), scopes: scopesFor(operation, call) },
    };
    this.mock.awaited.set(run, awaited);
    for (let round = 0; !awaited.exchange && round < MAX_OLD_TOKENS; round++) {
      awaited.turnedAway = undefined;
      const came = (): Awaited['exchange'] => awaited.exchange ?? awaited.turnedAway;
      const failure = await fire(setting, trigger, {
        supi: peers.ids.supi(ue),
        folder: target.folder,
        signal: run.signal,
      });
      // A trigger may pass on the error that the lab scripted.
      if (failure && !came()) return failure;
      if (!(await run.until(() => came()?.answeredAt !== undefined)))
        return `${setting} ran, but no ${call.method} ${path} reached the mock SCP at ${apiRootUri(this.scp.apiRoot)}. Point the consumer at that SCP, and check consumer.operations and consumer.subscribers.`;
      await sleep(settleMs(trigger));
    }
    if (awaited.created) this.resources.set(key, { ...awaited.created, ue, operation: entry.operation });
    return undefined;
  }

  /** Whatever host a callback URI names, the suite contacts only the target's. */
  private notification({ content, producer }: Resource, { notify }: ConsumerStep, ue: number): Request | string {
    const template = this.target.operations.subscribe?.notification as NonNullable<Operation['notification']>;
    const callback = String(content?.[template.uriMember]);
    if (!URL.canParse(callback)) return `The consumer's subscription has no URI in "${template.uriMember}".`;
    const { type, body: json } = this.filled(template, ue, producer);
    const { host, pathname, search } = new URL(callback);
    const { headers, body }: Message = bodyOf(
      notify?.flaw ? { text: 'This is plain text.' } : json === undefined ? 'none' : { json },
    );
    return {
      method: 'POST',
      authority: host,
      path: pathname + search,
      headers: [...headers, ['3gpp-sbi-callback', type]],
      body,
    };
  }

  private async send(run: StepRun<ConsumerStep>, ue: number): Promise<string | undefined> {
    const { apiRoot, triggers } = this.target;
    const { step } = run;
    const subscription = this.resources.get(`${ue} subscribe`);
    if (step.notify && !subscription) return 'The consumer did not create the subscription that this step acts on.';
    const request =
      step.notify && subscription
        ? this.notification(subscription, step, ue)
        : { method: 'GET', authority: apiRoot.authority, path: '/', ...bodyOf('none') };
    if (typeof request === 'string') return request;
    request.headers.push(
      ['user-agent', serverName(subscription?.producer ?? this.peers.producers.producer)],
      ['via', `2.0 ${SCP_SERVER}`],
    );
    await run.send(SCP, apiRoot, scriptedRequest(request, step, apiRoot));
    // It may answer first, and take in the notification's binding after.
    await sleep(settleMs(triggers?.subscribe ?? {}));
    return undefined;
  }
}
