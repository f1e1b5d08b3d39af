import { setTimeout as sleep } from 'node:timers/promises';
import { serverName } from '../../../mocks/peer.js';
import { apiRootUri, parseApiRoot } from '../../../sbi/api-root.js';
import { isJsonObject } from '../../../sbi/json.js';
import { type Message, pathAndQuery, type Request } from '../../../sbi/message.js';
import { bearerToken, readClaims } from '../../../sbi/tokens.js';
import { pauseAskedIn } from '../../judge/retry-after.js';
import { apiOf, scopesFor } from '../../lab/api-calls.js';
import { warnOfLeftover } from '../../lab/case-setup.js';
import type { KnownCall } from '../../lab/dealing.js';
import type { Exchange } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { bodyOf, scriptedRequest } from '../../lab/messages.js';
import { filledIn } from '../../lab/placeholders.js';
import type { KnownNf } from '../../lab/recording.js';
import { belowPrefix, isForNrf, SCP, SCP_SERVER, type ScpPort } from '../../lab/scp-port.js';
import type { StepRun } from '../../lab/step-run.js';
import { fire, settleMs } from '../../lab/trigger.js';
import type { Operation, Trigger } from '../../target/nf-schema.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import { answerOf } from '../../vectors/schema.js';
import type { Awaited, MockProducers, Resource } from './answers.js';
import type { Offer } from './offer.js';
import { ACTIONS, type Action, actionOf, callOf, isAboutUe, lackOfAction } from './operations.js';
import type { ConsumerPeers } from './peers.js';
import { rebind } from './rebind.js';
import type { ConsumerStep, ConsumerVector } from './schema.js';

/** More than the tokens that any case leaves behind for one request. */
const MAX_OLD_TOKENS = 5;

/** The longest wait for the expiry of a token that the consumer will not give up. */
const MAX_TOKEN_WAIT_MS = 5000;

const MAX_RETRY_WAIT_MS = 10_000;
const RETRY_MARGIN_MS = 200;

/** How the consumer reaches the producers: through the mock SCP, by what the mock NRF offers, or both. */
export interface Route {
  scp?: ScpPort;
  offer?: Offer;
  /** Whether a request of this run has come that way. */
  wasUsed?: boolean;
}

/** The rules report a consumer that keeps a challenged token. The case can still be played once that token has expired. */
async function outlastToken(turnedAway: Exchange | undefined): Promise<void> {
  const { exp = 0 } = readClaims((turnedAway && bearerToken(turnedAway.request)) ?? '') ?? {};
  const left = exp * 1000 + 1000 - Date.now();
  if (left > 0 && left <= MAX_TOKEN_WAIT_MS) await sleep(left);
}

/** A consumer that heeds a 429 would send nothing for the clean-up, or for the next case. */
async function outlastRetryAfter(exchanges: Exchange[]): Promise<void> {
  const ends = exchanges.filter(pauseAskedIn).map((one) => one.time + pauseAskedIn(one) + RETRY_MARGIN_MS);
  if (ends.length > 0) await sleep(Math.max(0, Math.min(Math.max(...ends) - Date.now(), MAX_RETRY_WAIT_MS)));
}

/** What the lab makes the consumer under test do, and sends it, in one case. */
export class ConsumerActions {
  private readonly resources = new Map<string, Resource & { ue: number; operation: string }>();

  constructor(
    private readonly lab: Lab,
    private readonly target: ConsumerTarget,
    private readonly route: Route,
    private readonly peers: ConsumerPeers,
    private readonly mock: MockProducers,
    private readonly given: ConsumerVector['given'],
  ) {}

  act(run: StepRun<ConsumerStep>): Promise<string | undefined> {
    const { trigger, ue = 1 } = run.step;
    run.markers = [this.peers.ids.supi(ue)];
    if (trigger === 'rebind') return rebind(this.lab, this.target, run, this.peers);
    return trigger ? this.trigger(run, actionOf(trigger, this.target), ue) : this.send(run, ue);
  }

  async removeAll(run: StepRun<ConsumerStep>): Promise<void> {
    await outlastRetryAfter(run.journal.exchanges);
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
    if ('followUp' in entry && !resource) return 'The consumer did not create the resource that this step acts on.';
    const awaited = this.awaitedIn(run, action, ue, resource);
    if (!resource && (target.direct || this.given?.selects)) await this.route.offer?.show(awaited.producer);
    const offered = Object.values(peers.producers).filter(({ name }) => name !== run.step.withdrawn);
    if (resource && this.given?.others) await this.route.offer?.show(...offered);
    const [setting, trigger] = [`consumer.triggers.${action}`, target.triggers?.[action] as Trigger];
    this.mock.awaited.set(run, awaited);
    const came = (): Awaited['exchange'] => awaited.exchange ?? awaited.turnedAway;
    for (let round = 0; !awaited.exchange && round < MAX_OLD_TOKENS; round++) {
      if (round > 1) await outlastToken(awaited.turnedAway);
      awaited.turnedAway = undefined;
      awaited.known = { ...awaited.known, firedAt: Date.now() };
      const failure = await fire(setting, trigger, {
        supi: peers.ids.supi(ue),
        folder: target.folder,
        signal: run.signal,
      });
      if (!run.needsRequest) {
        await run.settle(settleMs(trigger));
        break;
      }
      // A trigger may pass on the error that the lab scripted.
      const hasCome = (!failure || came()) && (await run.until(() => came()?.answeredAt !== undefined));
      // A consumer that was seen at work, and still sent nothing, misses the step's "reached".
      const isJudged = run.exchanges.length > 0 && run.step.expect?.some(({ reached }) => reached);
      if (!hasCome && isJudged && !run.signal?.aborted) return undefined;
      if (!hasCome) return this.whyNothingCame(run, awaited, setting, failure);
      this.route.wasUsed = true;
      await run.settle(settleMs(trigger));
    }
    if (resource && awaited.successor) resource.producer = awaited.successor;
    if (awaited.created) this.resources.set(key, { ...awaited.created, ue, operation: String(entry.operation) });
    if ('followUp' in entry && entry.followUp === 'delete' && !awaited.script.refusal && !awaited.script.status)
      this.resources.delete(key);
    return undefined;
  }

