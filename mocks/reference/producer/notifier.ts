import { type ApiRoot, apiRootUri, parseApiRoot } from '../../../sbi/api-root.js';
import { jsonOf } from '../../../sbi/body.js';
import type { BindingIndication } from '../../../sbi/headers/index.js';
import { type HeaderLines, headerValue, NO_BODY, type Response } from '../../../sbi/message.js';
import type { NfProfile } from '../../../sbi/profile.js';
import { routable } from '../nf-binding.js';
import type { Delivery, Errand, Target, Way } from '../nf-client.js';
import { REQUEST_INFO } from '../nf-client-faults.js';
import { BINDING, CORRELATION, indicationsIn, lineIf, parameterOf, routingLine } from '../nf-kit.js';
import { othersBoundBy, targetsIn } from '../nf-reselection.js';
import type { ProducerSetup } from './setup.js';
import type { Subscription, Subscriptions } from './subscriptions.js';

const DEFAULT_TYPE = 'DATA_RESTORATION_NOTIFICATION';
const CONSUMER_TYPE = { 'target-nf-type': 'AMF' };
const GONE = ['SUBSCRIPTION_NOT_FOUND', 'RESOURCE_CONTEXT_NOT_FOUND'];

function wayTo(uri: string, prefix = ''): { target: Target; path: string } {
  const { origin, pathname } = new URL(uri);
  return { target: { apiRoot: parseApiRoot(origin + prefix) as ApiRoot }, path: pathname.slice(prefix.length) };
}

const boundScopes = (binding: BindingIndication | undefined): string[] => [
  ...parameterOf(binding, 'nfinst').map((id) => `nf-instance ${id}`),
  ...parameterOf(binding, 'nfset').map((id) => `nf-set ${id}`),
];

/** The requests that the reference UDM sends its consumers. */
export class Notifier {
  constructor(
    private readonly setup: ProducerSetup,
    private readonly subscriptions: Subscriptions,
  ) {}

  async notify(supi: string): Promise<void> {
    const { faults } = this.setup;
    const all = this.subscriptions.of(supi);
    const latest = [...this.subscriptions.byId.values()].findLast(({ correlation }) => correlation);
    for (const subscription of all) {
      const { correlation } = faults.has('one-correlation-for-all') ? (latest ?? subscription) : subscription;
      const { bindings } = faults.has('one-binding-for-all')
        ? (all.find((one) => one.bindings.size > 0) ?? subscription)
        : subscription;
      const { response, reselected } = await this.post(
        this.notification(subscription, routable(bindings.get('callback'), faults), correlation),
      );
      if (reselected?.target)
        subscription.data.callbackReference = apiRootUri(reselected.target.apiRoot) + reselected.path;
      this.takeIn(subscription, response);
    }
  }

  async notifyDefault(): Promise<void> {
    const { nf, style, faults } = this.setup;
    const common: HeaderLines = [
      ['3gpp-sbi-callback', 'Nudm_UECM_DataRestorationNotification'],
      ...lineIf('3gpp-sbi-discovery-notification-type', style.usesScp && DEFAULT_TYPE),
    ];
    if (style.delegates && (await nf.discoverScp()))
      return void (await this.post({ path: '/scp-default-sub-notify-uri', body: {}, headers: () => common }));
    const [first, ...others] = (await nf.discover({ ...CONSUMER_TYPE, 'notification-type': DEFAULT_TYPE })).flatMap(
      (profile: NfProfile) => profile.defaultNotificationSubscriptions ?? [],
    );
    if (!first) throw new Error('Nobody has such a default subscription.');
    const [binding] =
      style.binding && !faults.has('default-is-unbound')
        ? indicationsIn({ headers: lineIf(BINDING, first.binding), body: NO_BODY })
        : [];
    const way = wayTo(first.callbackUri);
    await this.post({
      ...way,
      body: {},
      headers: () => [...common, ...routingLine(binding)],
      alternatives: async () =>
        others.map(({ callbackUri }) => ({
          ...wayTo(callbackUri),
          ...(faults.has('default-keeps-its-path') && { path: way.path }),
        })),
    });
  }

