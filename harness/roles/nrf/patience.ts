// An NRF may notify after it has answered, and may need a moment before a change can be found.
import { setTimeout as sleep } from 'node:timers/promises';
import { judge } from '../../judge/judge.js';
import { observeNrf } from '../../judge/nrf-match.js';
import type { KnownNf } from '../../lab/recording.js';
import type { StepRun } from '../../lab/step-run.js';
import { matchesOf } from '../../vectors/mistakes.js';
import type { NrfMatch } from '../../vectors/nrf-match-schema.js';
import type { NrfStep } from './schema.js';

const SPREAD_MS = 1000;
/** After the notifications that are due, for one that is not. */
const QUIET_MS = 300;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [20, 1000];
/** Below half the shortest heartbeat timer. */
const TICK_MS = 250;

export interface Pace {
  notificationMs: number;
  /** Only the built-in NRF can say when it has sent all that it will. That spares its proof the waits. */
  settled?(): Promise<void>;
}

export class Patience {
  private changedAt = 0;
  private readonly played: StepRun[] = [];

  constructor(
    private readonly pace: Pace,
    private readonly nfs: KnownNf[],
    private readonly keepAlive: () => Promise<void>,
  ) {}

  /** Says why, if the step would wait although the earlier ones have left nothing to wait for. */
  begin(run: StepRun<NrfStep>): string | undefined {
    const { step, journal } = run;
    const played = this.played.filter(({ hasEnded }) => hasEnded);
    this.played.push(run);
    const isLong = step.pauseSeconds ?? step.withinSeconds;
    if (!isLong && !wanted(step).some(({ notified }) => notified)) return undefined;
    const surroundings = { role: 'nrf' as const, nfs: this.nfs };
    const soFar = judge({
      surroundings,
      played,
      exchanges: journal.exchanges,
      overflowed: false,
      toldOfDeparture: false,
    });
    return soFar.notApplicable ?? (isLong ? soFar.inconclusive : undefined);
  }

  noteChange(): void {
    this.changedAt = Date.now();
  }

  async pause({ signal }: StepRun, ms: number): Promise<void> {
    const end = Date.now() + ms;
    while (Date.now() < end && !signal?.aborted) {
      await sleep(Math.min(TICK_MS, end - Date.now()));
      await this.keepAlive();
    }
  }

  /** Repeats a query while it does not show what the step looks for. The last answer is judged. */
  async untilFound(run: StepRun<NrfStep>, repeat: () => Promise<unknown>): Promise<void> {
    const { withinSeconds } = run.step;
    const usualEnd = this.pace.settled ? 0 : this.changedAt + SPREAD_MS;
    const end = withinSeconds ? Date.now() + withinSeconds * 1000 : usualEnd;
    const isDone = (): boolean => !run.sent?.response || this.holds(run, 'found');
    await this.poll(run, end, isDone, repeat);
  }

  async untilNotified(run: StepRun<NrfStep>): Promise<void> {
    if (this.pace.settled) return this.pace.settled();
    const isRefused = (run.sent?.response?.status ?? 500) >= 400 && run.sent?.request.method !== 'GET';
    if (isRefused) return;
    await this.poll(run, Date.now() + this.pace.notificationMs, () => this.holds(run, 'notified'));
    if (wanted(run.step).some(({ unnotified }) => unnotified)) await this.pause(run, QUIET_MS);
  }

  private async poll(run: StepRun, end: number, isDone: () => boolean, each?: () => Promise<unknown>): Promise<void> {
    for (let ms = FIRST_PAUSE_MS; !isDone() && Date.now() < end && !run.signal?.aborted; ms *= 2) {
      await this.pause(run, Math.min(ms, LONGEST_PAUSE_MS, end - Date.now()));
      await each?.();
    }
  }

  private holds(run: StepRun<NrfStep>, subject: keyof NrfMatch): boolean {
    return wanted(run.step)
      .flatMap((match) => observeNrf({ [subject]: match[subject] }, run, this.nfs))
      .every(({ outcome }) => outcome !== 'unmet');
  }
}

/** The matches that the step hopes to see met. */
const wanted = (step: NrfStep): NrfMatch[] =>
  [...matchesOf(step)].filter(([path]) => !path.includes('not') && !path.includes('when')).map(([, match]) => match);
