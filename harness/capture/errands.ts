// Which request made an SCP turn to the NRF.
import { parseDiscoveryQuery } from '../../sbi/discovery.js';
import { headerValue, pathAndQuery } from '../../sbi/message.js';
import { tokenFormOf } from '../../sbi/token-form.js';
import { scopesOf } from '../../sbi/tokens.js';
import type { Leg } from './leg.js';

function fitTest({ request: { message }, shape }: Leg): (waiting: Leg) => boolean {
  const header = ({ request }: Leg, name: string): string | undefined =>
    headerValue(request.message, `3gpp-sbi-${name}`)?.trim();
  if (!shape.path.endsWith('/token')) {
    const wanted = parseDiscoveryQuery(pathAndQuery(message).query)['target-nf-type'];
    // A request that names its target needs no discovery, so one at that time may be the SCP's own.
    return (waiting) => header(waiting, 'discovery-target-nf-type') === wanted && waiting.shape.named === undefined;
  }
  const form = tokenFormOf(message);
  const asked = scopesOf(form.scope);
  return (waiting) => {
    const consumer = header(waiting, 'discovery-requester-nf-instance-id')?.toLowerCase();
    const scopes = [waiting.shape.api?.service, ...scopesOf(header(waiting, 'other-access-scopes'))];
    return consumer === String(form.nfInstanceId).toLowerCase() && asked.some((scope) => scopes.includes(scope));
  };
}

/** The requests at this server that may have caused it. */
export function causesOf(errand: Leg, address: string): Leg[] {
  const waiting = errand.waiting?.filter(({ link }) => link.server.address === address) ?? [];
  return waiting.length > 0 && errand.request.isWhole ? waiting.filter(fitTest(errand)) : waiting;
}
