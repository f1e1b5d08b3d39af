// What may be held to be true of the NF that an SCP sent a request to. A capture has no DNS and no SCP's configuration.
import { type ApiRoot, parseApiRoot } from '../../sbi/api-root.js';
import { headerValue } from '../../sbi/message.js';
import { bearerToken, readClaims } from '../../sbi/tokens.js';
import type { KnownNf } from '../lab/recording.js';
import type { Leg } from './leg.js';
import type { Network } from './network.js';
import type { Instance } from './profiles.js';
import { addressIn, plainAuthority, TARGET_API_ROOT } from './shape.js';

const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/i;

/** Several instances may share an address, so the one that the SCP meant counts. */
function instanceOf({ instances, request }: Leg, origin: Leg, network: Network): Instance | undefined {
  const told = UUID.exec(headerValue(origin.response?.message ?? { headers: [] }, '3gpp-sbi-producer-id') ?? '')?.[0];
  const meant = told?.toLowerCase();
  const audience = instances.length > 1 ? readClaims(bearerToken(request.message) ?? '')?.aud : undefined;
  const found =
    instances.find(({ id }) => id === meant) ??
    instances.find(({ id }) => Array.isArray(audience) && audience.includes(id));
  return found ?? (meant && !network.profiles.withId(meant) ? undefined : instances.at(-1));
}

function apiRootOf(attempt: Leg, origin: Leg, instance: Instance | undefined, network: Network): ApiRoot | undefined {
  const { link, request, shape } = attempt;
  const { named, isRouted } = origin.shape;
  const { authority } = request.message;
  const address = plainAuthority(link.scheme, authority);
  if (named && addressIn(named) === address) return { origin: named.origin, authority, prefix: named.prefix };
  if (!isRouted) return undefined;
  const keepsOwn = authority === origin.request.message.authority && !instance?.addresses.includes(address);
  if (keepsOwn && named && addressIn(named) === link.server.address) return named;
  const services = instance?.services.filter(({ name }) => name === shape.api?.service) ?? [];
  const service = services.find(({ prefix }) => prefix === shape.api?.prefix) ?? services[0];
  if (!instance || !service || keepsOwn) return undefined;
  // The two may be names of one NF.
  const elsewhere = named && network.profiles.at(addressIn(named));
  if (elsewhere && (elsewhere.length === 0 || instance.addresses.includes(addressIn(named)))) return undefined;
  const given = origin.response && headerValue(origin.response.message, TARGET_API_ROOT);
  const returned = given ? parseApiRoot(given.trim()) : undefined;
  if (returned && addressIn(returned) !== address && instance.addresses.includes(addressIn(returned))) return undefined;
  const root = parseApiRoot(`${link.scheme}://${authority}`);
  return root && { origin: root.origin, authority, prefix: service.prefix };
}

/** Undefined for a proxy, and wherever there is doubt. Without a profile, the instance id is empty. */
export function receiverOf(name: string, attempt: Leg, origin: Leg, network: Network): KnownNf | undefined {
  if (network.relays(attempt.link.server)) return undefined;
  const instance = instanceOf(attempt, origin, network);
  const apiRoot = apiRootOf(attempt, origin, instance, network);
  if (!apiRoot) return undefined;
  const { services = [], sets = [], id = '', nfType = '' } = instance ?? {};
  const consumerType = headerValue(origin.request.message, '3gpp-sbi-discovery-requester-nf-type')?.trim() ?? '';
  const claimedSet =
    sets.length === 1 ? undefined : readClaims(bearerToken(attempt.request.message) ?? '')?.producerNfSetId;
  const isInSet = typeof claimedSet === 'string' && (sets.length === 0 || sets.includes(claimedSet.toLowerCase()));
  return {
    name,
    nfType,
    apiRoot,
    nfInstanceId: id,
    nfSetId: isInSet ? claimedSet : (sets[0] ?? ''),
    services: services.map((service) => service.name),
    requires: services.flatMap(({ scopes }) =>
      Array.isArray(scopes[consumerType]) ? scopes[consumerType].map(String) : [],
    ),
  };
}

/** The SCP's own prefix. Where no request has shown it, it is whatever the SCP took off. */
export function prefixOf({ shape, attempts, link }: Leg, network: Network): string {
  const { path, api, hasFactors, named } = shape;
  if (api && hasFactors) return api.prefix;
  const { prefix } = network.endpoint(link.server);
  if (prefix !== undefined && path.startsWith(prefix)) return prefix;
  const below = attempts[0]?.shape.path.slice(named?.prefix.length) ?? '';
  return below && path.endsWith(below) ? path.slice(0, -below.length) : (api?.prefix ?? '');
}
