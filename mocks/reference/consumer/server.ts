import { randomUUID } from 'node:crypto';
import type { ApiRoot } from '../../../sbi/api-root.js';
import type { JsonObject } from '../../../sbi/json.js';
import type { Request, Response } from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { Faults } from '../fault-kit.js';
import { NfClient } from '../nf-client.js';
import { operatorCall, ReferenceNf, type ReferenceOptions, type ReferenceSystem } from '../nf-kit.js';
import { Amf } from './amf.js';
import { CONSUMER_FAULTS, type ConsumerFaultName } from './faults.js';
import { udmCalls } from './operations.js';
import { styleOf } from './styles.js';

export interface ReferenceConsumer extends ReferenceSystem {
  /** How many contexts it holds. */
  held(): number;
}

/** Starts a conformant AMF, which finds its SCP, or its producers, in the NRF. Both may come up later. */
export async function startReferenceConsumer(options: ReferenceOptions & { nrf: ApiRoot }): Promise<ReferenceConsumer> {
  const faults = new Faults<ConsumerFaultName>(CONSUMER_FAULTS, (options.faults ?? []) as ConsumerFaultName[]);
  const nf = new ReferenceNf('AMF', options.nrf, faults);
  const style = styleOf(options);
  const client = new NfClient(nf, style.options, faults);
  const amf = new Amf(nf, client, style, faults);

  /** Each call names another backup AMF. */
  function defaultSubscriptions(): JsonObject {
    const binding = `bl=nf-instance; nfinst=${nf.nfInstanceId}; backupamfinst=${randomUUID()}`;
    const callbackUri = `${nf.apiRoot.origin}/callbacks/restoration`;
    return {
      defaultNotificationSubscriptions: [
        { notificationType: 'DATA_RESTORATION_NOTIFICATION', callbackUri, ...(style.binding && { binding }) },
      ],
    };
  }

  async function rebind(): Promise<Response> {
    if (!faults.has('keeps-registered-binding')) await nf.updateProfile(defaultSubscriptions());
    return emptyResponse(204);
  }

  function answer(request: Request): Response | Promise<Response> {
    const { action = '', supi = '' } = operatorCall(request) ?? {};
    if (action === 'rebind') return rebind();
    const call = udmCalls(supi, nf).get(action);
    if (call) return amf.call(call, supi).catch(() => nf.problem(504, 'TARGET_NF_NOT_REACHABLE'));
    const response = amf.notified(request);
    return response.status >= 400 ? faults.alter('ownError', response, { request }) : response;
  }

  return {
    ...(await nf.serve(options.port, answer, () => ({ ...client.profileMembers, ...defaultSubscriptions() }))),
    held: () => amf.contexts.byKey.size,
  };
}
