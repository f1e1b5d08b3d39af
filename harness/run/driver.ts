import { setTimeout as sleep } from 'node:timers/promises';
import { type Judgement, judge } from '../judge/judge.js';
import type { Lab } from '../lab/lab.js';
import type { Recording } from '../lab/recording.js';
import { Transcript } from '../results/transcript.js';
import type { Role } from '../role-names.js';
import { ROLE_DEFINITIONS } from '../roles/index.js';
import type { Readiness, SystemUnderTest } from '../roles/role.js';
import type { Vector } from '../vectors/schema.js';
import { type Outcome, unplayed } from './case.js';
import { Health } from './readiness.js';
import { troubleIn } from './trouble.js';
import { Turns } from './turns.js';

const MAX_TIMEOUTS_IN_A_ROW = 10;
/** Before each further try of a case that met the system's overload. */
const OVERLOAD_PAUSES_MS = [0, 100, 400];
const MAX_RECOVERIES = 2;
/** Waiting for one leftover of earlier cases can bring up another. */
const MAX_OUTLASTINGS = 2;

/** Shows a case's traffic to the rules for every message. Without a recording, the traffic is not to be judged. */
export type AuditTraffic = (caseId: string, recording?: Recording) => void;

const isMiss = ({ inconclusive, notApplicable, checks }: Judgement): boolean =>
  Boolean(inconclusive ?? notApplicable) || checks.some(({ met }) => !met);

/** Plays vectors around a system of any role. A miss counts only if the system was serving normally. */
export class Driver {
  private timeoutsInARow = 0;
  private readonly health: Health;
  private readonly turns = new Turns();
  private readonly playing = new Set<Promise<unknown>>();

  private constructor(
    lab: Lab,
    readonly system: SystemUnderTest,
    private readonly audit: AuditTraffic,
    private readonly stopping: AbortController,
  ) {
    this.health = new Health(lab, system, stopping.signal);
  }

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
    return this.inTurn(() => this.readiness());
  }

  /** Plays the vector, and judges what happened. */
  async play(vector: Vector): Promise<Outcome> {
    const notApplicable = this.lackOfTls(vector) ?? this.system.lacks(vector);
    if (notApplicable) return unplayed({ notApplicable });
    return this.inTurn(async () => (await this.obstacle(vector)) ?? this.playUntilSure(vector));
  }

  /** Lets a case that was interrupted delete what it created. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled(this.playing);
    await this.system.stop?.();
  }

  private lackOfTls({ steps }: Vector): string | undefined {
    if (this.system.apiRoot.origin.startsWith('https:') || !steps.some(({ tls }) => tls)) return undefined;
    return 'The target gives the system no https URL, and the case is about TLS.';
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.turns.take(task).finally(() => this.playing.delete(result));
    this.playing.add(result);
    return result;
  }

  private async obstacle(vector: Vector): Promise<Outcome | undefined> {
    const readiness = await this.readiness();
    const inconclusive = readiness.all ?? this.system.obstacle?.(vector, readiness);
    return inconclusive ? unplayed({ inconclusive }) : undefined;
  }

  private async playUntilSure(vector: Vector): Promise<Outcome> {
    const tries = { recovery: 0, overload: 0, unserved: 0, outlasting: 0 };
    let throttledMiss: Outcome | undefined;
    for (;;) {
      const [outcome, recording] = await this.playOnce(vector);
      const missed = isMiss(outcome);
      const { overload, isUnserved, endedInError, wasProvoked, throttles, upsetNrf } = troubleIn(recording);
      const isDoubtful = overload !== undefined || isUnserved || (missed && endedInError);
      const checkup = isDoubtful || upsetNrf ? await this.health.check() : 'healthy';
      const wasAway = checkup === 'recovered' && isDoubtful && (missed || !wasProvoked);
      const keepsLeaving = wasAway && !wasProvoked && tries.recovery === MAX_RECOVERIES;
      if ((checkup === 'lost' && isDoubtful) || keepsLeaving) {
        this.audit(vector.id);
        const { all, nrf } = await this.health.readiness();
        const inconclusive = all ?? nrf ?? 'The system stopped serving plain requests each time this case was played.';
        return { steps: outcome.steps, transcript: outcome.transcript, checks: [], inconclusive };
      }
      if (throttles && outcome.checks.some(({ met }) => !met)) throttledMiss = outcome;
      const pause = OVERLOAD_PAUSES_MS[tries.overload];
      if (wasAway && tries.recovery < (wasProvoked ? 1 : MAX_RECOVERIES)) tries.recovery++;
      else if (missed && tries.outlasting < MAX_OUTLASTINGS && (await this.system.outlast?.(vector, recording)))
        tries.outlasting++;
      else if (missed && overload && pause !== undefined) await sleep(pause).then(() => tries.overload++);
      else if (missed && isUnserved && !tries.unserved && !overload) tries.unserved++;
      else {
        // With messages missing, an answer that was passed on would look like the system's own.
        this.audit(vector.id, recording.overflowed ? undefined : recording);
        // A system that never ends its throttling spoils the second play.
        if (outcome.inconclusive && throttledMiss) return throttledMiss;
        return wasProvoked ? outcome : { ...outcome, overload };
      }
      this.audit(vector.id);
    }
  }

  private async playOnce(vector: Vector): Promise<[Outcome, Recording]> {
    const { system, turns } = this;
    const recording = await system.play(vector, {
      signal: this.stopping.signal,
      stepAside: (wait) => turns.stepAside(wait),
      isSettled: (soFar) => judge(soFar).notApplicable !== undefined,
    });
    const { exchanges } = recording;
    this.health.note(recording);
    this.timeoutsInARow = exchanges.some(({ failure }) => failure?.kind === 'timeout') ? this.timeoutsInARow + 1 : 0;
    const steps = vector.steps.map((step) => system.describe(step));
    return [{ ...judge(recording), steps, transcript: new Transcript(exchanges) }, recording];
  }

  private async readiness(): Promise<Readiness> {
    if (this.timeoutsInARow < MAX_TIMEOUTS_IN_A_ROW) return this.health.readiness();
    return {
      all: `The system left ${MAX_TIMEOUTS_IN_A_ROW} cases in a row unanswered, so no more were played. If it is slow, raise timeouts.answerSeconds.`,
    };
  }
}
