// Says which NF sent a message.
import type { Leg } from './leg.js';
import { type Endpoint, isLoopback, type Network, PROXY_TYPES, proxiesIn } from './network.js';

/** Any further ones are judged together. */
const MOST_PARTIES = 500;
const LISTED_ADDRESSES = 6;

export interface Party {
  name: string;
  nfType?: string;
  basis: string;
  addresses: string[];
  /** It stands for a proxy and all that is beyond it. */
  isBeyond?: boolean;
  /** Undefined for a client that is not known to listen anywhere. */
  endpoint?: Endpoint;
  messages: number;
}

type Sketch = Omit<Party, 'addresses' | 'messages'>;

export const isProxy = ({ nfType = '' }: Party): boolean => PROXY_TYPES.includes(nfType);

export class Parties {
  readonly all = new Map<string, Party>();

  constructor(private readonly network: Network) {}

  serverOf({ link }: Leg): Party {
    return this.at(this.network.endpoint(link.server));
  }

  /** For what a proxy sent, where the capture does not show whether it made that or passed it on. */
  beyond({ name, addresses }: Party): Party {
    const basis = 'the other leg is not in the capture';
    return this.party({ name: `${name} or an NF beyond it`, basis, isBeyond: true }, addresses[0] ?? '');
  }

  clientOf(leg: Leg): Party {
    const { network } = this;
    const { link, shape, request } = leg;
    const { ip } = link.client;
    if (leg.origin) return this.serverOf(leg.origin);
    const { owner, instanceId } = network.factsOf(link);
    if (owner?.relays) return this.at(owner, ip);
    const named = network.names.get(ip);
    if (named) return this.party({ ...this.soleOn(ip), ...named, basis: 'the names file' }, ip);
    const relay = proxiesIn(request.message).at(-1);
    const agent = relay ?? shape.agent;
    const proxy = agent && PROXY_TYPES.includes(agent.nfType) ? network.proxyCalled(agent.identity) : undefined;
    if (proxy) return this.at(proxy, ip);
    const instance = [instanceId, agent?.identity.slice(0, 36)].flatMap(
      (id) => network.profiles.withId(id ?? '') ?? [],
    )[0];
    const nfType = relay?.nfType ?? instance?.nfType ?? agent?.nfType;
    const home = instance && nfType === instance.nfType ? network.endpointOf(instance) : undefined;
    if (home && network.typeOf(home) === nfType) return this.at(home, ip);
    const neighbours = network.endpointsOn(ip);
    const sole = isLoopback(ip) || neighbours.length > 1 ? undefined : neighbours[0];
    // An SCP passes on its consumer's User-Agent.
    if (sole && (network.relays(sole) || (network.typeOf(sole) ?? nfType) === (nfType ?? network.typeOf(sole))))
      return this.at(sole);
    const [alike, another] = neighbours.filter((one) => nfType && network.typeOf(one) === nfType);
    if (alike && !another && !instance && (!isLoopback(ip) || PROXY_TYPES.includes(nfType ?? '')))
      return this.at(alike, ip);
    const [hosted, cohosted] = isLoopback(ip) ? [] : network.profiles.at(ip);
    const profile = instance ?? (cohosted || (nfType && hosted?.nfType !== nfType) ? undefined : hosted);
    const type = nfType ?? profile?.nfType;
    const place = isLoopback(ip) ? (profile?.hosts[0] ?? ip) : ip;
    const basis = relay ? 'Via' : profile ? 'its profile' : type ? 'User-Agent' : 'nothing but its address';
    return this.party({ name: `${type ?? 'Client'} ${place}`, nfType: type, basis }, ip);
  }

  private soleOn(ip: string): Partial<Sketch> {
    const [endpoint, another] = this.network.endpointsOn(ip);
    return endpoint && !another ? { endpoint, nfType: this.network.typeOf(endpoint) } : {};
  }

  private at(endpoint: Endpoint, source?: string): Party {
    const { network } = this;
    const { ip, address } = endpoint;
    const isUnsure = network.relays(endpoint) && !PROXY_TYPES.includes(network.typeOf(endpoint) ?? '');
    const [nfType, basis] = isUnsure
      ? ['proxy', 'the headers that it was sent']
      : (network.signOf(endpoint) ?? [undefined, 'nothing but its address']);
    const place = network.endpointsOn(ip).length > 1 || ip === '127.0.0.1' || ip === '::1' ? address : ip;
    const given = network.names.get(address) ?? network.names.get(ip);
    const name = given?.name ?? `${nfType === 'proxy' ? 'Proxy' : (nfType ?? 'NF')} ${place}`;
    const party = this.party({ name, nfType, basis, endpoint }, address);
    return source === undefined || source === ip ? party : this.party(party, source);
  }

  private party(sketch: Sketch, address: string): Party {
    let party = this.all.get(sketch.name);
    if (!party && this.all.size >= MOST_PARTIES && sketch.name !== 'Other NFs')
      return this.party({ name: 'Other NFs', basis: `more than ${MOST_PARTIES} NFs`, isBeyond: true }, address);
    if (!party) {
      party = { ...sketch, addresses: [], messages: 0 };
      this.all.set(party.name, party);
    }
    party.nfType ??= sketch.nfType;
    party.endpoint ??= sketch.endpoint;
    if (party.addresses.length < LISTED_ADDRESSES && !party.addresses.includes(address)) party.addresses.push(address);
    return party;
  }
}
