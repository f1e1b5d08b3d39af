import { createSocket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { parse } from 'yaml';
import { causeOf, requireKnown, UsageError } from '../harness/errors.js';
import { CLOSED_PORTS, OPEN_PORTS } from '../harness/lab/ports.js';
import { tlsOf } from '../harness/lab/tls.js';
import { checkedApiRoot } from '../harness/target/api-root.js';
import { type StarterAnswers, starterTarget } from '../harness/target/starter.js';
import { resolveTarget } from '../harness/target/target.js';
import { builtInCatalogue } from '../harness/vectors/catalogue.js';
import { commandLine } from '../reports/wording.js';
import { type ApiRoot, hostOf, portOf } from '../sbi/api-root.js';
import { portNumber, print, repeated } from './common.js';
import { Questions } from './questions.js';
import { setupLines } from './setup-lines.js';

type InitFlags = Partial<Omit<StarterAnswers, 'claims'>> & { claim?: string[]; force?: boolean };

const DEFAULT_NRF_PORT = 7778;

/** This host's address on the way to the SCP. Connecting a UDP socket picks the route, and sends nothing. */
async function addressTowards(scp: ApiRoot): Promise<string | undefined> {
  const found = await lookup(hostOf(scp)).catch(() => undefined);
  if (!found) return undefined;
  const socket = createSocket(found.family === 6 ? 'udp6' : 'udp4');
  socket.connect(portOf(scp), found.address);
  const address = await once(socket, 'connect').then(
    () => socket.address().address,
    () => undefined,
  );
  socket.close();
  return address;
}

async function answersFrom(flags: InitFlags, questions: Questions): Promise<StarterAnswers> {
  const checkedUrl = (url: string): string => checkedApiRoot(url) && url.trim();
  const scp = flags.scp ?? (await questions.ask("The SCP's URL", '--scp URL', undefined, checkedUrl));
  const root = checkedApiRoot(scp);
  const usualPort = portOf(root) === DEFAULT_NRF_PORT ? DEFAULT_NRF_PORT + 1 : DEFAULT_NRF_PORT;
  const nrfPort =
    flags.nrfPort ?? (await questions.ask('The port for the mock NRF', '--nrf-port N', String(usualPort), portNumber));
  const advertise =
    flags.advertise ??
    (await questions.ask(
      'The address at which the SCP reaches this host',
      '--advertise HOST',
      await addressTowards(root),
      String,
    ));
  const tls = flags.tls ?? flags.mutual ?? (await questions.confirm('Use TLS', scp.startsWith('https')));
  const mutual = flags.mutual ?? (tls && (await questions.confirm('Demand a client certificate from the SCP', false)));
  const clashes = portOf(root) > nrfPort && portOf(root) <= nrfPort + OPEN_PORTS + CLOSED_PORTS;
  const firstPort = flags.firstPort ?? (clashes ? portOf(root) : nrfPort) + 1;
  const claims = (flags.claim ?? []).map((claim) => requireKnown('capability', claim, builtInCatalogue().claimable()));
  return { scp, nrfPort, firstPort, advertise, bind: flags.bind, tls, mutual, claims };
}

async function initCommand(file: string, flags: InitFlags): Promise<void> {
  if (existsSync(file) && !flags.force)
    throw new UsageError(`${file} already exists. Name another file, or add --force to replace it.`);
  const questions = new Questions(flags.scp === undefined && process.stdin.isTTY);
  const text = starterTarget(await answersFrom(flags, questions).finally(() => questions.close()));
  const target = resolveTarget(parse(text), dirname(file));
  try {
    writeFileSync(file, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${causeOf(error)}. Check its folder.`);
  }
  print(`Wrote ${file}.`, '', ...setupLines(target, await tlsOf(target)), '', 'Then:');
  print(...['doctor', 'run'].map((command) => `  ${commandLine(command, '--target', file)}`));
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a target file for an SCP, from flags or by questions, and say what to set on the SCP')
    .argument('[file]', 'the file to write', 'target.yaml')
    .option('--scp <url>', "the SCP's apiRoot; without it, a terminal is asked")
    .option('--nrf-port <n>', `the port of the mock NRF (default: ${DEFAULT_NRF_PORT})`, portNumber)
    .option('--first-port <n>', "the first of the mock NFs' ports (default: after the NRF's)", portNumber)
    .option('--advertise <host>', 'the address at which the SCP reaches this host (default: found from the route)')
    .option('--bind <address>', 'the address that the mocks listen on, if it differs')
    .option('--tls', 'use TLS, with a generated CA (default: when the URL is https)')
    .option('--mutual', 'use TLS, and demand a client certificate from the SCP')
    .option('--claim <name>', 'claim a capability (repeatable)', repeated)
    .option('--force', 'replace the file')
    .action(initCommand);
}
