import { once } from 'node:events';
import { Argument, type Command } from 'commander';
import { causeOf, requireKnown, UsageError } from '../harness/errors.js';
import { checkedApiRoot } from '../harness/target/target.js';
import { SCP_FAULTS, type ScpFaultName } from '../mocks/reference/scp/faults.js';
import { startReferenceScp } from '../mocks/reference/scp/server.js';
import { SCP_STYLES, type ScpStyleName } from '../mocks/reference/scp/styles.js';
import { apiRootUri } from '../sbi/api-root.js';
import { interruption, print, repeated, wholeNumber } from './common.js';
import { addScpFlags, type ScpFlags, scpOptions } from './reference-scp.js';

interface ReferenceFlags extends ScpFlags {
  port: number;
  nrf?: string;
  fault?: string[];
  style: string;
}

async function referenceCommand(_role: string, flags: ReferenceFlags): Promise<void> {
  const style = requireKnown('style', flags.style, Object.keys(SCP_STYLES) as ScpStyleName[]);
  const faults = (flags.fault ?? []).map((name) =>
    requireKnown('fault', name, Object.keys(SCP_FAULTS) as ScpFaultName[]),
  );
  if (flags.nrf === undefined)
    throw new UsageError('The reference SCP needs its NRF. Add --nrf http://127.0.0.1:PORT.');
  const nrf = checkedApiRoot(flags.nrf);
  const signal = interruption();
  const scp = await startReferenceScp({ port: flags.port, nrf, style, faults, ...scpOptions(flags) }).catch((error) => {
    throw new UsageError(`Cannot listen on port ${flags.port}: ${causeOf(error)}. Choose another with --port.`);
  });
  print(
    `The reference SCP (style ${style}, faults: ${faults.join(', ') || 'none'}) is listening on ${apiRootUri(scp.apiRoot)}`,
  );
  if (!signal.aborted) await once(signal, 'abort');
  await scp.stop();
}

export function addReferenceCommand(program: Command): void {
  const command = program
    .command('reference')
    .description('start a conformant reference system, with seeded faults if asked')
    .addArgument(new Argument('<role>').choices(['scp']))
    .requiredOption('--port <n>', 'the port to listen on; 0 takes a free one', wholeNumber(0, 65535))
    .option('--nrf <url>', 'the apiRoot of its NRF, which may start later')
    .option('--fault <name>', 'switch on a fault (repeatable)', repeated)
    .option('--style <name>', 'which conformant style to behave in', 'full')
    .action(referenceCommand);
  addScpFlags(command);
}
