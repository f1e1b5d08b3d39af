import { type ReferenceScpOptions, startReferenceScp } from '../mocks/reference/scp/server.js';
import type { Driver, Witness } from './driver.js';
import type { Lab } from './lab/lab.js';
import { ScpDriver } from './scp/driver.js';

/** The driver for the target's system. Where the target names none, it starts the reference system. */
export async function openDriver(lab: Lab, witness: Witness): Promise<Driver> {
  if (lab.target.scp) return new ScpDriver(lab, lab.target.scp, witness);
  const reference = await startReferenceScp({
    port: 0,
    nrf: lab.nrf.apiRoot,
    ...(lab.target.reference as Partial<ReferenceScpOptions>),
  });
  return new ScpDriver(lab, reference, witness, reference.stop);
}
