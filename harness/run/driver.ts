import { type Judgement, judge } from '../judge/judge.js';
import { SYSTEM } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import type { Recording } from '../lab/recording.js';
import { Transcript } from '../results/transcript.js';
import type { Role } from '../role-names.js';
import { ROLE_DEFINITIONS } from '../roles/index.js';
import type { Readiness, SystemUnderTest } from '../roles/role.js';
import type { Vector } from '../vectors/schema.js';
import { type Outcome, unplayed } from './case.js';
import { repeatPreflight } from './readiness.js';
import { Turns } from './turns.js';

const MAX_TIMEOUTS_IN_A_ROW = 10;

/** Shows a case's traffic to the rules for every message. */
export type AuditTraffic = (caseId: string, recording: Recording) => void;

const isMiss = ({ inconclusive, notApplicable, checks }: Judgement): boolean =>
  Boolean(inconclusive ?? notApplicable) || checks.some(({ met }) => !met);

/** Plays vectors around a system of any role, once it is ready for them. */
export class Driver {
  private readiness: Readiness | undefined;
  private timeoutsInARow = 0;
  private readonly turns = new Turns();
  private readonly playing = new Set<Promise<unknown>>();

  private constructor(
    private readonly lab: Lab,
    readonly system: SystemUnderTest,
    private readonly audit: AuditTraffic,
    private readonly stopping: AbortController,
  ) {}

  static async open(role: Role, lab: Lab, audit: AuditTraffic = () => undefined): Promise<Driver> {
    const stopping = new AbortController();
    const system = await ROLE_DEFINITIONS[role].open({
      lab,
      signal: stopping.signal,
      audit: (recording) => audit(`${role}.preflight.plain-request`, recording),
    });
    return new Driver(lab, system, audit, stopping);
  }

  ready(): Promise<Readiness> {
    return this.inTurn(() => this.becomeReady());
  }

  /** Plays the vector, and judges what happened. */
  async play(vector: Vector): Promise<Outcome> {
    const notApplicable = this.system.lacks(vector);
    if (notApplicable) return unplayed({ notApplicable });
    return this.inTurn(async () => {
      const readiness = await this.becomeReady();
      const inconclusive = readiness.all ?? this.system.obstacle?.(vector, readiness);
      if (inconclusive) return unplayed({ inconclusive });
      const [outcome, recording] = await this.playOnce(vector);
      return isMiss(outcome) && (await this.system.outlast?.(vector, recording))
        ? (await this.playOnce(vector))[0]
        : outcome;
    });
  }

  /** Lets a case that was interrupted delete what it created. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled(this.playing);
    await this.system.stop?.();
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.turns.take(task).finally(() => this.playing.delete(result));
    this.playing.add(result);
    return result;
  }

  private async playOnce(vector: Vector): Promise<[Outcome, Recording]> {
    const { system, turns } = this;
    const recording = await system.play(vector, {
      signal: this.stopping.signal,
      stepAside: (wait) => turns.stepAside(wait),
    });
    const { exchanges } = recording;
    // With messages missing, an answer that was passed on would look like the system's own.
    if (!recording.overflowed) this.audit(vector.id, recording);
    this.timeoutsInARow = exchanges.some(({ failure }) => failure?.kind === 'timeout') ? this.timeoutsInARow + 1 : 0;
    // The system may have died, or have given up on its NRF. Finding that out once spares every later case its timeout.
    const nrfFailed = [vector.given, ...vector.steps].some((part) => part?.nrf?.down || part?.nrf?.discoveryStatus);
    if (nrfFailed || recording.stopped || exchanges.some(({ to, failure }) => to === SYSTEM && failure))
      this.readiness = undefined;
    const steps = vector.steps.map((step) => system.describe(step));
    return [{ ...judge(recording), steps, transcript: new Transcript(exchanges) }, recording];
  }

  private async becomeReady(): Promise<Readiness> {
    if (this.timeoutsInARow >= MAX_TIMEOUTS_IN_A_ROW) {
      return {
        all: `The system left ${MAX_TIMEOUTS_IN_A_ROW} cases in a row unanswered, so no more were played. If it is slow, raise timeouts.answerSeconds.`,
      };
    }
    this.readiness ??= await repeatPreflight(
      () => this.system.preflight(),
      Date.now() + this.lab.target.readyMs,
      this.stopping.signal,
    );
    return this.readiness;
  }
}
