// What TS 29.510 demands of an NFProfile in words, and no schema checks. A profile may be flawed in any other way too.
import { parseApiRoot } from './api-root.js';
import { isJsonObject, type JsonObject, objectsIn } from './json.js';
import { quote } from './schemas/wording.js';

const UUID_V4 = /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/i;
/** A scheme, an authority, a host with its port, a query, a fragment or white space. */
const MORE_THAN_A_PATH = /^[a-z][\w+.-]*:\/\/|^\/\/|^[\w.-]+:\d+(\/|$)|[?#\s]/i;

function mapped({ nfServiceList }: JsonObject): [string, unknown][] {
  return isJsonObject(nfServiceList) ? Object.entries(nfServiceList) : [];
}

/** An NF may give both forms, for NRFs of different releases. */
function serviceLists(profile: JsonObject): JsonObject[][] {
  return [objectsIn(profile.nfServices), objectsIn(mapped(profile).map(([, service]) => service))];
}

function defaultSubscriptions(profile: JsonObject): JsonObject[] {
  return [profile, ...serviceLists(profile).flat()].flatMap((one) => objectsIn(one.defaultNotificationSubscriptions));
}

function repeated(values: unknown[]): unknown[] {
  const seen = new Set<unknown>();
  return [...new Set(values.filter((value) => value !== undefined && seen.size === seen.add(value).size))];
}

/** 6.1.6.2.3 and 6.1.6.2.4, and for an SCP TS 29.500 6.10.2.4. Undefined when the profile has no prefix. */
export function checkPrefixes(profile: JsonObject): string[] | undefined {
  const services = serviceLists(profile).flat();
  const callbacks = [
    ...services.flatMap((one) => objectsIn(one.callbackUriPrefixList)),
    ...defaultSubscriptions(profile),
  ];
  const prefixes = [
    ...services.map(({ apiPrefix }) => ['apiPrefix', apiPrefix]),
    ['scpPrefix', isJsonObject(profile.scpInfo) && profile.scpInfo.scpPrefix],
    ...callbacks.map(({ callbackUriPrefix }) => ['callbackUriPrefix', callbackUriPrefix]),
  ].filter(([, prefix]) => typeof prefix === 'string');
  if (prefixes.length === 0) return undefined;
  return prefixes
    .filter(([, prefix]) => MORE_THAN_A_PATH.test(String(prefix)))
    .map(([name, prefix]) => `${name} must be a path, but is ${quote(prefix)}.`);
}

/** NOTE 1 of 6.1.6.2.2, and 6.1.6.2.4. Undefined when the profile has no https service and no callback. */
export function checkAddresses(profile: JsonObject): string[] | undefined {
  const secure = serviceLists(profile)
    .flat()
    .filter(({ scheme }) => scheme === 'https');
  const callbacks = defaultSubscriptions(profile).flatMap(({ callbackUri: uri }) =>
    typeof uri === 'string' ? uri : [],
  );
  if (secure.length + callbacks.length === 0) return undefined;
  return [
    ...secure
      .filter(({ fqdn }) => !fqdn && !profile.fqdn)
      .map(({ serviceName }) => `The https service ${quote(serviceName)} has no FQDN, and neither has the profile.`),
    ...callbacks
      .filter((uri) => !parseApiRoot(uri))
      .map((uri) => `callbackUri must be a whole URI, but is ${quote(uri)}.`),
  ];
}

/** 6.1.6.2.2 and 6.1.6.2.3. Undefined when the profile has no service. */
export function checkServiceIds(profile: JsonObject): string[] | undefined {
  const lists = serviceLists(profile);
  if (lists.flat().length === 0) return undefined;
  return [
    ...mapped(profile).flatMap(([key, service]) =>
      isJsonObject(service) && service.serviceInstanceId !== key
        ? `The key ${quote(key)} of nfServiceList is not its service's id, ${quote(service.serviceInstanceId)}.`
        : [],
    ),
    ...lists
      .flatMap((services) => repeated(services.map(({ serviceInstanceId }) => serviceInstanceId)))
      .map((id) => `Two services have the serviceInstanceId ${quote(id)}.`),
    ...lists
      .flat()
      .flatMap(({ versions }) => repeated(objectsIn(versions).map(({ apiVersionInUri }) => apiVersionInUri)))
      .map((version) => `A service lists the version ${quote(version)} twice.`),
  ];
}

/** 5.2.2.2.2. */
export function checkInstanceId({ nfInstanceId }: JsonObject, idInUri: string): string[] {
  if (!UUID_V4.test(idInUri)) return [`The NF instance id must be a UUID of version 4, but is ${quote(idInUri)}.`];
  return typeof nfInstanceId === 'string' && nfInstanceId.toLowerCase() !== idInUri.toLowerCase()
    ? [`The URI names ${quote(idInUri)}, but the profile ${quote(nfInstanceId)}.`]
    : [];
}
