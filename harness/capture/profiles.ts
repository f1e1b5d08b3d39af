import { isIPv6 } from 'node:net';
import { jsonOf } from '../../sbi/body.js';
import { isJsonObject, type JsonObject, objectsIn } from '../../sbi/json.js';
import type { Call } from './call.js';
import { Recent } from './recent.js';
import type { Shape } from './shape.js';

const MOST_INSTANCES = 20_000;
const MOST_AT_ONE_ADDRESS = 8;

export interface Service {
  name: string;
  prefix: string;
  /** Host and port, in each way that the profile allows. */
  addresses: string[];
  demandsToken: boolean;
  /** For each consumer's NF type. */
  scopes: JsonObject;
}

/** What a capture tells of an NF instance. Nothing in a profile is taken to be of the right type. */
export interface Instance {
  id: string;
  nfType: string;
  hosts: string[];
  sets: string[];
  services: Service[];
  addresses: string[];
}

const textsIn = (...values: unknown[]): string[] =>
  values.flat().flatMap((value) => (typeof value === 'string' ? value.toLowerCase() : []));
const addressAt = (host: string, port: unknown): string => `${isIPv6(host) ? `[${host}]` : host}:${Number(port)}`;

function serviceIn(service: JsonObject, hosts: string[]): Service {
  const usualPort = service.scheme === 'https' ? 443 : 80;
  const points = objectsIn(service.ipEndPoints);
  const addresses = (points.length > 0 ? points : [{}]).flatMap((point: JsonObject) => {
    const own = textsIn(point.ipv4Address, point.ipv6Address, service.fqdn);
    const names = own.length > 0 ? [...own, ...hosts.filter((host) => /[a-z]\.?$/.test(host))] : hosts;
    return names.map((host) => addressAt(host, point.port ?? usualPort));
  });
  const prefix = typeof service.apiPrefix === 'string' ? service.apiPrefix.replace(/^\/?(.+?)\/?$/, '/$1') : '';
  return {
    name: String(service.serviceName),
    prefix: prefix === '//' ? '' : prefix,
    addresses,
    demandsToken: service.oauth2Required === true,
    scopes: isJsonObject(service.allowedOperationsPerNfType) ? service.allowedOperationsPerNfType : {},
  };
}

function instanceIn(profile: JsonObject): Instance | undefined {
  const { nfInstanceId: id, nfType, nfServices, nfServiceList, scpInfo, seppInfo } = profile;
  if (typeof id !== 'string' || typeof nfType !== 'string' || !/^\w{1,20}$/.test(nfType)) return undefined;
  const hosts = textsIn(profile.ipv4Addresses, profile.ipv6Addresses, profile.fqdn).filter((host) =>
    /^[\w.:-]{1,100}$/.test(host),
  );
  const listed = objectsIn(isJsonObject(nfServiceList) ? Object.values(nfServiceList) : nfServices);
  const services = listed.map((service) => serviceIn(service, hosts));
  const ports = Object.values(Object(Object(scpInfo).scpPorts ?? Object(seppInfo).seppPorts));
  const addresses = [
    ...services.flatMap((service) => service.addresses),
    ...ports.flatMap((port) => hosts.map((host) => addressAt(host, port))),
  ];
  const sets = textsIn(profile.nfSetIdList);
  return { id: id.toLowerCase(), nfType, hosts, sets, services, addresses: [...new Set(addresses)] };
}

/** The profiles that passed by, in registrations, discovery results and status notifications. */
export class Profiles {
  private readonly instances = new Recent<string, Instance>(MOST_INSTANCES);
  private readonly places = new Recent<string, Instance[]>(4 * MOST_INSTANCES);

  withId(id: string): Instance | undefined {
    return this.instances.get(id);
  }

  /** `place` is an address or a host. The latest comes last. */
  at(place: string): Instance[] {
    return this.places.get(place) ?? [];
  }

  learn({ request, response }: Call, { isForNrf, api, path }: Shape): void {
    const isUpdate = request.message.method === 'PATCH';
    if ((api && !isForNrf) || isUpdate || (isForNrf && !path.includes('/nf-instances'))) return;
    const body = request.message.method === 'GET' ? response?.message : request.message;
    const content = body?.body.includes('nfInstanceId') || body?.body[0] === 0x1f ? jsonOf(body) : undefined;
    if (!content) return;
    const profiles = isForNrf ? [content, ...objectsIn(content.nfInstances)] : objectsIn([content.nfProfile]);
    for (const instance of profiles.flatMap((profile) => instanceIn(profile) ?? [])) this.add(instance);
  }

  private add(instance: Instance): void {
    // A discovery result may have only the services that were asked for.
    const earlier = this.instances.get(instance.id);
    const kept = earlier?.services.filter(({ name }) => !instance.services.some((one) => one.name === name)) ?? [];
    instance.services.push(...kept);
    instance.addresses = [...new Set([...instance.addresses, ...kept.flatMap(({ addresses }) => addresses)])];
    this.instances.set(instance.id, instance);
    for (const place of [...instance.addresses, ...instance.hosts]) {
      const others = this.at(place).filter(({ id }) => id !== instance.id);
      this.places.set(place, [...others.slice(1 - MOST_AT_ONE_ADDRESS), instance]);
    }
  }
}
