import { once } from 'node:events';
import type { Command } from 'commander';
import { flawsOf } from '../harness/judge/rules/nrf-rules.js';
import { Lab } from '../harness/lab/lab.js';
import { installIdlePeers } from '../harness/roles/scp/answers.js';
import { signerFor } from '../harness/target/signing-key.js';
import { systemHostsOf } from '../harness/target/target.js';
import { apiRootUri } from '../sbi/api-root.js';
import { printable } from '../sbi/headers/index.js';
import { interruption, print } from './common.js';
import { keyLogLines } from './key-log.js';
import { setupLines } from './setup-lines.js';
import { addTargetFlags, type TargetFlags } from './target-flags.js';
import { targetOf } from './target-of.js';

async function mocksCommand(flags: TargetFlags): Promise<void> {
  const target = targetOf(flags);
  print(...keyLogLines());
  const signal = interruption();
  const lab = await Lab.start(target, signerFor(target.lab.signingKey));
  try {
    lab.systemHosts = systemHostsOf(target);
    const { peers, ids } = await installIdlePeers(lab);
    const nrfPort = Number(new URL(lab.nrf.apiRoot.origin).port);
    print(
      ...setupLines({ ...target, lab: { ...target.lab, nrfPort } }, lab.tls),
      `Registered, and serving ${ids.supi()}:`,
    );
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
    lab.watcher = (exchange) => {
      const { time, to, request, response } = exchange;
      print(
        printable(
          `${new Date(time).toISOString().slice(11, 23)} ${to.padEnd(8)} ${request.method} ${request.path} -> ${response?.status}`,
        ),
      );
      for (const flaw of flawsOf(exchange)) print(printable(`  flaw: ${flaw}`));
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
