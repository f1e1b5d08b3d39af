import { apiRootUri } from '../../sbi/api-root.js';
import type { Driver, Witness } from '../driver.js';
import { judge } from '../judge/judge.js';
import { NRF, SYSTEM } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import { Transcript } from '../results/transcript.js';
import type { Outcome } from '../run/case.js';
import type { Vector } from '../vectors/schema.js';
import { NEXT_HOP, peerSpecs } from './cast.js';
import type { RunningScp } from './open.js';
import { pinningObstacle } from './pinned.js';
import { playAroundScp } from './play.js';
import { type Play, preflight, type Readiness } from './preflight.js';
import { routeOf } from './request.js';
import { StaleCacheGuard } from './stale-cache.js';

const MAX_TIMEOUTS_IN_A_ROW = 10;

function needsNrf(vector: Vector): boolean {
  const specs = peerSpecs(vector);
  // A third peer is there to be chosen, or to be passed over.
  return (
    vector.steps.some((step) => routeOf(step) !== 'api-root') ||
    specs.length > 2 ||
    specs.some(([, spec]) => spec.down || spec.oauth2)
  );
}

export class ScpDriver implements Driver {
  readonly address: string;
  readonly builtIn: boolean;
  private readiness: Promise<Readiness> | undefined;
  private timeoutsInARow = 0;
  private readonly cache = new StaleCacheGuard();

  constructor(
    private readonly lab: Lab,
    private readonly scp: RunningScp,
    private readonly witness: Witness,
  ) {
    this.address = apiRootUri(scp.apiRoot);
    this.builtIn = !lab.target.scp;
  }

  get log(): string | undefined {
    return this.scp.log?.text;
  }

  async stop(): Promise<void> {
    await this.scp.stop?.();
  }

  lacks(vector: Vector): string | undefined {
    if (vector.given?.[NEXT_HOP] && !this.scp.hop)
      return 'The target names no next-hop SCP. Add scp.nextHop to the target file.';
    return pinningObstacle(vector, this.lab.target.identities);
  }

  async obstacle(vector?: Vector): Promise<string | undefined> {
    if (this.timeoutsInARow >= MAX_TIMEOUTS_IN_A_ROW) {
      return `The SCP left ${MAX_TIMEOUTS_IN_A_ROW} cases in a row unanswered, so no more were played. For a slow SCP, raise timeouts.answerSeconds.`;
    }
    const { all, nrf } = await this.ready();
    return all ?? (vector && needsNrf(vector) ? nrf : undefined);
  }

  async nrfObstacle(): Promise<string | undefined> {
    return (await this.ready()).nrf;
  }

  async play(vector: Vector): Promise<Outcome> {
    const { outcome, mayBeStale } = await this.playOnce(vector);
    const missed = outcome.inconclusive ?? outcome.notApplicable ?? outcome.checks.some(({ met }) => !met);
    if (!missed || !mayBeStale || !needsNrf(vector)) return outcome;
    await this.cache.expired();
    return (await this.playOnce(vector)).outcome;
  }

  private async playOnce(vector: Vector): Promise<{ outcome: Outcome; mayBeStale: boolean }> {
    const { learns } = await this.ready();
    const recording = await playAroundScp(this.lab, this.scp, vector, learns ? this.lab.target.learnMs : undefined);
    const { exchanges } = recording;
    // With messages missing, an answer that was passed on would look like the SCP's own.
    if (!recording.overflowed) this.witness(vector.id, exchanges);
    this.timeoutsInARow = exchanges.some(({ failure }) => failure?.kind === 'timeout') ? this.timeoutsInARow + 1 : 0;
    // The SCP may have died, or have given up on its NRF. JudgedCheck that out once spares every later case its timeout.
    const nrfFailed = [vector.given, ...vector.steps].some((part) => part?.nrf?.down || part?.nrf?.discoveryStatus);
    const unlearned = learns && exchanges.every(({ step }) => step === 0);
    if (nrfFailed || unlearned || exchanges.some(({ to, failure }) => to === SYSTEM && failure))
      this.readiness = undefined;
    const outcome = {
      ...judge(recording),
      steps: vector.steps.map(({ send }) => send),
      transcript: new Transcript(exchanges),
    };
    return { outcome, mayBeStale: this.cache.mayHaveBeenStale(recording) };
  }

  private ready(): Promise<Readiness> {
    const play: Play = async (vector, learnMs) => {
      const recording = await playAroundScp(this.lab, this.scp, vector, learnMs);
      const { exchanges } = recording;
      this.cache.mayHaveBeenStale(recording);
      // What forwards nothing may be no SCP at all, and is accused of nothing.
      if (exchanges.some(({ from, to }) => from === SYSTEM && to !== NRF)) this.witness(vector.id, exchanges);
      return recording;
    };
    this.readiness ??= preflight(this.lab, this.address, play, this.scp.learnsTopology);
    return this.readiness;
  }
}
