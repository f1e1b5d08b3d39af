import { DISCOVERY_PARAMETERS } from '../schemas/discovery-parameters.js';
import { accessToken, clientCredentials, scopes } from './definitions/authorization.js';
import { binding, routingBinding } from './definitions/binding.js';
import { consumerInfo, notifAcceptedEncoding } from './definitions/consumer.js';
import type { Definition, HeaderSyntax } from './definitions/definition.js';
import * as identity from './definitions/identity.js';
import { correlationInfo, requestInfo, responseInfo } from './definitions/information.js';
import { loadControl, overloadControl } from './definitions/load.js';
import { nrfUri, nrfUriCallback } from './definitions/nrf.js';
import * as routing from './definitions/routing.js';
import { maxResponseTime, senderTimestamp } from './definitions/timing.js';
import { type Parsed, parse } from './syntax/match.js';

const STANDARD = {
  '3gpp-Sbi-Message-Priority': { clause: '5.2.3.2.2', ...routing.messagePriority },
  '3gpp-Sbi-Callback': { clause: '5.2.3.2.3', ...routing.callback },
  '3gpp-Sbi-Target-apiRoot': { clause: '5.2.3.2.4', ...routing.targetApiRoot },
  '3gpp-Sbi-Routing-Binding': { clause: '5.2.3.2.5', ...routingBinding },
  '3gpp-Sbi-Binding': { clause: '5.2.3.2.6', ...binding },
  '3gpp-Sbi-Producer-Id': { clause: '5.2.3.2.8', ...identity.producerId },
  '3gpp-Sbi-Oci': { clause: '5.2.3.2.9', ...overloadControl },
  '3gpp-Sbi-Lci': { clause: '5.2.3.2.10', ...loadControl },
  '3gpp-Sbi-Client-Credentials': { clause: '5.2.3.2.11', ...clientCredentials },
  '3gpp-Sbi-Nrf-Uri': { clause: '5.2.3.2.12', ...nrfUri },
  '3gpp-Sbi-Target-Nf-Id': { clause: '5.2.3.2.13', ...identity.targetNfId },
  '3gpp-Sbi-Max-Forward-Hops': { clause: '5.2.3.2.14', ...routing.maxForwardHops },
  '3gpp-Sbi-Originating-Network-Id': { clause: '5.2.3.2.15', ...identity.originatingNetworkId },
  '3gpp-Sbi-Access-Scope': { clause: '5.2.3.2.16', ...scopes },
  '3gpp-Sbi-Access-Token': { clause: '5.2.3.2.17', ...accessToken },
  '3gpp-Sbi-Target-Nf-Group-Id': { clause: '5.2.3.2.19', ...identity.targetNfGroupId },
  '3gpp-Sbi-Nrf-Uri-Callback': { clause: '5.2.3.2.20', ...nrfUriCallback },
  '3gpp-Sbi-NF-Peer-Info': { clause: '5.2.3.2.21', ...identity.nfPeerInfo },
  '3gpp-Sbi-Source-NF-Client-Credentials': { clause: '5.2.3.2.22', ...clientCredentials },
  '3gpp-Sbi-Sender-Timestamp': { clause: '5.2.3.3.2', ...senderTimestamp },
  '3gpp-Sbi-Max-Rsp-Time': { clause: '5.2.3.3.3', ...maxResponseTime },
  '3gpp-Sbi-Correlation-Info': { clause: '5.2.3.3.4', ...correlationInfo },
  '3gpp-Sbi-Alternate-Chf-Id': { clause: '5.2.3.3.5', ...identity.alternateChfId },
  '3gpp-Sbi-Notif-Accepted-Encoding': { clause: '5.2.3.3.6', ...notifAcceptedEncoding },
  '3gpp-Sbi-Consumer-Info': { clause: '5.2.3.3.7', ...consumerInfo },
  '3gpp-Sbi-Response-Info': { clause: '5.2.3.3.8', ...responseInfo },
  '3gpp-Sbi-Selection-Info': { clause: '5.2.3.3.10', ...routing.selectionInfo },
  '3gpp-Sbi-Interplmn-Purpose': { clause: '5.2.3.3.11', ...routing.interplmnPurpose },
  '3gpp-Sbi-Request-Info': { clause: '5.2.3.3.12', ...requestInfo },
  '3gpp-Sbi-Retry-Info': { clause: '5.2.3.3.13', ...routing.retryInfo },
  '3gpp-Sbi-Other-Access-Scopes': { clause: '5.2.3.3.14', ...scopes },
};

export type HeaderValues = {
  [Name in keyof typeof STANDARD as Lowercase<Name>]: ReturnType<(typeof STANDARD)[Name]['read']>;
};
export type CustomHeaderName = keyof HeaderValues;

export interface HeaderEntry extends HeaderSyntax {
  displayName: string;
  clause: string;
}

export const HEADERS = Object.fromEntries(
  Object.entries(STANDARD).map(([name, entry]) => [name.toLowerCase(), { ...entry, displayName: name }]),
) as { [Name in CustomHeaderName]: HeaderEntry & Definition<HeaderValues[Name]> };

export const CUSTOM_HEADER_NAMES = Object.keys(HEADERS) as CustomHeaderName[];
export const DISCOVERY_CLAUSE = '5.2.3.2.7';

/** The discovery parameter that a 3gpp-Sbi-Discovery-* header conveys, in lower case. */
export function discoveryParameter(name: string): string | undefined {
  return /^3gpp-sbi-discovery-(.+)$/i.exec(name)?.[1]?.toLowerCase();
}

/** Takes the name as HTTP/2 carries it, in lower case. */
export function isCustomHeader(name: string): name is CustomHeaderName {
  return Object.hasOwn(HEADERS, name);
}

export function displayName(name: string): string {
  const lowerCase = name.toLowerCase();
  const parameter = discoveryParameter(name);
  if (parameter) return `3gpp-Sbi-Discovery-${parameter}`;
  return isCustomHeader(lowerCase) ? HEADERS[lowerCase].displayName : name;
}

/** Whether the value is a comma-separated list, which a sender may split over several lines. */
export function isListHeader(name: string): boolean {
  const lowerCase = name.toLowerCase();
  if (isCustomHeader(lowerCase)) return HEADERS[lowerCase].isList;
  return DISCOVERY_PARAMETERS.get(discoveryParameter(name) ?? '')?.encoding === 'list';
}

export function parseHeader<Name extends CustomHeaderName>(name: Name, value: string): Parsed<HeaderValues[Name]> {
  const definition: Definition<HeaderValues[Name]> = HEADERS[name];
  return parse(definition.pattern, value, definition.read);
}

/** Writes the parts as given, in the order given: it neither encodes nor validates them. */
export function writeHeader<Name extends CustomHeaderName>(name: Name, value: HeaderValues[Name]): string {
  const definition: Definition<HeaderValues[Name]> = HEADERS[name];
  return definition.write(value);
}
