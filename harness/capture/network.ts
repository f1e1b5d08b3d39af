// What the traffic shows of each address and connection.
import { isIP } from 'node:net';
import { INSTANCES_PATH } from '../../mocks/nrf/nrf.js';
import { parseVia } from '../../sbi/headers/index.js';
import { headerValue, type Message } from '../../sbi/message.js';
import type { Link } from './call.js';
import type { Leg } from './leg.js';
import type { Names } from './names-file.js';
import type { Host } from './packet.js';
import { type Instance, Profiles } from './profiles.js';
import { Recent } from './recent.js';
import { addressIn, type Product, plainAuthority, productIn } from './shape.js';

const MOST_ENDPOINTS = 20_000;
const MOST_NAMES = 8;
const MOST_ON_ONE_HOST = 500;
export const PROXY_TYPES = ['SCP', 'SEPP', 'proxy'];

/** An address at which something listens. */
export interface Endpoint extends Host {
  /** The types that each kind of sign gives it. */
  signs: { registration?: string; headers?: string; behaviour?: string; services?: string };
  /** It has been seen to pass a request on. */
  relays: boolean;
  /** It was sent what only a proxy reads. */
  mayRelay: boolean;
  /** As it calls itself in Via and Server. */
  identities: string[];
  /** Names in its answers that are those of a proxy beyond it. */
  borrowed: string[];
  /** What comes before the API in the requests that it relays. */
  prefix?: string;
  checksTokens: boolean;

  isSbi: boolean;
}

interface LinkFacts {
  /** The proxy that relays over it, by a majority of the relays that were paired. */
  owner?: Endpoint;
  votes: number;
  /** The instance that registered over it, or sent its heartbeat. */
  instanceId?: string;
}

export const isLoopback = (ip: string): boolean => ip.startsWith('127.') || ip === '::1';

/** The SCPs and SEPPs in Via, the nearest last. */
export function proxiesIn(message: Message): Product[] {
  const via = headerValue(message, 'via');
  const parsed = via === undefined ? undefined : parseVia(via);
  const products = parsed?.ok ? parsed.value.flatMap(({ receivedBy }) => productIn(receivedBy) ?? []) : [];
  return products.filter(({ nfType }) => PROXY_TYPES.includes(nfType));
}

/** The proxy that last passed an answer on, or that made it. */
function proxyNamedIn(answer: Message): Product | undefined {
  const maker = productIn(headerValue(answer, 'server'));
  return proxiesIn(answer).at(-1) ?? (maker && PROXY_TYPES.includes(maker.nfType) ? maker : undefined);
}

export class Network {
  readonly profiles = new Profiles();
  private readonly endpoints = new Recent<string, Endpoint>(MOST_ENDPOINTS);
  private readonly hosts = new Recent<string, Endpoint[]>(MOST_ENDPOINTS);
  /** By the authority under which they were called. */
  private readonly resolved = new Recent<string, Endpoint>(MOST_ENDPOINTS);
  private readonly links = new WeakMap<Link, LinkFacts>();
  private readonly proxies = new Recent<string, Endpoint>(MOST_ENDPOINTS);

  constructor(readonly names: Names) {}

  endpoint({ ip, address }: Host): Endpoint {
    let endpoint = this.endpoints.get(address);
    if (!endpoint) {
      endpoint = {
        ip,
        address,
        signs: {},
        relays: false,
        mayRelay: false,
        identities: [],
        borrowed: [],
        checksTokens: false,
        isSbi: false,
      };
      this.endpoints.set(address, endpoint);
    }
    return endpoint;
  }

  /** Those that serve SBI. */
  endpointsOn(ip: string): Endpoint[] {
    return this.hosts.get(ip) ?? [];
  }

  endpointOf(instance: Instance): Endpoint | undefined {
    const served = instance.addresses.flatMap(
      (address) => this.endpoints.get(address) ?? this.resolved.get(address) ?? [],
    );
    const ofItsType = (ip: string): Endpoint[] =>
      this.endpointsOn(ip).filter((one) => this.typeOf(one) === instance.nfType);
    const [only, other] = instance.addresses.length > 0 ? [] : instance.hosts.flatMap(ofItsType);
    return served[0] ?? (other ? undefined : only);
  }

