import { once } from 'node:events';
import type { Command } from 'commander';
import { Lab } from '../harness/lab/lab.js';
import { installStandingPeers } from '../harness/scp/standing.js';
import { systemHostsOf } from '../harness/target/target.js';
import { apiRootUri } from '../sbi/api-root.js';
import { printable } from '../sbi/headers/index.js';
import { interruption, print } from './common.js';
import { setupLines } from './setup-lines.js';
import { addTargetFlags, type TargetFlags } from './target-flags.js';
import { targetOf } from './target-of.js';

async function mocksCommand(flags: TargetFlags): Promise<void> {
  const target = targetOf(flags);
  const signal = interruption();
  const lab = await Lab.start(target);
  try {
    lab.systemHosts = systemHostsOf(target);
    const { peers, supi } = await installStandingPeers(lab);
    const nrfPort = Number(new URL(lab.nrf.apiRoot.origin).port);
    print(...setupLines({ ...target, lab: { ...target.lab, nrfPort } }, lab.tls), `Registered, and serving ${supi}:`);
    for (const { name, nfType, nfInstanceId, nfSetId, apiRoot, services } of peers) {
      print(
        printable(
          `  ${name.padEnd(8)} ${nfType} ${nfInstanceId} ${nfSetId} ${apiRootUri(apiRoot)} ${services.join(' ')}`,
        ),
      );
    }
    print(
      `The mock NRF is listening on ${apiRootUri(lab.nrf.apiRoot)} until Ctrl-C. Stop it before a run, which takes the same ports.`,
    );
    lab.watcher = ({ time, to, request, response }) => {
      print(
        printable(
          `${new Date(time).toISOString().slice(11, 23)} ${to.padEnd(8)} ${request.method} ${request.path} -> ${response?.status}`,
        ),
      );
      lab.takeBackground();
    };
    if (!signal.aborted) await once(signal, 'abort');
  } finally {
    await lab.stop();
  }
}

export function addMocksCommand(program: Command): void {
  addTargetFlags(
    program.command('mocks').description('keep the mock NRF and NFs up, and print the requests that they get'),
  ).action(mocksCommand);
}
