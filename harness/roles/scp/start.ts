import { NEXT_HOP_DOMAIN } from '../../../mocks/reference/scp/next-hop.js';
import { type ReferenceScpOptions, startReferenceScp } from '../../../mocks/reference/scp/server.js';
import { type ApiRoot, apiRootAt, hostOf } from '../../../sbi/api-root.js';
import type { Lab } from '../../lab/lab.js';
import { launchCommand } from '../../target/launch/command.js';
import { launchContainer } from '../../target/launch/container.js';
import type { Launched } from '../../target/launch/launch.js';
import type { ScpTarget } from '../../target/scp.js';
import type { Scp } from './actions.js';
import type { NextHop } from './peers.js';

export interface RunningScp extends Scp, Partial<Pick<Launched, 'log' | 'hosts' | 'stop'>> {}

async function openNextHop(lab: Lab, port: number, leadsTo: ApiRoot): Promise<NextHop> {
  return { listensAt: await lab.openPort(port, 'The mock next-hop SCP', 'Choose another scp.nextHop.port.'), leadsTo };
}

async function startBuiltIn(lab: Lab): Promise<RunningScp> {
  const hop = await openNextHop(lab, 0, apiRootAt('http', `nf.${NEXT_HOP_DOMAIN}`, 8080, '/remote'));
  const behaviour = lab.target.reference as Partial<ReferenceScpOptions>;
  const options = { port: 0, prefix: '/scp/one', nrf: lab.nrf.apiRoot, nextHop: hop.listensAt, ...behaviour };
  return { ...(await startReferenceScp(options)), hop };
}

async function startTargets(lab: Lab, scp: ScpTarget): Promise<RunningScp> {
  const { nextHop, container, command, apiRoot } = scp;
  const hop = nextHop && (await openNextHop(lab, nextHop.port, nextHop.apiRoot));
  const launched = container
    ? await launchContainer(container, apiRoot, lab)
    : command && (await launchCommand(command, apiRoot, lab));
  return { ...scp, ...launched, hop };
}

/** The target's SCP, started if the target says how. Where the target names none, the reference SCP. */
export async function startScp(lab: Lab): Promise<RunningScp> {
  const scp = await (lab.target.scp ? startTargets(lab, lab.target.scp) : startBuiltIn(lab));
  lab.systemHosts = [hostOf(scp.apiRoot), scp.fqdn ?? [], scp.hosts ?? []].flat();
  return { ...scp, dialect: {} };
}
