import { writeDiscoveryQuery } from '../../../sbi/discovery.js';
import type { JsonObject } from '../../../sbi/json.js';
import type { HeaderLines, Request, Response } from '../../../sbi/message.js';
import { type NfProfile, type NfService, servicesOf } from '../../../sbi/profile.js';
import { jsonResponse, problemResponse } from '../../../sbi/responses.js';
import { checkTokenRequest, tokenFormOf } from '../../../sbi/token-form.js';
import { scopesOf } from '../../../sbi/tokens.js';
import { DISCOVERY_PATH, INSTANCES_PATH, type Nrf } from '../../nrf/nrf.js';
import { narrowingClaims, TOKEN_LIFETIME_SECONDS } from '../../nrf/token-endpoint.js';
import type { NrfFaults } from './faults.js';
import { read } from './kit.js';
import type { NrfStyle } from './styles.js';

const OWN_SERVICES = ['nnrf-nfm', 'nnrf-disc'];

const notCacheable = (): HeaderLines => [
  ['cache-control', 'no-store'],
  ['pragma', 'no-cache'],
];

async function producersOf(form: JsonObject, registry: Nrf): Promise<NfProfile[]> {
  const query = writeDiscoveryQuery({
    'requester-nf-type': form.nfType,
    'target-nf-type': form.targetNfType,
    'target-nf-set-id': form.targetNfSetId,
  });
  const found = form.targetNfInstanceId
    ? [await read(registry, `${INSTANCES_PATH}/${form.targetNfInstanceId}`)]
    : (await read(registry, `${DISCOVERY_PATH}?${query}`))?.nfInstances;
  return (Array.isArray(found) ? found : []).filter(Boolean);
}

/** TS 29.510 6.1.6.2.3, NOTE 5 and NOTE 11. */
function allowedScopes(profile: NfProfile, service: NfService, consumer: JsonObject, faults: NrfFaults): string[] {
  const nfType = String(consumer.nfType);
  const allowedTypes =
    service.allowedNfTypes ?? (faults.has('ignores-profile-level-types') ? undefined : profile.allowedNfTypes);
  if (allowedTypes?.includes(nfType) === false) return [];
  const { allowedOperationsPerNfType: byType, allowedOperationsPerNfInstance: byInstance } = service;
  if (!byType && !byInstance) return [service.serviceName];
  const own = faults.has('ignores-instance-scopes') ? undefined : byInstance?.[String(consumer.nfInstanceId)];
  return own && service.allowedOperationsPerNfInstanceOverrides ? own : [...(own ?? []), ...(byType?.[nfType] ?? [])];
}

/** Grants what the registered profiles allow. */
export async function answerByProfiles(
  request: Request,
  registry: Nrf,
  style: NrfStyle,
  faults: NrfFaults,
): Promise<Response> {
  const refuse = (error: string): Response =>
    jsonResponse(400, { error }, [...notCacheable(), ['server', `NRF-${registry.nfInstanceId}`]]);
  const form = tokenFormOf(request);
  if (form.grant_type !== undefined && form.grant_type !== 'client_credentials')
    return refuse('unsupported_grant_type');
  if (style.terse && form.grant_type && form.nfInstanceId === undefined) {
    const problem = { cause: 'MISSING_PARAMETER', invalidParams: [{ param: 'nfInstanceId' }] };
    return problemResponse(403, problem, [['server', `NRF-${registry.nfInstanceId}`]]);
  }
  if (style.terse && form.scope === undefined) return refuse('invalid_scope');
  if (checkTokenRequest(request).length > 0) return refuse('invalid_request');
  const consumer = await read(registry, `${INSTANCES_PATH}/${form.nfInstanceId}`);
  if (!consumer) return refuse('invalid_client');
  const allowed =
    form.targetNfType === 'NRF'
      ? OWN_SERVICES.filter(() => !faults.has('no-tokens-for-itself'))
      : (await producersOf(form, registry)).flatMap((profile) =>
          servicesOf(profile).flatMap((service) => allowedScopes(profile, service, consumer, faults)),
        );
  const requested = scopesOf(form.scope);
  const granted = requested.filter((scope) => allowed.includes(scope) || faults.has('grants-everything'));
  const isWhole = granted.length === requested.length;
  if (granted.length === 0 || (faults.has('all-or-nothing') && !isWhole))
    return refuse(style.terse ? 'unauthorized_client' : 'invalid_scope');
  if (faults.has('adds-a-scope')) granted.push('nudm-ee');
  const signed = faults.has('token-has-requested-scope') ? requested : granted;
  const byType = form.targetNfType !== undefined && (style.terse || !form.targetNfInstanceId);
  const instance = String(form.targetNfInstanceId);
  const token = await registry.signer.sign({
    iss: faults.has('issuer-is-the-consumer') ? String(form.nfInstanceId) : registry.nfInstanceId,
    sub: faults.has('token-names-the-nrf') ? registry.nfInstanceId : String(form.nfInstanceId),
    aud: byType ? String(form.targetNfType) : faults.has('audience-is-a-bare-id') ? instance : [instance],
    scope: (style.terse ? signed.toReversed() : signed).join(' '),
    exp: (faults.has('expiry-is-a-duration') ? 0 : Math.ceil(Date.now() / 1000)) + TOKEN_LIFETIME_SECONDS,
    ...narrowingClaims(form),
    ...(faults.has('token-for-another-set') && { producerNfSetId: 'set1.udmset.5gc.mnc999.mcc999' }),
  });
  const scope = style.terse && isWhole ? undefined : granted.join(' ');
  return jsonResponse(
    200,
    { access_token: token, token_type: 'Bearer', expires_in: TOKEN_LIFETIME_SECONDS, scope },
    notCacheable(),
  );
}
