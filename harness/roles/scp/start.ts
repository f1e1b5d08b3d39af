import { NEXT_HOP_DOMAIN, NEXT_HOP_FQDN, OTHER_PLMN_DOMAIN } from '../../../mocks/reference/scp/next-hop.js';
import { type ReferenceScpOptions, startReferenceScp } from '../../../mocks/reference/scp/server.js';
import { apiRootAt, hostOf } from '../../../sbi/api-root.js';
import type { Lab } from '../../lab/lab.js';
import { launchCommand } from '../../target/launch/command.js';
import { launchContainer } from '../../target/launch/container.js';
import type { Launched } from '../../target/launch/launch.js';
import type { HopTarget, ScpTarget } from '../../target/scp.js';
import type { Scp } from './actions.js';
import type { NextHop } from './hops.js';

export interface RunningScp extends Scp, Partial<Pick<Launched, 'log' | 'hosts' | 'stop'>> {}

const PROXIES = { nextHop: 'The mock next-hop SCP', sepp: 'The mock SEPP' };

async function openHop(
  lab: Lab,
  setting: keyof typeof PROXIES,
  { port, apiRoot, prefix = '', fqdn }: HopTarget,
): Promise<NextHop> {
  const root = await lab.openPort(port, PROXIES[setting], `Choose another scp.${setting}.port.`);
  return { listensAt: { ...root, prefix }, leadsTo: apiRoot, fqdn };
}

async function startBuiltIn(lab: Lab): Promise<RunningScp> {
  const through = (domain: string): HopTarget => ({
    port: 0,
    apiRoot: apiRootAt('http', `nf.${domain}`, 8080, '/remote'),
  });
  const hop = await openHop(lab, 'nextHop', { ...through(NEXT_HOP_DOMAIN), prefix: '/scp/two', fqdn: NEXT_HOP_FQDN });
  const sepp = await openHop(lab, 'sepp', through(OTHER_PLMN_DOMAIN));
  const behaviour = lab.target.reference as Partial<ReferenceScpOptions>;
  const options = {
    port: 0,
    prefix: '/scp/one',
    nrf: lab.nrf.apiRoot,
    nextHop: hop.listensAt,
    sepp: sepp.listensAt,
    ...behaviour,
  };
  return { ...(await startReferenceScp(options)), hop, sepp };
}

async function startTargets(lab: Lab, scp: ScpTarget): Promise<RunningScp> {
  const { nextHop, container, command, apiRoot } = scp;
  const hop = nextHop && (await openHop(lab, 'nextHop', nextHop));
  const sepp = scp.sepp && (await openHop(lab, 'sepp', scp.sepp));
  const launched = container
    ? await launchContainer(container, apiRoot, lab)
    : command && (await launchCommand(command, apiRoot, lab));
  return { ...scp, ...launched, hop, sepp };
}

/** The target's SCP, started if the target says how. Where the target names none, the reference SCP. */
export async function startScp(lab: Lab): Promise<RunningScp> {
  const scp = await (lab.target.scp ? startTargets(lab, lab.target.scp) : startBuiltIn(lab));
  lab.systemHosts = [hostOf(scp.apiRoot), scp.fqdn ?? [], scp.hosts ?? []].flat();
  return { ...scp, dialect: {} };
}
