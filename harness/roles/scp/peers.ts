import type { Parties } from '../../../mocks/operations.js';
import { type Peer, profilesOf, UNUSED_ADDRESS } from '../../../mocks/peer.js';
import { SERVICE_NAMES, serviceNamed } from '../../../mocks/services.js';
import { type ApiRoot, apiRootAt, apiRootUri, portOf } from '../../../sbi/api-root.js';
import type { NfProfile } from '../../../sbi/profile.js';
import type { Identities } from '../../lab/identities.js';
import { type Placeholders, peerPlaceholders } from '../../lab/placeholders.js';
import type { Target } from '../../target/target.js';
import { type Hops, hopBefore, NEXT_HOP } from './hops.js';
import { portTaker } from './ports.js';
import { operationOf, type PeerSpec, type ScpScenario, type ScpStep } from './schema.js';

/** The mock NFs of one case. */
export interface CasePeers {
  ids: Identities;
  peers: Peer[];
  specs: Map<string, PeerSpec>;
  /** A second NRF, when a peer is registered there. */
  otherNrf?: ApiRoot;
  hops: Hops;
}

export interface Addresses {
  openRoots: ApiRoot[];
  closedRoots: ApiRoot[];
  hops?: Hops;
  /** When each origin last failed the SCP. */
  setbacks?: ReadonlyMap<string, number>;
}

const DEFAULT_PRIORITY = 10;

/** A pinned peer always has the port at its position here. */
export const PINNABLE = ['udm', 'smf', 'amf', 'consumer'] as const;

export const kindOf = (name: string): string => name.split('-')[0] ?? '';

const isConsumer = (peer: Pick<Peer, 'name'>): boolean => kindOf(peer.name) === 'consumer';

/** The vector's peers, and a consumer and a producer where it leaves them out. */
export function peerSpecs(vector: ScpScenario): [name: string, spec: PeerSpec][] {
  const { nrf: _script, ...given } = vector.given ?? {};
  const specs = new Map(Object.entries(given).map(([name, spec = {}]): [string, PeerSpec] => [name, spec as PeerSpec]));
  const producers = vector.steps.map((step) => serviceNamed(operationOf(step).service).nfType.toLowerCase());
  for (const kind of [...producers, 'consumer']) {
    const present =
      kind === 'consumer' ? specs.has(kind) : [...specs.keys()].some((name) => [kind, 'next'].includes(kindOf(name)));
    if (!present) specs.set(kind, {});
  }
  return [...specs];
}