  proxyCalled(identity: string): Endpoint | undefined {
    return this.proxies.get(identity);
  }

  factsOf(link: Link): LinkFacts {
    let facts = this.links.get(link);
    if (!facts) {
      facts = { votes: 0 };
      this.links.set(link, facts);
    }
    return facts;
  }

  /** Its type, and the kind of sign that gave it. */
  signOf({ ip, address, signs, relays }: Endpoint): [nfType: string, basis: string] | undefined {
    const given = (this.names.get(address) ?? this.names.get(ip))?.nfType;
    if (given) return [given, 'the names file'];
    // A front at a producer's registered address relays too.
    if (signs.registration && (!relays || PROXY_TYPES.includes(signs.registration)))
      return [signs.registration, 'its profile'];
    if (signs.headers && (!relays || PROXY_TYPES.includes(signs.headers))) return [signs.headers, 'Via or Server'];
    if (signs.behaviour || relays) return [signs.behaviour ?? 'proxy', 'its relays'];
    return signs.services ? [signs.services, 'its services'] : undefined;
  }

  typeOf(endpoint: Endpoint): string | undefined {
    return this.signOf(endpoint)?.[0];
  }

  /** Whether what it answers may be another's. */
  relays(server: Host): boolean {
    const endpoint = this.endpoint(server);
    const [nfType, basis] = this.signOf(endpoint) ?? [];
    return PROXY_TYPES.includes(nfType ?? '') || (endpoint.mayRelay && (basis ?? 'its services') === 'its services');
  }

  /** Whether there is a sign, apart from its content, that this proxy sent the request. */
  sends(server: Host, { link, request }: Leg): boolean {
    const proxy = this.endpoint(server);
    const identity = proxiesIn(request.message).at(-1)?.identity;
    if (this.factsOf(link).owner === proxy || (identity !== undefined && proxy.identities.includes(identity)))
      return true;
    if (!this.relays(server)) return false;
    const isNewcomer = identity !== undefined && proxy.identities.length === 0 && !this.proxyCalled(identity);
    return isNewcomer || (link.client.ip === proxy.ip && !isLoopback(proxy.ip));
  }

  /** Whether another proxy lies between the two, whose way in is not in the capture. */
  skipsHop({ link: { server }, request: came }: Leg, { link, request: went }: Leg): boolean {
    if (proxiesIn(went.message).length > proxiesIn(came.message).length + 1) return true;
    const { ip } = link.client;
    if (ip !== server.ip && !isLoopback(ip) && this.endpointsOn(ip).some((one) => this.relays(one))) return true;
    const sender = this.profiles.withId(this.factsOf(link).instanceId ?? '');
    const ips = sender && PROXY_TYPES.includes(sender.nfType) ? sender.hosts.filter((host) => isIP(host)) : [];
    return ips.length > 0 && !ips.includes(server.ip) && !ips.includes(ip);
  }

  /** Whether the server has challenged a request, or its profile says that it demands a token. */
  checksTokens({ link, instances, shape }: Leg): boolean {
    const service = instances.at(-1)?.services.find(({ name }) => name === shape.api?.service);
    return this.endpoint(link.server).checksTokens || service?.demandsToken === true;
  }

  /** The instances whose profiles put them at a request's server. */
  instancesAt({ link, request }: Pick<Leg, 'link' | 'request'>): Instance[] {
    const exact = this.profiles.at(link.server.address);
    return exact.length > 0 ? exact : this.profiles.at(plainAuthority(link.scheme, request.message.authority));
  }

