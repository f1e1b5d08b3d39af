import { UsageError } from '../harness/errors.js';
import { readTarget, resolveTarget, type Target } from '../harness/target/target.js';
import type { TargetFlags } from './target-flags.js';

export function targetOf({ target: file, scp, nrfPort }: TargetFlags): Target {
  const target = file === undefined ? resolveTarget(scp === undefined ? {} : { scp: { url: scp } }) : readTarget(file);
  if (nrfPort) target.lab.nrfPort = nrfPort;
  if (target.scp && !target.scp.command && !target.scp.container && !target.lab.nrfPort) {
    const where = file === undefined ? 'with --nrf-port' : `as lab.nrfPort in ${file}, or with --nrf-port`;
    throw new UsageError(`The suite plays the SCP's NRF. Give the port at which the SCP expects it, ${where}.`);
  }
  const { consumer, lab } = target;
  if (consumer && !consumer.scpPort && !lab.nrfPort) {
    throw new UsageError(
      `The suite plays the consumer's SCP. In ${file}, give its port as consumer.scpPort, or lab.nrfPort if the consumer finds its SCP in the NRF.`,
    );
  }
  return target;
}
