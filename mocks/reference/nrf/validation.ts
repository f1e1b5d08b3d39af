// The mock NRF makes the best of a flawed request. A conformant one refuses it (TS 29.500 5.2.7.2).

import type { Operation } from 'fast-json-patch';
import { hasRepeatedMember, rootOf } from '../../../sbi/body.js';
import { checkDiscoveryQuery } from '../../../sbi/discovery.js';
import { type JsonObject, parseJson } from '../../../sbi/json.js';
import { mediaType, pathAndQuery, type Request } from '../../../sbi/message.js';
import { hasKnownCoding } from '../../../sbi/schemas/content.js';
import { checkSchema } from '../../../sbi/schemas/index.js';
import { checkPatch } from '../../../sbi/schemas/patch.js';
import { malformed, patched, Refusal } from '../../nrf/content.js';
import type { Nrf } from '../../nrf/nrf.js';
import { hasTooManyLeaves, isTooDeep } from '../json-limits.js';
import type { NrfFaults } from './faults.js';
import { isDiscovery, isRegistration, isSubscription, isUpdate, queryOf, read } from './kit.js';
import type { NrfStyle } from './styles.js';

const METHODS = ['GET', 'PUT', 'POST', 'PATCH', 'DELETE', 'OPTIONS'];
const JSON_PATCH = 'application/json-patch+json';

function checkEnvelope(request: Request, faults: NrfFaults): Refusal | undefined {
  const { method } = request;
  if (!METHODS.includes(method) && !faults.has('unknown-method-is-405')) return new Refusal(501, {});
  if (!isRegistration(request) && !isSubscription(request) && !['PATCH', 'DELETE'].includes(method)) return undefined;
  const invalidParams = [...queryOf(request).keys()].map((name) => ({ param: `query ${name}` }));
  if (invalidParams.length > 0 && !faults.has('ignores-unknown-parameters'))
    return new Refusal(400, { cause: 'INVALID_QUERY_PARAM', invalidParams });
  if (method === 'DELETE' || mediaType(request) === (method === 'PATCH' ? JSON_PATCH : 'application/json'))
    return undefined;
  if (faults.has('ignores-media-type')) return undefined;
  return new Refusal(415, {}, method === 'PATCH' ? [['accept-patch', JSON_PATCH]] : []);
}

function checkType(type: 'NFProfile' | 'SubscriptionData', content: unknown): Refusal | undefined {
  const [problem] = checkSchema(type, content);
  return problem ? malformed(problem) : undefined;
}

async function checkPatched(request: Request, content: unknown, registry: Nrf): Promise<Refusal | undefined> {
  const profile = await read(registry, pathAndQuery(request).path);
  const result = profile && checkPatch(content).length === 0 && patched(profile, content as Operation[]);
  return result && !(result instanceof Refusal) ? checkType('NFProfile', result as JsonObject) : undefined;
}

function checkQuery(request: Request): Refusal | undefined {
  const query = queryOf(request);
  // The registry names a missing parameter itself.
  if (!query.has('target-nf-type') || !query.has('requester-nf-type')) return undefined;
  const [problem] = checkDiscoveryQuery(pathAndQuery(request).query);
  return problem ? malformed(problem) : undefined;
}

export async function checkRequest(
  request: Request,
  registry: Nrf,
  style: NrfStyle,
  faults: NrfFaults,
): Promise<Refusal | undefined> {
  const refusal = checkEnvelope(request, faults);
  if (refusal || !hasKnownCoding(request) || faults.has('validates-nothing')) return refusal;
  if (isDiscovery(request)) return checkQuery(request);
  const text = rootOf(request).toString();
  const content = parseJson(text);
  if (isUpdate(request)) return checkPatched(request, content, registry);
  if (!isRegistration(request) && !isSubscription(request)) return undefined;
  if (content !== undefined && hasRepeatedMember(Buffer.from(text))) return malformed('A member is repeated.');
  if (!style.plain && (isTooDeep(content) || hasTooManyLeaves(content)))
    return malformed('The content is too deep or has too many leaves.');
  return checkType(isRegistration(request) ? 'NFProfile' : 'SubscriptionData', content);
}