  private awaitedIn(run: StepRun<ConsumerStep>, action: Action, ue: number, resource?: Resource): Awaited {
    const { lab, target, peers } = this;
    const script = answerOf(run.step, SCP);
    const producer = resource?.producer ?? peers.producers[script.from ?? 'producer'];
    const template = callOf(action, target) as NonNullable<ReturnType<typeof callOf>>;
    const { operation, call } = this.filled(template, ue, producer);
    const path = resource ? resource.path + (call.path ?? '') : pathAndQuery(operation).path;
    const scopes = scopesFor(operation, call);
    const known: KnownCall = {
      direct: target.direct ?? false,
      selects: !target.direct && this.route.offer !== undefined,
      firedAt: 0,
      consumer: { nfType: target.consumerType, instanceIds: lab.nrf.instanceIds(target.consumerType) },
      supi: isAboutUe(template.operation) ? peers.ids.supi(ue) : undefined,
      scopes,
      path,
      isFollowUp: resource !== undefined,
      uriMember: operation.notification?.uriMember,
    };
    run.intent = { receiver: producer, path, operation: { method: call.method, api: apiOf(operation), scopes } };
    if (resource) run.markers.push(resource.path);
    const successor = resource && script.from && !target.direct ? peers.producers[script.from] : undefined;
    return { operation, call, known, producer, successor, script, resource, creates: !resource && action !== 'read' };
  }

  /** Advises on the way to the lab only where nothing shows that the consumer has found it. */
  private whyNothingCame(run: StepRun, { call, known }: Awaited, setting: string, failure?: string): string {
    const wanted = `${call.method} ${known.path}`;
    const other = run.exchanges.findLast(
      ({ request }) => !isForNrf(belowPrefix(request, this.route.scp?.apiRoot.prefix)),
    )?.request;
    if (other) {
      const sent = `${other.method} ${pathAndQuery(other).path}`;
      return `${setting} made the consumer send ${sent}, not ${wanted}. If it is right to, correct consumer.operations.`;
    }
    if (failure) return failure;
    const { scp } = this.route;
    const start = `${setting} ran, but no ${wanted} reached ${scp ? `the mock SCP at ${apiRootUri(scp.apiRoot)}` : 'a mock producer'}.`;
    if (this.lab.refusal) return `${start} A connection to the lab failed: ${this.lab.refusal}.`;
    if (this.route.wasUsed) return `${start} Earlier requests did. See the consumer's log.`;
    const peer = scp ? 'that SCP' : `the mock NRF at ${apiRootUri(this.lab.nrf.apiRoot)}`;
    return `${start} Point the consumer at ${peer}, and check consumer.operations and consumer.subscribers.`;
  }

  /** Whatever host a callback URI names, the suite contacts only the target's. */
  private notification({ content, producer }: Resource, { notify }: ConsumerStep, ue: number): Request | string {
    const template = this.target.operations.subscribe?.notification as NonNullable<Operation['notification']>;
    const callback = String(content?.[template.uriMember]);
    if (!parseApiRoot(callback)) return `The consumer's subscription has no URI in "${template.uriMember}".`;
    const { type, body: json } = this.filled(template, ue, producer);
    const { host, pathname, search } = new URL(callback);
    const { headers, body }: Message = bodyOf(
      notify?.flaw === 'media-type'
        ? { text: 'This is plain text.' }
        : json === undefined
          ? 'none'
          : { json: notify?.flaw && isJsonObject(json) ? { ...json, memberOfALaterRelease: true } : json },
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
    const { apiRoot, triggers, direct } = this.target;
    const { step } = run;
    const subscription = this.resources.get(`${ue} subscribe`);
    if (step.notify && !subscription) return 'The consumer did not create the subscription that this step acts on.';
    const request =
      step.notify && subscription
        ? this.notification(subscription, step, ue)
        : { method: 'GET', authority: apiRoot.authority, path: '/', ...bodyOf('none') };
    if (typeof request === 'string') return request;
    const { producers } = this.peers;
    const producer = (step.notify?.from ? producers[step.notify.from] : subscription?.producer) ?? producers.producer;
    request.headers.push(['user-agent', serverName(producer)]);
    if (!direct) request.headers.push(['via', `2.0 ${SCP_SERVER}`]);
    const exchange = await run.send(direct ? producer.name : SCP, apiRoot, scriptedRequest(request, step, apiRoot));
    exchange.dealing = { producer, resource: subscription?.path };
    // It may answer first, and take in the notification's binding after.
    await sleep(settleMs(triggers?.subscribe ?? {}));
    return undefined;
  }
}
