import { type Command, Option } from 'commander';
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

export function targetArguments({ target, scp, nrfPort }: TargetFlags): string[] {
  const flags = { '--target': target, '--scp': scp, '--nrf-port': nrfPort };
  return Object.entries(flags).flatMap(([flag, value]) => (value === undefined ? [] : [flag, String(value)]));
}
