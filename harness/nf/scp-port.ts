import { randomUUID } from 'node:crypto';
import { type ApiRoot, hostOf, portOf } from '../../sbi/api-root.js';
import type { Handler } from '../../sbi/http2-server.js';
import { profileAddress } from '../../sbi/profile.js';
import { problemResponse } from '../../sbi/responses.js';
import { Journal } from '../lab/journal.js';
import type { Lab, Scene } from '../lab/lab.js';

export const SCP = 'scp';
export const SCP_SERVER = 'SCP-scp.sbi-conform.test';

/** The SCP that the lab plays for an NF. It also passes on what the NF sends its NRF, between cases too. */
export class ScpPort {
  private constructor(
    private readonly lab: Lab,
    readonly apiRoot: ApiRoot,
  ) {}

  static async open(lab: Lab, port: number, setting: string): Promise<ScpPort> {
    const scp = new ScpPort(lab, await lab.openPort(port, 'The mock SCP', `Stop what is there, or change ${setting}.`));
    scp.idle();
    return scp;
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

  /** Its entry in a scene's peers. */
  peer(handler: Handler): Scene['peers'] {
    const answer: Handler = (request) =>
      /^\/(nnrf-|oauth2\/)/.test(request.path) ? this.lab.nrf.answer(request) : handler(request);
    return new Map([[this.apiRoot.origin, { name: SCP, answer }]]);
  }

  idle(): void {
    const peers = this.peer(() => problemResponse(400, { cause: 'NF_DISCOVERY_FAILURE' }, [['server', SCP_SERVER]]));
    this.lab.enter({ journal: new Journal(), markers: [], peers });
  }
}