export function peersOf(
  vector: ScpScenario,
  ids: Identities,
  addresses: Addresses,
  network: Pick<Target, 'plmn' | 'slices'>,
): CasePeers {
  const called = vector.steps.map((step) => operationOf(step).service);
  const [first] = called.map(serviceNamed);
  const specs = peerSpecs(vector);
  const pinnedRoot = (name: string): ApiRoot | undefined =>
    ids.pinnedNf(kindOf(name)) && addresses.openRoots[(PINNABLE as readonly string[]).indexOf(kindOf(name))];
  const open = addresses.openRoots.filter((root) => !specs.some(([name]) => pinnedRoot(name) === root));
  const takePort = portTaker(vector, addresses.openRoots, open, addresses.setbacks);
  const closed = [...addresses.closedRoots];
  const { hops = {} } = addresses;
  const peers = specs.map(([name, spec]): Peer => {
    const consumer = isConsumer({ name });
    const nfType =
      (consumer ? first?.consumerType : name === NEXT_HOP ? first?.nfType : kindOf(name).toUpperCase()) ?? '';
    // The vector check has made sure that the ports suffice, and the driver that there is a next hop.
    const root = (hopBefore(name, spec, hops)?.leadsTo ??
      (spec.down ? closed.shift() : (pinnedRoot(name) ?? takePort(name)))) as ApiRoot;
    const plmn = spec.foreign ? { mcc: '999', mnc: network.plmn.mnc === '99' ? '98' : '99' } : network.plmn;
    const { serviceSet, version, features, dnn, defaultSubscriptions, sd, allows, bindsDefaults, callbackPrefix } =
      spec;
    return {
      name,
      nfType,
      nfInstanceId: ids.instanceId(pinnedRoot(name) ? kindOf(name) : (spec.instance ?? name)),
      nfSetId: ids.setId(spec.set ?? kindOf(name), nfType, plmn),
      serviceInstance: spec.serviceInstance,
      standsAlone: spec.standsAlone,
      groupId: spec.group && ids.groupId(spec.group),
      services:
        spec.services ??
        [...new Set([...SERVICE_NAMES, ...called])].filter(
          (service) => !consumer && serviceNamed(service).nfType === nfType,
        ),
      oauth2: spec.oauth2 ?? 'off',
      requires: spec.requires ?? [],
      priority: spec.priority ?? DEFAULT_PRIORITY,
      down: spec.down ?? false,
      apiRoot: { ...root, prefix: spec.prefix ?? root.prefix },
      plmn,
      snssais: sd ? [{ sst: network.slices[0]?.sst ?? 1, sd }] : (spec.slices ?? network.slices),
      // With TLS an NF is called by one name, wherever its profile has it.
      profileForm: root.origin.startsWith('https') ? undefined : spec.profile,
      ...{ serviceSet, version, features, dnn, defaultSubscriptions, allows, bindsDefaults, callbackPrefix },
    };
  });
  const named = (name?: string): Peer | undefined => peers.find((peer) => peer.name === name);
  for (const [name, { secondary, downBeside }] of specs) {
    const beside = named(downBeside)?.apiRoot;
    const down = beside && { down: true, apiRoot: apiRootAt('http', UNUSED_ADDRESS, portOf(beside)) };
    Object.assign(named(name) as Peer, { secondaryChf: named(secondary)?.nfInstanceId }, down);
  }
  const otherNrf = specs.some(([, spec]) => spec.registered === 'other-nrf') ? takePort('other-nrf') : undefined;
  return { ids, specs: new Map(specs), peers, otherNrf, hops };
}

export function placeholdersOf({ ids, peers, otherNrf }: CasePeers, { steps }: ScpScenario): Placeholders {
  const known = new Map([...ids.subscriberPlaceholders(steps), ...peers.flatMap(peerPlaceholders)]);
  return otherNrf ? known.set('other-nrf.apiRoot', apiRootUri(otherNrf)) : known;
}

export function profilesAt(place: PeerSpec['registered'], { peers, specs }: CasePeers): NfProfile[] {
  return profilesOf(peers.filter(({ name }) => name !== NEXT_HOP && (specs.get(name)?.registered ?? 'here') === place));
}

export function profilesNamed(names: string[] | undefined, { peers }: CasePeers): NfProfile[] {
  return profilesOf(peers.filter(({ name }) => names?.includes(name)));
}

/** Where requests for the peer arrive. */
export function listeningRoot({ name, apiRoot }: Peer, { specs, hops }: CasePeers): ApiRoot {
  return hopBefore(name, specs.get(name) ?? {}, hops)?.listensAt ?? apiRoot;
}

export interface StepParties extends Parties {
  sender: Peer;
  receiver: Peer;
}

/** Undefined when no peer of the case offers the step's service. */
export function partiesOf(step: ScpStep, { ids, peers }: CasePeers): StepParties | undefined {
  const { service, callback } = operationOf(step);
  const [consumerName = 'consumer', producerName] = callback ? [step.to, step.from] : [step.from, step.to];
  const consumer = peers.find(({ name }) => name === consumerName);
  const producer = peers.find((peer) =>
    producerName ? peer.name === producerName : !isConsumer(peer) && peer.services.includes(service),
  );
  if (!consumer || !producer) return undefined;
  const [sender, receiver] = callback ? [producer, consumer] : [consumer, producer];
  return { supi: ids.supi(step.ue), consumer, producer, sender, receiver };
}
