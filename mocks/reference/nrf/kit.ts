// What the reference NRF's parts and faults share.
import { jsonOf } from '../../../sbi/body.js';
import type { JsonObject } from '../../../sbi/json.js';
import { NO_BODY, pathAndQuery, type Request } from '../../../sbi/message.js';
import { DISCOVERY_PATH, INSTANCES_PATH, type Nrf, SUBSCRIPTIONS_PATH } from '../../nrf/nrf.js';

const isAt =
  (method: string, path: string) =>
  (request: Request): boolean =>
    request.method === method && new RegExp(`^${path}$`).test(pathAndQuery(request).path);

export const isRegistration = isAt('PUT', `${INSTANCES_PATH}/[^/]+`);
export const isUpdate = isAt('PATCH', `${INSTANCES_PATH}/[^/]+`);
export const isRetrieval = isAt('GET', `${INSTANCES_PATH}/[^/]+`);
export const isListing = isAt('GET', INSTANCES_PATH);
export const isDiscovery = isAt('GET', DISCOVERY_PATH);
export const isSubscription = isAt('POST', SUBSCRIPTIONS_PATH);
export const isRenewal = isAt('PATCH', `${SUBSCRIPTIONS_PATH}/[^/]+`);

export const queryOf = (request: Request): URLSearchParams => new URLSearchParams(pathAndQuery(request).query);

export function withoutParameters(request: Request, isUnwanted: (name: string) => boolean): Request {
  const { path, query } = pathAndQuery(request);
  return {
    ...request,
    path: `${path}?${query
      .split('&')
      .filter((field) => !isUnwanted(field.replace(/=.*/, '')))
      .join('&')}`,
  };
}

export function withJson(request: Request, content: unknown): Request {
  const headers = request.headers.filter(([name]) => name !== 'content-encoding');
  return { ...request, headers, body: Buffer.from(JSON.stringify(content)) };
}

export const without = (content: JsonObject, ...names: string[]): JsonObject =>
  Object.fromEntries(Object.entries(content).filter(([name]) => !names.includes(name)));

export const inner = (method: string, path: string): Request => ({
  method,
  authority: '',
  path,
  headers: [],
  body: NO_BODY,
});

/** Reads the registry from inside, past every check. */
export async function read(registry: Nrf, path: string): Promise<JsonObject | undefined> {
  const response = await registry.answer(inner('GET', path));
  return response.status === 200 ? jsonOf(response) : undefined;
}
