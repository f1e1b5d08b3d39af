// What the rules for consumers and for notifications need to know of earlier messages.
import { parseApiRoot } from '../../sbi/api-root.js';
import { rootOf } from '../../sbi/body.js';
import { CORRELATION, parseHeader } from '../../sbi/headers/index.js';
import { headerValue, isSuccess, type Message } from '../../sbi/message.js';
import { bearerToken, readClaims } from '../../sbi/tokens.js';
import { BINDING, entitiesOf, indicationsIn, ROUTING_BINDING, valuesOf } from '../judge/binding.js';
import type { Dealing } from '../lab/dealing.js';
import { type Exchange, SYSTEM } from '../lab/journal.js';
import type { Leg } from './leg.js';
import type { Party } from './parties.js';
import { Recent } from './recent.js';
import { addressIn, plainAuthority } from './shape.js';
import { exchangeOf } from './view.js';

const MOST_REMEMBERED = 4000;
const MOST_ON_ONE_RESOURCE = 8;
/** A request that follows an answer more closely than this may have been on its way. */
const REACTION_MS = 1000;
const NOWHERE = { origin: '', authority: '', prefix: '' };

const hasHeader = (message: Message, name: string): boolean => headerValue(message, name) !== undefined;

const targetOf = ({ shape, link, request }: Leg): string =>
  shape.named ? addressIn(shape.named) : plainAuthority(link.scheme, request.message.authority);

/** Whether it is surely a request for a service. Only a creation is, if it says that it is a callback. */
const isServiceRequest = ({ shape, request, response }: Leg): boolean =>
  shape.api !== undefined &&
  !shape.isForNrf &&
  (!hasHeader(request.message, '3gpp-sbi-callback') || response?.message.status === 201);

/** What is not known of the producer is taken from the token, so that nothing is held against it. */
function producerOf({ shape, request, instances }: Leg): Dealing['producer'] {
  const claims = readClaims(bearerToken(request.message) ?? '');
  const audience = [claims?.aud ?? []].flat().map(String);
  const known = shape.isRouted || instances.length !== 1 ? undefined : instances[0];
  return {
    nfType: known?.nfType ?? shape.api?.nfType ?? audience[0] ?? '',
    nfInstanceId: known?.id ?? audience[0] ?? '',
    nfSetId: String(claims?.producerNfSetId ?? '').toLowerCase(),
    plmn: claims?.producerPlmnId ?? { mcc: '', mnc: '' },
    snssais: [],
    apiRoot: NOWHERE,
  };
}

export class Contexts {
  /** The exchanges on each resource that has a binding, by its consumer and URI. */
  private readonly resources = new Recent<string, Exchange[]>(MOST_REMEMBERED);
  /** By callback URI. Empty where several subscriptions share one. */
  private readonly subscriptions = new Recent<string, Exchange[]>(MOST_REMEMBERED);
  /** By token, and the latest of each consumer by its name. */
  private readonly challenges = new Recent<string, { exchange: Exchange; time: number }>(MOST_REMEMBERED);
  /** Bindings from updates that cannot be traced to their resources. */
  private readonly updates = new Recent<string, true>(MOST_REMEMBERED);

  private hasBindings = false;

  /** Whether an update that we could not follow may explain the request's Routing-Binding. */
  mayBeRebound(request: Message): boolean {
    const parsed = parseHeader(ROUTING_BINDING, headerValue(request, ROUTING_BINDING) ?? '');
    return parsed.ok && this.updates.get(entitiesOf(parsed.value)) === true;
  }

  /** Tells the judge what a consumer's request is about, and returns the earlier exchanges that bear on it. */
  explainCall(exchange: Exchange, leg: Leg, consumer: Party, isClockRight: boolean): Exchange[] {
    const { shape, request } = leg;
    if (!shape.api || !isServiceRequest(leg)) return [];
    const path = shape.path.slice(shape.api.prefix.length);
    const resource = this.hasBindings ? this.resourceOf(`${consumer.name} ${targetOf(leg)}${path}`) : undefined;
    const history = (resource && this.resources.get(resource)) || [];
    const ownType = /^[A-Z\d_]+(?=-|$)/.exec(headerValue(request.message, 'user-agent') ?? '')?.[0];
    exchange.dealing = {
      producer: producerOf(leg),
      resource,
      call: {
        path,
        direct: !shape.isRouted,
        firedAt: isClockRight ? request.time : 0,
        consumer: { nfType: shape.agent?.nfType ?? ownType ?? consumer.nfType ?? '?', instanceIds: [] },
        supi: /\/(imsi-\d+)(?:\/|$)/.exec(path)?.[1],
        scopes: [shape.api.service],
        // A PUT may create anew at the same path.
        isFollowUp: resource ? leg.response?.message.status !== 201 : hasHeader(request.message, ROUTING_BINDING),
      },
    };
    const challenge = this.challengeBefore(exchange, consumer);
    const isFresh = history.some(({ answeredAt = Infinity }) => answeredAt > request.at);
    this.remember(exchange, leg, consumer, history);
    return [...(isFresh ? [] : history), ...(challenge ? [challenge] : [])];
  }

