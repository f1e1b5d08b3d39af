// What each action sends.
import { DISCOVERY_PATH, INSTANCES_PATH, SUBSCRIPTIONS_PATH } from '../../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { writeDiscoveryQuery } from '../../../sbi/discovery.js';
import type { JsonObject } from '../../../sbi/json.js';
import type { Message } from '../../../sbi/message.js';
import { FORM_MEDIA_TYPE, writeTokenForm } from '../../../sbi/token-form.js';
import { bodyOf } from '../../lab/messages.js';
import { flawedJson } from './flaws.js';
import type { NrfPeer } from './peers.js';
import { timeIn } from './placeholders.js';
import type { NrfStep } from './schema.js';

/** A request, with its path below the NRF's apiRoot. */
export interface Call extends Message {
  method: string;
  path: string;
}

export const instancePath = ({ nfInstanceId }: NrfPeer): string => `${INSTANCES_PATH}/${nfInstanceId}`;

export const bodiless = (method: string, path: string): Call => ({ method, path, ...bodyOf('none') });

const patch = (path: string, json: unknown): Call => ({
  method: 'PATCH',
  path,
  ...bodyOf({ json, mediaType: 'application/json-patch+json' }),
});

function changed(usual: object, { members, omit = [] }: NrfStep): JsonObject {
  return Object.fromEntries(Object.entries({ ...usual, ...members }).filter(([name]) => !omit.includes(name)));
}

function withJson(method: string, path: string, usual: object, step: NrfStep): Call {
  const json = changed(usual, step);
  const text = step.flaw ? flawedJson(json, step.flaw) : JSON.stringify(json);
  return { method, path, ...bodyOf({ text, mediaType: 'application/json' }) };
}

export function tokenRequest({ nfInstanceId, nfType }: NrfPeer, members: JsonObject, step: NrfStep = {}): Call {
  const { grantType = 'client_credentials' } = step;
  const text = writeTokenForm(changed({ grant_type: grantType, nfInstanceId, nfType, ...members }, step));
  return { method: 'POST', path: TOKEN_PATH, ...bodyOf({ text, mediaType: FORM_MEDIA_TYPE }) };
}

export function producerTokenRequest(step: NrfStep, consumer: NrfPeer, nf: NrfPeer): Call {
  const { plmnList, sNssais } = consumer.profile();
  const members = {
    targetNfType: nf.nfType,
    ...(step.by === 'type' ? { targetNfSetId: nf.nfSetId } : { targetNfInstanceId: nf.nfInstanceId }),
    scope: step.scope?.join(' '),
    requesterPlmn: plmnList?.[0],
    requesterSnssaiList: sNssais,
  };
  return tokenRequest(consumer, members, step);
}

export function registration(nf: NrfPeer, step: NrfStep = {}): Call {
  const { nfServices, ...profile } = nf.profile(step.services);
  const services = step.serviceMap
    ? { nfServiceList: nfServices && Object.fromEntries(nfServices.map((one) => [one.serviceInstanceId, one])) }
    : { nfServices };
  return withJson('PUT', instancePath(nf), { ...profile, ...services }, step);
}

export const heartbeat = (nf: NrfPeer, status = 'REGISTERED'): Call =>
  patch(instancePath(nf), [{ op: 'replace', path: '/nfStatus', value: status }]);

export const update = (nf: NrfPeer, step: NrfStep): Call => patch(instancePath(nf), step.patch ?? []);

const query = (path: string, usual: object, step: NrfStep): Call =>
  bodiless('GET', `${path}?${writeDiscoveryQuery(changed(usual, step))}`.replace(/\?$/, ''));

export const retrieval = (nf: NrfPeer, step: NrfStep): Call => query(instancePath(nf), {}, step);

export const listing = (nf: NrfPeer, step: NrfStep): Call => query(INSTANCES_PATH, { 'nf-type': nf.nfType }, step);

export function discovery(step: NrfStep, consumer: NrfPeer, nf: NrfPeer): Call {
  const factors = {
    'target-nf-type': nf.nfType,
    'requester-nf-type': consumer.nfType,
    ...(step.by !== 'type' && { 'target-nf-instance-id': nf.nfInstanceId }),
  };
  return query(DISCOVERY_PATH, factors, step);
}

/** The validity is short, so that a subscription which could not be deleted ends by itself. */
export function subscription(step: NrfStep, consumer: NrfPeer, nf: NrfPeer, callback: string): Call {
  const data = {
    nfStatusNotificationUri: callback,
    reqNfType: consumer.nfType,
    reqNfInstanceId: consumer.nfInstanceId,
    subscrCond: step.by === 'type' ? { nfType: nf.nfType } : { nfInstanceId: nf.nfInstanceId },
    validityTime: timeIn(3600),
  };
  return withJson('POST', SUBSCRIPTIONS_PATH, data, step);
}

export const renewal = (path: string, step: NrfStep): Call =>
  patch(path, step.patch ?? [{ op: 'replace', path: '/validityTime', value: timeIn(7200) }]);
