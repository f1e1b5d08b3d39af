import { once } from 'node:events';
import { Argument, type Command } from 'commander';
import { causeOf, requireKnown, UsageError } from '../harness/errors.js';
import type { Role } from '../harness/role-names.js';
import { checkedApiRoot } from '../harness/target/api-root.js';
import { REFERENCES } from '../mocks/reference/index.js';
import { apiRootUri } from '../sbi/api-root.js';
import { interruption, print, repeated, wholeNumber } from './common.js';
import { addScpFlags, type ScpFlags, scpOptions } from './reference-scp.js';

interface ReferenceFlags extends ScpFlags {
  port: number;
  nrf?: string;
  fault?: string[];
  style: string;
}

async function referenceCommand(role: Role, flags: ReferenceFlags): Promise<void> {
  const reference = REFERENCES[role];
  const name = `The reference ${reference.label}`;
  const style = requireKnown('style', flags.style, Object.keys(reference.styles));
  const faults = (flags.fault ?? []).map((fault) => requireKnown('fault', fault, Object.keys(reference.faults)));
  if (reference.needsNrf && flags.nrf === undefined) {
    throw new UsageError(`${name} needs its NRF. Add --nrf http://127.0.0.1:PORT.`);
  }
  const { port: _port, nrf: _nrf, fault: _fault, style: _style, ...scpFlags } = flags;
  if (role !== 'scp' && Object.keys(scpFlags).length > 0)
    throw new UsageError(`${name} takes only --port, --nrf, --fault and --style.`);
  const nrf = flags.nrf === undefined ? undefined : checkedApiRoot(flags.nrf);
  const signal = interruption();
  const options = { port: flags.port, nrf, style, faults, ...scpOptions(flags) };
  const system = await reference.start(options).catch((error) => {
    throw new UsageError(`Cannot listen on port ${flags.port}: ${causeOf(error)}. Choose another with --port.`);
  });
  print(
    `${name} (style ${style}, faults: ${faults.join(', ') || 'none'}) is listening on ${apiRootUri(system.apiRoot)}`,
  );
  if (!signal.aborted) await once(signal, 'abort');
  await system.stop();
}

export function addReferenceCommand(program: Command): void {
  const command = program
    .command('reference')
    .description('start a conformant reference system, with seeded faults if asked')
    .addArgument(new Argument('<role>').choices(Object.keys(REFERENCES)))
    .requiredOption('--port <n>', 'the port to listen on; 0 takes a free one', wholeNumber(0, 65535))
    .option('--nrf <url>', 'the apiRoot of its NRF, which may start later (not for the role nrf)')
    .option('--fault <name>', 'switch on a fault (repeatable)', repeated)
    .option('--style <name>', 'which conformant style to behave in', 'full')
    .action(referenceCommand);
  addScpFlags(command);
}
