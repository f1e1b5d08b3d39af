import type { JsonObject } from '../../../sbi/json.js';
import { PLMN, type ReferenceNf } from '../nf-kit.js';

export interface UdmCall {
  method: string;
  scopes: [service: string, operation: string];
  /** Absent for a call on the created resource. */
  path?: string;
  /** The context that it creates or acts on. */
  context?: string;
  ends?: boolean;
  /** It takes the place of a context at another producer. */
  moves?: boolean;
  isOnBehalf?: boolean;
  body?: JsonObject;
}

export const subscriptionKey = (supi: string): string => `subscription ${supi}`;

/** What the reference AMF sends a UDM for each of the operator's actions. */
export function udmCalls(supi: string, { nfInstanceId, apiRoot }: ReferenceNf): Map<string, UdmCall> {
  const callback = `${apiRoot.origin}/callbacks/${supi}`;
  const guami = { plmnId: PLMN, amfId: '010041' };
  const amData = `/nudm-sdm/v2/${supi}/am-data`;
  const registration: Omit<UdmCall, 'method'> = {
    scopes: ['nudm-uecm', 'nudm-uecm:amf-registration:write'],
    context: `registration ${supi}`,
  };
  const subscription: Omit<UdmCall, 'method'> = {
    scopes: ['nudm-sdm', 'nudm-sdm:sdm-subscriptions:modify'],
    context: subscriptionKey(supi),
  };
  const subscribe: UdmCall = {
    ...subscription,
    method: 'POST',
    path: `/nudm-sdm/v2/${supi}/sdm-subscriptions`,
    scopes: ['nudm-sdm', 'nudm-sdm:sdm-subscriptions:create'],
    body: { nfInstanceId, callbackReference: `${callback}/sdm`, monitoredResourceUris: [amData] },
  };
  return new Map<string, UdmCall>([
    ['read', { method: 'GET', path: amData, scopes: ['nudm-sdm', 'nudm-sdm:am-data:read'] }],
    [
      'create',
      {
        ...registration,
        method: 'PUT',
        path: `/nudm-uecm/v1/${supi}/registrations/amf-3gpp-access`,
        body: { amfInstanceId: nfInstanceId, deregCallbackUri: `${callback}/deregistration`, guami, ratType: 'NR' },
      },
    ],
    ['delete', { ...registration, method: 'PATCH', ends: true, body: { guami, purgeFlag: true } }],
    ['subscribe', subscribe],
    ['move', { ...subscribe, moves: true }],
    ['subscribeOnBehalf', { ...subscribe, isOnBehalf: true }],
    ['update', { ...subscription, method: 'PATCH', body: { monitoredResourceUris: [amData] } }],
    ['unsubscribe', { ...subscription, method: 'DELETE', ends: true }],
  ]);
}
