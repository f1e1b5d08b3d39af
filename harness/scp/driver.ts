import { apiRootUri, hostOf } from '../../sbi/api-root.js';
import type { Outcome } from '../case.js';
import type { Driver, Witness } from '../driver.js';
import { judge } from '../judge/judge.js';
import { NRF, SYSTEM } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import type { ScpTarget } from '../target/target.js';
import { Transcript } from '../transcript.js';
import type { Vector } from '../vectors/schema.js';
import { peerSpecs } from './cast.js';
import { playAroundScp } from './play.js';
import { preflight, type Readiness } from './preflight.js';
import { routeOf } from './request.js';

function needsNrf(vector: Vector): boolean {
  return (
    vector.steps.some((step) => routeOf(step) !== 'api-root') ||
    peerSpecs(vector).some(([, spec]) => spec.down || spec.oauth2)
  );
}

export class ScpDriver implements Driver {
  readonly address: string;
  readonly builtIn: boolean;
  private readiness: Promise<Readiness> | undefined;

  constructor(
    private readonly lab: Lab,
    private readonly scp: ScpTarget,
    private readonly witness: Witness,
    readonly stop: () => Promise<void> = async () => undefined,
  ) {
    this.address = apiRootUri(scp.apiRoot);
    this.builtIn = !lab.target.scp;
    lab.systemHosts = [hostOf(scp.apiRoot), ...(scp.fqdn ? [scp.fqdn] : [])];
  }

  async obstacle(vector?: Vector): Promise<string | undefined> {
    const { all, nrf } = await this.ready();
    return all ?? (vector && needsNrf(vector) ? nrf : undefined);
  }

  async nrfObstacle(): Promise<string | undefined> {
    return (await this.ready()).nrf;
  }

  async play(vector: Vector): Promise<Outcome> {
    const recording = await playAroundScp(this.lab, this.scp, vector);
    this.witness(vector.id, recording.exchanges);
    // The SCP may have died. Finding that out once spares every later case its timeout.
    if (recording.exchanges.some(({ failure }) => failure)) this.readiness = undefined;
    return {
      ...judge(recording),
      steps: vector.steps.map(({ send }) => send),
      transcript: new Transcript(recording.exchanges),
    };
  }

  private ready(): Promise<Readiness> {
    this.readiness ??= preflight(this.lab, this.address, async (vector) => {
      const recording = await playAroundScp(this.lab, this.scp, vector);
      // What forwards nothing may be no SCP at all, and is accused of nothing.
      if (recording.exchanges.some(({ from, to }) => from === SYSTEM && to !== NRF))
        this.witness(vector.id, recording.exchanges);
      return recording;
    });
    return this.readiness;
  }
}