  /** Calls a service of each subscriber, as an SMF calls the AMF that created its context. */
  async callBack(supi: string): Promise<void> {
    const { nf, style, faults } = this.setup;
    for (const { data, bindings } of this.subscriptions.of(supi)) {
      const [target] = targetsIn(
        await nf.discover({
          ...CONSUMER_TYPE,
          'target-nf-instance-id': data.nfInstanceId,
          'service-names': ['namf-comm'],
        }),
      );
      if (!target) continue;
      const scopes = style.terse ? ['member-service', 'other-service'] : ['other-service', 'member-service'];
      await this.post({
        target,
        path: `/namf-comm/v1/ue-contexts/${supi}/assign-ebi`,
        body: { pduSessionId: 5, releasedEbiList: [6] },
        headers: () => this.routing(scopes.map((scope) => bindings.get(scope)).find(Boolean)),
        scopes: faults.has('throttles-service-requests') ? boundScopes(bindings.get('callback')) : [],
      });
    }
  }

  private notification(
    { supi, data, request }: Subscription,
    binding?: BindingIndication,
    correlation?: string,
  ): Omit<Errand, 'method'> {
    const { nf, style, faults } = this.setup;
    const uri = String(data.callbackReference);
    const prefix = style.options
      ? /callback-uri-prefix="([^"]*)"/.exec(headerValue(request, '3gpp-sbi-consumer-info') ?? '')?.[1]
      : undefined;
    const way = wayTo(uri, prefix);
    const changes = [{ op: 'REPLACE', path: '/rfspIndex', newValue: 2 }];
    const toScp: HeaderLines = [
      ...lineIf('3gpp-sbi-nrf-uri', headerValue(request, '3gpp-sbi-nrf-uri-callback')),
      ...lineIf(
        REQUEST_INFO,
        prefix && !binding && !faults.has('no-callback-prefix') && `callback-uri-prefix="${prefix}"`,
      ),
    ];
    return {
      ...way,
      body: { notifyItems: [{ resourceId: `${nf.apiRoot.origin}/nudm-sdm/v2/${supi}/am-data`, changes }] },
      headers: () => [
        ['3gpp-sbi-callback', 'Nudm_SDM_Notification; apiversion=2'],
        ...lineIf(CORRELATION, correlation),
        ...this.routing(binding, style.terse ? [] : ['servname']),
        ...(style.usesScp ? toScp : []),
      ],
      scopes: [`callback-uri ${uri}`, `callback-uri ${uri.slice(0, uri.lastIndexOf('/'))}`, ...boundScopes(binding)],
      alternatives: async (): Promise<Partial<Way>[]> =>
        (await othersBoundBy(binding, way.target, CONSUMER_TYPE, nf, faults)).map((target) => ({ target })),
    };
  }

  private takeIn(subscription: Subscription, answer: Response): void {
    const { faults } = this.setup;
    const hasMoved = headerValue(answer, '3gpp-sbi-target-apiroot') !== undefined;
    const isGone = GONE.includes(String(jsonOf(answer)?.cause)) && !faults.has('keeps-dead-subscription');
    if (isGone || (hasMoved && faults.has('drops-moved-resource'))) this.subscriptions.end(subscription);
    else this.subscriptions.store(subscription, answer);
  }

  private routing(indication: BindingIndication | undefined, kept: string[] = []): HeaderLines {
    return routingLine(indication, this.setup.faults.has('routing-binding-keeps-scope') ? [...kept, 'scope'] : kept);
  }

  private async post(errand: Omit<Errand, 'method'>): Promise<Delivery> {
    const { nf, client, style } = this.setup;
    const scp = style.usesScp ? await nf.discoverScp() : undefined;
    const headers: Errand['headers'] = async (target) => [
      ...(await errand.headers(target)),
      ...lineIf('3gpp-sbi-discovery-target-nf-type', scp && 'AMF'),
    ];
    return client.send({ ...errand, method: 'POST', scp, headers });
  }
}
