import type { ApiRoot } from '../../../sbi/api-root.js';
import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { Faults } from '../fault-kit.js';
import {
  CORRELATION,
  lineIf,
  operatorCall,
  ReferenceNf,
  type ReferenceOptions,
  type ReferenceSystem,
} from '../nf-kit.js';
import { PRODUCER_FAULTS, type ProducerFaultName } from './faults.js';
import { PRODUCER_STYLES, type ProducerStyle } from './styles.js';
import { Udm } from './udm.js';

export interface ReferenceProducer extends ReferenceSystem {
  /** How many subscriptions and registrations it holds. */
  held(): number;
}

/** Starts a conformant UDM. Its NRF may come up later, and may be replaced at any time. */
export async function startReferenceProducer(options: ReferenceOptions & { nrf: ApiRoot }): Promise<ReferenceProducer> {
  const style: ProducerStyle = PRODUCER_STYLES[(options.style ?? 'full') as keyof typeof PRODUCER_STYLES];
  const faults = new Faults<ProducerFaultName>(PRODUCER_FAULTS, (options.faults ?? []) as ProducerFaultName[]);
  const nf = new ReferenceNf('UDM', options.nrf, faults);
  const udm = new Udm({ nf, style, faults });
  let latest: Request;

  async function answer(request: Request): Promise<Response> {
    const { action, supi = '' } = operatorCall(request) ?? {};
    if (action === 'notify' || action === 'request') {
      const sending = action === 'notify' ? udm.subscriptions.notify(supi) : udm.subscriptions.callBack(supi);
      return sending.then(
        () => emptyResponse(204),
        () => nf.problem(504, 'TARGET_NF_NOT_REACHABLE'),
      );
    }
    latest = request;
    const response = await udm.answer(request);
    const echoed = faults.has('echoes-the-latest-request') ? latest : request;
    const isError = response.status >= 400;
    const echoes = style.echoes === 'always' || (style.echoes === 'on-success' && !isError);
    const added = style.addsCorrelation && !isError && /imsi-\d+/.exec(request.path)?.[0];
    response.headers.push(...lineIf(CORRELATION, echoes && (headerValue(echoed, CORRELATION) ?? added)));
    return faults.alter('toSender', isError ? faults.alter('ownError', response, { request }) : response, { request });
  }

  return {
    ...(await nf.serve(options.port, answer)),
    held: () => udm.subscriptions.byId.size + udm.registrations.size,
  };
}
