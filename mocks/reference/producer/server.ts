import { randomUUID } from 'node:crypto';
import type { ApiRoot } from '../../../sbi/api-root.js';
import { type HeaderLines, headerValue, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { Faults } from '../fault-kit.js';
import { NfClient } from '../nf-client.js';
import { PEER_INFO } from '../nf-client-faults.js';
import {
  CORRELATION,
  lineIf,
  operatorCall,
  ReferenceNf,
  type ReferenceOptions,
  type ReferenceSystem,
} from '../nf-kit.js';
import { compressed } from '../nrf-link.js';
import { PRODUCER_FAULTS, type ProducerFaultName } from './faults.js';
import { ALTERNATE_CHF } from './notification-faults.js';
import { Notifier } from './notifier.js';
import { styleOf } from './styles.js';
import { Udm } from './udm.js';

export interface ReferenceProducer extends ReferenceSystem {
  nfInstanceId: string;
  /** How many subscriptions and registrations it holds. */
  held(): number;
}

/** Starts a conformant UDM. Its NRF may come up later, and may be replaced at any time. */
export async function startReferenceProducer(options: ReferenceOptions & { nrf: ApiRoot }): Promise<ReferenceProducer> {
  const style = styleOf(options);
  const faults = new Faults<ProducerFaultName>(PRODUCER_FAULTS, (options.faults ?? []) as ProducerFaultName[]);
  const nf = new ReferenceNf(style.nfType, options.nrf, faults);
  const client = new NfClient(nf, style.options, faults);
  const udm = new Udm({ nf, client, style, faults });
  const notifier = new Notifier({ nf, client, style, faults }, udm.subscriptions);
  /** Another instance of its set. */
  const partnerId = randomUUID();
  const startedAt = new Date().toUTCString();
  let toRedirect: string | undefined;
  let latest: Request;

  const actions: Record<string, (supi: string) => Promise<unknown>> = {
    notify: (supi) => notifier.notify(supi),
    request: (supi) => notifier.callBack(supi),
    notifyDefault: () => notifier.notifyDefault(),
    redirect: async (supi) => {
      toRedirect = supi;
    },
  };

  function redirection({ path }: Request): Response | undefined {
    if (!toRedirect || !path.includes(toRedirect)) return undefined;
    toRedirect = undefined;
    return emptyResponse(307, [
      ['location', `http://udm-2.sbi-conform.test${path}`],
      ['3gpp-sbi-target-nf-id', `nfinst=${partnerId}`],
    ]);
  }

  function optionalHeaders(request: Request): HeaderLines {
    const source = /srcinst=([\w-]+)/.exec(headerValue(request, PEER_INFO) ?? '')?.[1];
    return [
      ...lineIf(PEER_INFO, style.options && `srcinst=${nf.nfInstanceId}${source ? `; dstinst=${source}` : ''}`),
      ...lineIf(
        '3gpp-sbi-lci',
        style.options && `Timestamp: "${startedAt}"; Load-Metric: 5%; NF-Instance: ${nf.nfInstanceId}`,
      ),
      ...lineIf(ALTERNATE_CHF, style.nfType === 'CHF' && `nfinst=${partnerId}; secondary`),
    ];
  }

  async function answer(request: Request): Promise<Response> {
    const { action = '', supi = '' } = operatorCall(request) ?? {};
    if (Object.hasOwn(actions, action))
      return Promise.resolve(actions[action]?.(supi)).then(
        () => emptyResponse(204),
        () => nf.problem(504, 'TARGET_NF_NOT_REACHABLE'),
      );
    latest = request;
    client.overloads.note(request);
    const plain = redirection(request) ?? (await udm.answer(request));
    const response = faults.has('always-compresses') ? compressed(plain) : plain;
    response.headers.push(...optionalHeaders(request));
    const echoed = faults.has('echoes-the-latest-request') ? latest : request;
    const isError = response.status >= 400;
    const echoes = style.echoes === 'always' || (style.echoes === 'on-success' && !isError);
    const added = style.addsCorrelation && !isError && /imsi-\d+/.exec(request.path)?.[0];
    response.headers.push(...lineIf(CORRELATION, echoes && (headerValue(echoed, CORRELATION) ?? added)));
    return faults.alter('toSender', isError ? faults.alter('ownError', response, { request }) : response, { request });
  }

  return {
    ...(await nf.serve(options.port, answer, () => ({
      ...client.profileMembers,
      lcHSupportInd: style.options && !faults.has('hides-load-control'),
    }))),
    nfInstanceId: nf.nfInstanceId,
    held: () => udm.subscriptions.byId.size + udm.registrations.size,
  };
}
