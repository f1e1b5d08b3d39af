import { randomUUID } from 'node:crypto';
import { type ApiRoot, hostOf, portOf } from '../../sbi/api-root.js';
import type { Request, Response } from '../../sbi/message.js';
import { profileAddress } from '../../sbi/profile.js';
import { problemResponse } from '../../sbi/responses.js';
import type { Step } from '../vectors/schema.js';
import type { MockPeer } from './case-setup.js';
import type { Lab } from './lab.js';

export const SCP = 'scp';
export const SCP_SERVER = 'SCP-scp.sbi-conform.test';

/** The SCP to which the first may redirect. */
export const OTHER_SCP = 'scp-2';

export const isForNrf = ({ path }: Request): boolean => /^\/(nnrf-|oauth2\/)/.test(path);

export const belowPrefix = (request: Request, prefix = ''): Request =>
  request.path.startsWith(`${prefix}/`) ? { ...request, path: request.path.slice(prefix.length) } : request;

/** The SCP that the lab plays for an NF. It also passes on what the NF sends its NRF, between cases too. */
export class ScpPort {
  private constructor(
    private readonly lab: Lab,
    readonly apiRoot: ApiRoot,
  ) {}

  static async open(lab: Lab, port: number, setting: string, prefix = ''): Promise<ScpPort> {
    const root = await lab.openPort(port, 'The mock SCP', `Stop what is there, or change ${setting}.`);
    const scp = new ScpPort(lab, { ...root, prefix });
    const nobody = problemResponse(400, { cause: 'NF_DISCOVERY_FAILURE' }, [['server', SCP_SERVER]]);
    lab.idlePeers.set(root.origin, { name: SCP, answer: (request) => scp.fromNrf(request) ?? nobody });
    return scp;
  }

  get otherRoot(): ApiRoot {
    return this.lab.openRoots[3] as ApiRoot;
  }

  /** For an NF that finds its SCP in the NRF. */
  register(): void {
    const { prefix } = this.apiRoot;
    this.lab.nrf.change('NF_REGISTERED', {
      nfInstanceId: randomUUID(),
      nfType: 'SCP',
      nfStatus: 'REGISTERED',
      ...profileAddress(hostOf(this.apiRoot)),
      scpInfo: { scpPorts: { http: portOf(this.apiRoot) }, ...(prefix && { scpPrefix: prefix }) },
    });
  }

  /** Its entry in a case's peers, and that of the other SCP. */
  peers<OwnStep extends Step>(ofNfs: MockPeer<OwnStep>['answer']): [origin: string, peer: MockPeer<OwnStep>][] {
    const answer: typeof ofNfs = (exchange, run) => this.fromNrf(exchange.request) ?? ofNfs(exchange, run);
    return [
      [this.apiRoot.origin, { name: SCP, answer }],
      [this.otherRoot.origin, { name: OTHER_SCP, answer }],
    ];
  }

  private fromNrf(sent: Request): Response | Promise<Response> | undefined {
    const request = belowPrefix(sent, this.apiRoot.prefix);
    return isForNrf(request) ? this.lab.nrf.answer(request) : undefined;
  }
}