  noteRelay(origin: Leg, leg: Leg): void {
    const proxy = this.endpoint(origin.link.server);
    const facts = this.factsOf(leg.link);
    if (facts.votes === 0) facts.owner = proxy;
    facts.votes += facts.owner === proxy ? 1 : -1;
    // Two consumers may happen to send the same. Only a proxy then answers with what the other got.
    if ((leg.endedAt ?? Infinity) > (origin.endedAt ?? 0)) return;
    proxy.relays = true;

    const [came, went] = [origin.request.message, leg.request.message];
    const added = proxiesIn(went).length > proxiesIn(came).length ? proxiesIn(went).at(-1) : undefined;
    if (added) this.noteIdentity(proxy, added);
    const inherited = leg.response && proxyNamedIn(leg.response.message);
    if (inherited && inherited.identity !== added?.identity) this.disown(proxy, inherited.identity);
    // A front or a sidecar leaves these headers on, and a SEPP may be sent a Target-apiRoot in another network.
    const { hasFactors, named, api } = origin.shape;
    const isAtHome = named !== undefined && !/\.3gppnetwork\.org(:|$)/i.test(named.authority);
    const hasRouted = named ? !leg.shape.named : !leg.shape.hasFactors || leg.shape.named !== undefined;
    if (hasRouted && (hasFactors || isAtHome) && !this.isBehindSepp(origin)) proxy.signs.behaviour ??= 'SCP';
    if (api && hasFactors) proxy.prefix = api.prefix;
  }

  /** Takes each leg once it has been paired. */
  learn(leg: Leg): void {
    const { link, shape, request, response, origin } = leg;
    const endpoint = this.endpoint(link.server);
    if (!endpoint.isSbi)
      this.hosts.set(endpoint.ip, [...this.endpointsOn(endpoint.ip).slice(-MOST_ON_ONE_HOST), endpoint]);
    endpoint.isSbi = true;
    const authority = plainAuthority(link.scheme, request.message.authority);
    if (!shape.isRouted && this.resolved.get(authority) !== endpoint) this.resolved.set(authority, endpoint);
    const namesItself = shape.named && addressIn(shape.named) === authority;
    // An SCP may leave its headers on a request for the producer.
    endpoint.mayRelay ||= shape.named ? !namesItself : shape.isRouted && !origin && !leg.isUnsureOut;
    const [onHost, another] =
      isLoopback(endpoint.ip) && endpoint.ip.endsWith('.0.1') ? [] : this.profiles.at(endpoint.ip);
    const hosted = onHost && !another && onHost.addresses.length === 0 ? onHost : undefined;
    const byAddress = shape.isRouted ? this.profiles.at(link.server.address) : leg.instances;
    endpoint.signs.registration = (byAddress.at(-1) ?? hosted)?.nfType ?? endpoint.signs.registration;
    if (shape.path.includes('/n32c-handshake/') && !shape.isRouted) endpoint.signs.headers = 'SEPP';
    if (!shape.isRouted || origin) endpoint.signs.services ??= shape.isForNrf ? 'NRF' : shape.api?.nfType;
    if (response) this.learnFromAnswer(endpoint, response.message);
    const id = shape.path.split(`${INSTANCES_PATH}/`)[1]?.toLowerCase();
    const isOwn = !origin && !leg.isUnsureOut && !headerValue(request.message, 'via');
    if (id && isOwn && /^(PUT|PATCH)$/.test(request.message.method)) this.factsOf(link).instanceId ??= id;
  }

  private isBehindSepp({ link }: Leg): boolean {
    const { owner } = this.factsOf(link);
    return owner !== undefined && this.typeOf(owner) === 'SEPP';
  }

  private learnFromAnswer(endpoint: Endpoint, answer: Message): void {
    const product = proxyNamedIn(answer);
    if (product && !endpoint.borrowed.includes(product.identity)) this.noteIdentity(endpoint, product);
    endpoint.checksTokens ||= headerValue(answer, 'www-authenticate') !== undefined;
  }

  /** A proxy that adds no name of its own passes on that of the next. */
  private disown(endpoint: Endpoint, identity: string): void {
    if (endpoint.borrowed.includes(identity) || endpoint.borrowed.length >= MOST_NAMES) return;
    endpoint.borrowed.push(identity);
    endpoint.identities = endpoint.identities.filter((own) => own !== identity);
    if (endpoint.identities.length === 0) endpoint.signs.headers = undefined;
    if (this.proxies.get(identity) === endpoint) this.proxies.delete(identity);
  }

  private noteIdentity(endpoint: Endpoint, { nfType, identity }: Product): void {
    endpoint.signs.headers ??= nfType;
    if (endpoint.identities.includes(identity) || endpoint.identities.length >= MOST_NAMES) return;
    endpoint.identities.push(identity);
    if (!this.proxies.get(identity)) this.proxies.set(identity, endpoint);
  }
}
