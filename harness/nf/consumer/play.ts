import { setTimeout as sleep } from 'node:timers/promises';
import { apiRootUri } from '../../../sbi/api-root.js';
import { pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import { readClaims } from '../../../sbi/tokens.js';
import { Journal } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { filledIn } from '../../lab/placeholders.js';
import { fire, settleMs } from '../../lab/trigger.js';
import { wireProblem } from '../../scp/preflight.js';
import type { Operation, Trigger } from '../../target/nf-schema.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import { Arrivals } from '../arrivals.js';
import { contentOf, scriptedLines } from '../calls.js';
import { playSteps, warnOfLeftover } from '../driver.js';
import type { MockNf } from '../profiles.js';
import { SCP, SCP_SERVER, type ScpPort } from '../scp-port.js';
import { ACTIONS, type Action, actionOf, callOf, lackOfAction } from './actions.js';
import { type ConsumerCast, castOf } from './cast.js';
import type { ConsumerRecording } from './judge.js';
import { type Awaited, MockScp, type Resource } from './mock-scp.js';
import type { ConsumerStep, ConsumerVector } from './schema.js';

export interface ConsumerRig {
  lab: Lab;
  target: ConsumerTarget;
  scp: ScpPort;
}

/** More than the tokens that any case leaves behind for one request. */
const MAX_OLD_TOKENS = 5;
const MAX_EXPIRY_WAIT_MS = 35_000;
/** Lets a cache whose clock counts whole seconds see the expiry. */
const EXPIRY_MARGIN_MS = 1100;

/** One case around a consumer, with fresh identities. */
export class ConsumerPerformance {
  private readonly journal = new Journal();
  private readonly arrivals = new Arrivals();
  private readonly cast: ConsumerCast;
  private readonly mock: MockScp;
  private readonly resources = { 1: new Map<string, Resource>(), 2: new Map<string, Resource>() };
  private readonly requests = new Map<number, Request>();
  private readonly tokens = new Map<number, string>();

  constructor(
    private readonly rig: ConsumerRig,
    private readonly vector: Pick<ConsumerVector, 'given' | 'steps'>,
  ) {
    this.cast = castOf(rig.lab, rig.target);
    this.mock = new MockScp(rig.lab, vector.given?.noOldTokens ?? false);
  }

  async play(signal: AbortSignal): Promise<ConsumerRecording> {
    const { lab, scp } = this.rig;
    const { journal, requests, tokens } = this;
    const steps = filledIn(this.vector.steps, this.cast.placeholders);
    const answer = (request: Request): Promise<Response> =>
      this.mock.answer(request).finally(() => this.arrivals.note());
    lab.enter({ journal, markers: [], peers: scp.peer(answer) });
    try {
      const stopped = await playSteps(steps, journal, signal, (step) => this.step(step, signal));
      return {
        steps,
        stopped,
        exchanges: journal.exchanges,
        overflowed: journal.overflowed,
        requests,
        tokens,
        nfSetId: this.rig.target.nfSetId,
      };
    } finally {
      await this.cleanUp();
      scp.idle();
    }
  }

  private async step(step: ConsumerStep, signal: AbortSignal): Promise<string | undefined> {
    if (step.after) {
      const waits = [...this.tokens.values()].map(
        (token) => (readClaims(token)?.exp ?? 0) * 1000 + EXPIRY_MARGIN_MS - Date.now(),
      );
      await sleep(Math.max(0, ...waits.filter((wait) => wait < MAX_EXPIRY_WAIT_MS)));
    }
    if (!step.trigger) return this.notify(step);
    const outcome = await this.act(actionOf(step.trigger, this.rig.target), step, signal);
    if (typeof outcome === 'string') return outcome;
    if (outcome.request) this.requests.set(this.journal.step, outcome.request);
    if (outcome.token) this.tokens.set(this.journal.step, outcome.token);
    return undefined;
  }

  private filled<Value>(value: Value, ue: 1 | 2, producer: MockNf): Value {
    const values = { ...this.rig.lab.target.plmn, supi: this.cast.supis[ue], apiRoot: apiRootUri(producer.apiRoot) };
    return filledIn(value, new Map(Object.entries(values)));
  }

  /** Fires the trigger until the request comes without an old token. A text says why it never came. */
  private async act(
    action: Action,
    { ue = 1, answer: script = {} }: ConsumerStep,
    signal?: AbortSignal,
  ): Promise<Awaited | string> {
    const { lab, target, scp } = this.rig;
    const entry = ACTIONS[action];
    const resource = 'followUp' in entry ? this.resources[ue].get(entry.operation) : undefined;
    if ('followUp' in entry && !resource) return 'The consumer did not create the subscription that this step acts on.';
    const producer = resource?.producer ?? this.cast.producers[script.from ?? 'producer'];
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
      turnedAway: false,
    };
    const [setting, trigger] = [`consumer.triggers.${action}`, target.triggers?.[action] as Trigger];
    this.mock.awaited = awaited;
    for (let round = 0; !awaited.request && round < MAX_OLD_TOKENS; round++) {
      awaited.turnedAway = false;
      const hasCome = (): boolean => awaited.request !== undefined || awaited.turnedAway;
      const failure = await fire(setting, trigger, { supi: this.cast.supis[ue], folder: target.folder, signal });
      // A trigger may pass on the error that the lab scripted.
      if (failure && !hasCome()) return failure;
      if (!(await this.arrivals.until(hasCome, lab.target.answerMs, signal))) {
        return `${setting} ran, but no ${call.method} ${path} reached the mock SCP at ${apiRootUri(scp.apiRoot)}. Point the consumer at that SCP, and check consumer.operations and consumer.subscribers.`;
      }
      await sleep(settleMs(trigger));
    }
    if (awaited.created) this.resources[ue].set(entry.operation, awaited.created);
    return awaited;
  }

  private async notify({ ue = 1, notify }: ConsumerStep): Promise<string | undefined> {
    const { lab, target } = this.rig;
    const { content, producer } = this.resources[ue].get('subscribe') ?? {};
    const template = target.operations.subscribe?.notification as NonNullable<Operation['notification']>;
    const callback = String(content?.[template.uriMember]);
    if (!producer || !URL.canParse(callback))
      return `The consumer's subscription has no URI in "${template.uriMember}".`;
    const { type, body } = this.filled(template, ue, producer);
    const { host, pathname, search } = new URL(callback);
    const message = notify?.flaw
      ? contentOf({ method: 'POST', mediaType: 'text/plain', body: '' }, 'This is plain text.')
      : contentOf({ method: 'POST', body });
    message.headers.push(
      ['user-agent', `${producer.nfType}-${producer.nfInstanceId}`],
      ['3gpp-sbi-callback', type],
      ['via', `2.0 ${SCP_SERVER}`],
      ...scriptedLines(notify?.headers),
    );
    // Whatever host the URI names, the suite contacts only the target's.
    const request = { method: 'POST', authority: host, path: pathname + search, ...message };
    const { failure } = await lab.send(SCP, target.apiRoot.origin, request, this.journal);
    this.requests.set(this.journal.step, request);
    // It may answer first, and take in the notification's binding after.
    await sleep(settleMs(target.triggers?.subscribe ?? {}));
    return failure && wireProblem(`The consumer at ${apiRootUri(target.apiRoot)}`, failure);
  }

  private async cleanUp(): Promise<void> {
    for (const ue of [1, 2] as const) {
      for (const [operation, { path }] of this.resources[ue]) {
        const action = operation === 'create' ? 'delete' : 'unsubscribe';
        const outcome = lackOfAction(action, this.rig.target) ?? (await this.act(action, { ue }));
        if (typeof outcome === 'string')
          warnOfLeftover(`The consumer's context for ${path}`, outcome.replace(/\.$/, ''));
      }
    }
  }
}
