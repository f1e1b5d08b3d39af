import { randomInt, randomUUID } from 'node:crypto';
import { defaultSubscription, serverName } from '../../../mocks/peer.js';
import { serviceNamed } from '../../../mocks/services.js';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { jsonOf } from '../../../sbi/body.js';
import { percentEncode } from '../../../sbi/headers/index.js';
import { pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import type { NfProfile } from '../../../sbi/profile.js';
import { emptyResponse, jsonResponse } from '../../../sbi/responses.js';
import { senderTimestamp } from '../../../sbi/timestamp.js';
import { apiOf, serviceOf } from '../../lab/api-calls.js';
import type { MockPeer } from '../../lab/case-setup.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import { scriptedAnswer } from '../../lab/messages.js';
import { nfPlaceholders, type Placeholders } from '../../lab/placeholders.js';
import { profileOf } from '../../lab/profiles.js';
import type { KnownNf } from '../../lab/recording.js';
import { scriptAt } from '../../lab/step-run.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { ProducerStep, ProducerVector } from './schema.js';

export const DEFAULT_NOTIFICATION = 'notification default';

const UPSTREAM_SLOT = 4;
const LONG_AGO_MS = 900_000;

/** The NFs that the lab plays in one case, with fresh identities. */
export class MockConsumers {
  readonly ids: Identities;
  readonly nf: KnownNf;
  readonly mates: [KnownNf, KnownNf];
  /** Those that the mock NRF knows. */
  readonly registered: KnownNf[];
  /** The consumer's own service, which the producer may call. */
  readonly service: string;
  /** The callback path of each subscription. */
  readonly callbacks: string[] = [];
  private readonly upstream: { nf: KnownNf; service: string } | undefined;
  private readonly msisdn = `msisdn-999${randomInt(10 ** 8, 10 ** 9)}`;

  constructor(
    private readonly lab: Lab,
    private readonly target: ProducerTarget,
    private readonly vector: Pick<ProducerVector, 'given' | 'steps'>,
  ) {
    const { consumerType, consumerService, subscribers, operations } = target;
    this.ids = new Identities(lab.target.plmn, {}, subscribers);
    const nfAt = (slot: number, name: string, nfType = consumerType, set = 'consumer'): KnownNf => ({
      name,
      nfType,
      nfInstanceId: this.ids.instanceId(name),
      nfSetId: this.ids.setId(set, nfType),
      apiRoot: lab.openRoots[slot] as ApiRoot,
    });
    this.nf = nfAt(0, 'consumer');
    this.mates = [nfAt(1, 'consumer-2'), nfAt(2, 'consumer-3')];
    this.registered = [this.nf, ...(vector.given?.mates ? this.mates : [])];
    this.service = consumerService ?? (consumerType === 'SMF' ? 'nsmf-event-exposure' : 'namf-comm');
    const service = vector.steps.some(({ send }) => send === 'on-behalf') && operations.onBehalf?.upstreamService;
    if (service) this.upstream = { service, nf: nfAt(UPSTREAM_SLOT, 'upstream', serviceNamed(service).nfType, 'up') };
  }

  /** The path below which all callbacks of this case lie. */
  get callbackBase(): string {
    return `${this.vector.given?.callbackPrefix ? '/site-a' : ''}/callbacks/${this.ids.instanceId('callbacks')}`;
  }

  callbackPath(subscription: number): string {
    return `${this.callbackBase}/${this.ids.instanceId(`callback ${subscription}`)}`;
  }

  profiles(): NfProfile[] {
    const { lab, upstream } = this;
    const type =
      this.vector.steps.some(({ trigger }) => trigger === 'notifyDefault') && this.target.defaultNotification;
    const ofConsumer = (nf: KnownNf, position: number): NfProfile => ({
      ...profileOf(lab, nf, { [this.service]: {} }),
      ...(this.registered.length > 1 && { priority: position + 1 }),
      ...(type && {
        defaultNotificationSubscriptions: [defaultSubscription({ ...nf, bindsDefaults: true }, type, `/${nf.name}`)],
      }),
    });
    return [
      ...this.registered.map(ofConsumer),
      ...(upstream ? [profileOf(lab, upstream.nf, { [upstream.service]: {} })] : []),
    ];
  }

  /** Each answers for all, as does an SCP before them. */
  peers(): [origin: string, peer: MockPeer<ProducerStep>][] {
    const all = [this.nf, ...this.mates, ...(this.upstream ? [this.upstream.nf] : [])];
    return all.map((nf) => [nf.apiRoot.origin, { name: nf.name, answer: this.answerAs(nf) }]);
  }

  answerAs(nf: KnownNf): MockPeer<ProducerStep>['answer'] {
    return (exchange, run) => {
      exchange.label = this.labelOf(exchange.request);
      const usual = exchange.label === 'upstream' ? this.upstreamAnswer(exchange.request) : emptyResponse(204);
      return scriptedAnswer(usual, scriptAt(run, exchange), serverName(nf));
    };
  }

  placeholders(): Placeholders {
    const { ids, target, service } = this;
    const { nfType, nfInstanceId, nfSetId } = this.nf;
    const subscribe = target.operations.subscribe ?? { path: '' };
    return new Map([
      ...ids.subscriberPlaceholders(this.vector.steps),
      ...[this.nf, ...this.mates].flatMap(nfPlaceholders),
      ...Object.entries({
        msisdn: this.msisdn,
        now: senderTimestamp(Date.now()),
        'long-ago': senderTimestamp(Date.now() - LONG_AGO_MS),
        callbacks: this.callbackBase,
        uribase: percentEncode(apiRootUri(this.nf.apiRoot) + this.callbackBase),
        'callback-1': this.callbackPath(1),
        'callback-2': this.callbackPath(2),
        ...Object.fromEntries(['group', 'group-2', 'group-3'].map((name) => [name, ids.groupId(name)])),
        'default.type': target.defaultNotification?.split('/')[0] ?? '',
        'subscribe.service': serviceOf(subscribe),
        'subscribe.major': apiOf(subscribe).replace(/.*\/v/, ''),
        'upstream.service': this.upstream?.service ?? '',
        'consumer.service': service,
        'consumer.nfserviceset': nfSetId.replace(/^.*(?=\.5gc\.)/, `set1.sn${service}.nfi${nfInstanceId}`),
        'consumer.nfType': nfType,
        'consumer.backupParameter': nfType === 'AMF' ? 'backupamfinst' : 'backupnf',
        'consumer.nfTypeInLowerCase': nfType.toLowerCase(),
      }),
    ]);
  }

  private labelOf({ path }: Request): string | undefined {
    const subscription = this.callbacks.findIndex((callback) => path.includes(callback.replace('/site-a', ''))) + 1;
    if (subscription > 0) return `notification ${subscription}`;
    if (/\/callbacks\/default\/|\/scp-default-sub-notify-uri/.test(path)) return DEFAULT_NOTIFICATION;
    if (this.upstream && path.includes(`/${this.upstream.service}/`)) return 'upstream';
    return path.includes(`/${this.service}/`) ? 'request' : undefined;
  }

  private upstreamAnswer(request: Request): Response {
    if (request.method !== 'POST' || !this.upstream) return emptyResponse(204);
    const { path } = pathAndQuery(request);
    const [below, subscriptionId] = [path.slice(path.indexOf(`/${this.upstream.service}/`)), randomUUID()];
    const location = `${apiRootUri(this.upstream.nf.apiRoot)}${below}/${subscriptionId}`;
    return jsonResponse(201, { ...jsonOf(request), subscriptionId }, [['location', location]]);
  }
}
