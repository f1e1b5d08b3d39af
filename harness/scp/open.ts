import { type ReferenceScpOptions, startReferenceScp } from '../../mocks/reference/scp/server.js';
import type { Driver, Witness } from '../driver.js';
import type { Lab } from '../lab/lab.js';
import { ScpDriver } from './driver.js';

/** The driver for the target's SCP. Where the target names none, it starts the reference SCP. */
export async function openScp(lab: Lab, witness: Witness): Promise<Driver> {
  if (lab.target.scp) return new ScpDriver(lab, lab.target.scp, witness);
  const behaviour = lab.target.reference as Partial<ReferenceScpOptions>;
  const reference = await startReferenceScp({ port: 0, nrf: lab.nrf.apiRoot, ...behaviour });
  return new ScpDriver(lab, reference, witness, reference.stop);
}
