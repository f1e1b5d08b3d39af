import { NEXT_HOP_DOMAIN } from '../../mocks/reference/scp/next-hop.js';
import { type ReferenceScpOptions, startReferenceScp } from '../../mocks/reference/scp/server.js';
import { type ApiRoot, apiRootAt } from '../../sbi/api-root.js';
import type { Driver, Witness } from '../driver.js';
import type { Lab } from '../lab/lab.js';
import type { NextHop } from './cast.js';
import { ScpDriver } from './driver.js';

async function openNextHop(lab: Lab, port: number, leadsTo: ApiRoot): Promise<NextHop> {
  return { listensAt: await lab.openPort(port, 'The mock next-hop SCP', 'Choose another scp.nextHop.port.'), leadsTo };
}

/** The driver for the target's SCP. Where the target names none, it starts the reference SCP. */
export async function openScp(lab: Lab, witness: Witness): Promise<Driver> {
  const { scp } = lab.target;
  if (scp) {
    const hop = scp.nextHop && (await openNextHop(lab, scp.nextHop.port, scp.nextHop.apiRoot));
    return new ScpDriver(lab, { ...scp, hop }, witness);
  }
  const hop = await openNextHop(lab, 0, apiRootAt('http', `nf.${NEXT_HOP_DOMAIN}`, 8080, '/remote'));
  const behaviour = lab.target.reference as Partial<ReferenceScpOptions>;
  const reference = await startReferenceScp({
    port: 0,
    prefix: '/scp/one',
    nrf: lab.nrf.apiRoot,
    nextHop: hop.listensAt,
    ...behaviour,
  });
  return new ScpDriver(lab, { ...reference, hop }, witness, reference.stop);
}
