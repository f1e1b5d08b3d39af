import { randomUUID } from 'node:crypto';
import { type ApiRoot, hostOf, portOf } from '../../sbi/api-root.js';
import type { Request } from '../../sbi/message.js';
import { profileAddress } from '../../sbi/profile.js';
import { problemResponse } from '../../sbi/responses.js';
import type { Step } from '../vectors/schema.js';
import type { MockPeer } from './case-setup.js';
import type { Lab } from './lab.js';

export const SCP = 'scp';
export const SCP_SERVER = 'SCP-scp.sbi-conform.test';

export const isForNrf = ({ path }: Request): boolean => /^\/(nnrf-|oauth2\/)/.test(path);

/** The SCP that the lab plays for an NF. It also passes on what the NF sends its NRF, between cases too. */
export class ScpPort {
  private constructor(
    private readonly lab: Lab,
    readonly apiRoot: ApiRoot,
  ) {}

  static async open(lab: Lab, port: number, setting: string): Promise<ScpPort> {
    const apiRoot = await lab.openPort(port, 'The mock SCP', `Stop what is there, or change ${setting}.`);
    const nobody = problemResponse(400, { cause: 'NF_DISCOVERY_FAILURE' }, [['server', SCP_SERVER]]);
    lab.idlePeers.set(apiRoot.origin, {
      name: SCP,
      answer: (request) => (isForNrf(request) ? lab.nrf.answer(request) : nobody),
    });
    return new ScpPort(lab, apiRoot);
  }

  /** For an NF that finds its SCP in the NRF. */
  register(): void {
    this.lab.nrf.change('NF_REGISTERED', {
      nfInstanceId: randomUUID(),
      nfType: 'SCP',
      nfStatus: 'REGISTERED',
      ...profileAddress(hostOf(this.apiRoot)),
      scpInfo: { scpPorts: { http: portOf(this.apiRoot) } },
    });
  }

  /** Its entry in a case's peers. */
  peer<OwnStep extends Step>(answer: MockPeer<OwnStep>['answer']): [origin: string, peer: MockPeer<OwnStep>] {
    return [
      this.apiRoot.origin,
      {
        name: SCP,
        answer: (exchange, run) =>
          isForNrf(exchange.request) ? this.lab.nrf.answer(exchange.request) : answer(exchange, run),
      },
    ];
  }
}
