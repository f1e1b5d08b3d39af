import { OPERATIONS, type Parties } from '../../mocks/operations.js';
import type { Peer } from '../../mocks/peer.js';
import { SERVICE_NAMES, SERVICES } from '../../mocks/services.js';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Identities } from '../lab/identities.js';
import { type Placeholders, peerPlaceholders } from '../lab/placeholders.js';
import type { Target } from '../target/target.js';
import type { PeerSpec, Step, Vector } from '../vectors/schema.js';

/** The mock NFs of one case. */
export interface Cast {
  supi: string;
  peers: Peer[];
}

export interface Addresses {
  openRoots: ApiRoot[];
  closedRoots: ApiRoot[];
}

const DEFAULT_PRIORITY = 10;

const kindOf = (name: string): string => name.split('-')[0] ?? '';

export const isConsumer = (peer: Pick<Peer, 'name'>): boolean => kindOf(peer.name) === 'consumer';

/** The vector's peers, and a consumer and a producer where it leaves them out. */
export function peerSpecs(vector: Vector): [name: string, spec: PeerSpec][] {
  const { nrf: _script, ...given } = vector.given ?? {};
  const specs = new Map(Object.entries(given).map(([name, spec = {}]): [string, PeerSpec] => [name, spec]));
  const producers = vector.steps.map(({ send }) => SERVICES[OPERATIONS[send].service].nfType.toLowerCase());
  for (const kind of [...producers, 'consumer']) {
    const present = kind === 'consumer' ? specs.has(kind) : [...specs.keys()].some((name) => kindOf(name) === kind);
    if (!present) specs.set(kind, {});
  }
  return [...specs];
}

export function castOf(
  vector: Vector,
  ids: Identities,
  addresses: Addresses,
  network: Pick<Target, 'plmn' | 'slices'>,
): Cast {
  const [open, closed] = [[...addresses.openRoots], [...addresses.closedRoots]];
  const [first] = vector.steps.map(({ send }) => SERVICES[OPERATIONS[send].service].consumerType);
  const peers = peerSpecs(vector).map(([name, spec]): Peer => {
    const consumer = isConsumer({ name });
    const nfType = consumer ? (first ?? '') : kindOf(name).toUpperCase();
    return {
      name,
      nfType,
      nfInstanceId: ids.instanceId(spec.instance ?? name),
      nfSetId: ids.setId(spec.set ?? kindOf(name), nfType),
      serviceSet: spec.serviceSet,
      services: spec.services ?? SERVICE_NAMES.filter((service) => !consumer && SERVICES[service].nfType === nfType),
      oauth2: spec.oauth2 ?? 'off',
      requires: spec.requires ?? [],
      priority: spec.priority ?? DEFAULT_PRIORITY,
      down: spec.down ?? false,
      // The vector check has made sure that the ports suffice.
      apiRoot: (spec.down ? closed : open).shift() as ApiRoot,
      plmn: network.plmn,
      snssais: network.slices,
    };
  });
  return { supi: ids.supi, peers };
}

export function placeholdersOf({ supi, peers }: Cast): Placeholders {
  return new Map([['supi', supi], ...peers.flatMap(peerPlaceholders)]);
}

export interface StepParties extends Parties {
  sender: Peer;
  receiver: Peer;
}

/** Undefined when no peer of the case offers the step's service. */
export function partiesOf(step: Step, { supi, peers }: Cast): StepParties | undefined {
  const { service, callback } = OPERATIONS[step.send];
  const [consumerName = 'consumer', producerName] = callback ? [step.to, step.from] : [step.from, step.to];
  const consumer = peers.find(({ name }) => name === consumerName);
  const producer = peers.find((peer) =>
    producerName ? peer.name === producerName : !isConsumer(peer) && peer.services.includes(service),
  );
  if (!consumer || !producer) return undefined;
  const [sender, receiver] = callback ? [producer, consumer] : [consumer, producer];
  return { supi, consumer, producer, sender, receiver };
}