  /** The challenge to the request's token, or else the consumer's latest, if the consumer had surely seen it. */
  private challengeBefore({ request, time, dealing }: Exchange, consumer: Party): Exchange | undefined {
    const token = bearerToken(request);
    const challenge = token ? (this.challenges.get(token) ?? this.challenges.get(consumer.name)) : undefined;
    if (!challenge || challenge.time + REACTION_MS < time) return challenge?.exchange;
    const { method, path, body } = challenge.exchange.request;
    const isRepeat = method === request.method && path === request.path && body.equals(request.body);
    return isRepeat ? { ...challenge.exchange, dealing } : undefined;
  }

  /** The subscription that a request is a notification of, as its producer saw it. */
  subscriptionOf(leg: Leg): Exchange | undefined {
    const { shape, request } = leg;
    return request.message.method === 'POST'
      ? this.subscriptions.get(targetOf(leg) + (shape.named?.prefix ?? '') + shape.path)?.[0]
      : undefined;
  }

  /** Takes each request that reached its producer, or its subscriber. */
  learn(leg: Leg, sender: string): void {
    const { request, response } = leg;
    if (!response || !isSuccess(response.message.status)) return;
    const isCreation = response.message.status === 201;
    for (const message of [request.message, response.message].filter((one) => hasHeader(one, BINDING))) {
      const isTraced = isCreation || (message === response.message && isServiceRequest(leg));
      for (const indication of indicationsIn(message))
        if (!isTraced || valuesOf(indication, 'group').length > 0) this.updates.set(entitiesOf(indication), true);
    }
    if (!isCreation || !(hasHeader(request.message, BINDING) || hasHeader(request.message, CORRELATION))) return;
    for (const [, scheme = '', authority = '', path = ''] of rootOf(request.message)
      .toString()
      .matchAll(/(https?):\/\/([^"/]+)([^"\\?]+)/g)) {
      // Subscriptions from before the capture may share a URI that has no id in it.
      if (!/\d{4}|[0-9a-f]{8}/i.test(path)) continue;
      const key = plainAuthority(scheme, authority) + path;
      const exchange = exchangeOf(leg, sender, SYSTEM);
      exchange.label = 'subscription 1';
      this.subscriptions.set(key, this.subscriptions.get(key) ? [] : [exchange]);
    }
  }

  /** The resource itself, or the one on which a custom operation acts. */
  private resourceOf(key: string): string | undefined {
    return [key, key.slice(0, key.lastIndexOf('/'))].find((one) => this.resources.get(one));
  }

  private remember(exchange: Exchange, leg: Leg, consumer: Party, history: Exchange[]): void {
    const { request, response, dealing } = exchange;
    if (!response || !dealing?.call) return;
    const token = bearerToken(request);
    if (token && hasHeader(response, 'www-authenticate')) {
      // Before any request, also where the capture's clock is not used.
      const challenge = { exchange: { ...exchange, time: -1 }, time: leg.response?.time ?? 0 };
      for (const key of [token, consumer.name]) this.challenges.set(key, challenge);
    }
    // Until a binding has been seen, there is nothing to keep or to drop.
    this.hasBindings ||= hasHeader(response, BINDING);
    if (!this.hasBindings) return;
    const location = response.status === 201 ? parseApiRoot(headerValue(response, 'location') ?? '') : undefined;
    if (location) {
      const path = location.prefix.slice(location.prefix.indexOf(`/${dealing.call.scopes[0]}/`));
      const created = `${consumer.name} ${addressIn(location)}${path}`;
      if (hasHeader(response, BINDING))
        this.resources.set(created, [
          { ...exchange, dealing: { ...dealing, resource: created, call: { ...dealing.call, isFollowUp: false } } },
        ]);
      else this.resources.delete(created);
    } else if (dealing.resource) {
      // Only what gave a binding, and the first request that sent one back, bear on later ones.
      const isTelling = hasHeader(response, BINDING) || !history.some((one) => hasHeader(one.request, ROUTING_BINDING));
      if (request.method === 'DELETE' && isSuccess(response.status)) this.resources.delete(dealing.resource);
      else if (isTelling && history.length >= MOST_ON_ONE_RESOURCE) this.resources.delete(dealing.resource);
      else if (isTelling) this.resources.set(dealing.resource, [...history, exchange]);
    }
  }
}
