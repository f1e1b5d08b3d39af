import { type Command, Option } from 'commander';
import { UsageError } from '../harness/errors.js';
import { readTarget, resolveTarget, type Target } from '../harness/target/target.js';
import { portNumber } from './common.js';

export interface TargetFlags {
  target?: string;
  scp?: string;
  nrfPort?: number;
}

export function addTargetFlags(command: Command): Command {
  return command
    .addOption(new Option('--target <file>', 'the target file that describes the system').conflicts('scp'))
    .option('--scp <url>', 'the apiRoot of an SCP on this host')
    .option('--nrf-port <n>', 'the port of the mock NRF, which the system must be set up to use', portNumber);
}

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

export function targetArguments({ target, scp, nrfPort }: TargetFlags): string[] {
  const flags = { '--target': target, '--scp': scp, '--nrf-port': nrfPort };
  return Object.entries(flags).flatMap(([flag, value]) => (value === undefined ? [] : [flag, String(value)]));
}
