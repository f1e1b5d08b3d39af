/** Enough for hours of heartbeats. Later ones are not judged. */
const MAX_ENTRIES = 20_000;

/** A registration, an update or a deregistration. */
export interface Contact {
  time: number;
  /** The timer that the NF was given. Undefined when no NF is left that owes a heartbeat. */
  timerSeconds?: number;
}

/** When the system showed the NRF that it lives, and when the NRF gave it reason not to. */
export class Contacts {
  /** When the NRF came up. */
  readonly since = Date.now();
  readonly made: Contact[] = [];
  /** The times at which the NRF was down or answered with an overload or a failure. */
  readonly troubles: number[] = [];

  note(timerSeconds: number | undefined): void {
    if (this.made.length > MAX_ENTRIES) return;
    this.made.push({ time: Date.now(), timerSeconds: this.made.length < MAX_ENTRIES ? timerSeconds : undefined });
  }

  /** Runs an action during which the NRF cannot be reached. */
  async duringOutage<Result>(action: () => Promise<Result>): Promise<Result> {
    this.noteTrouble();
    const timer = setInterval(() => this.noteTrouble(), 500);
    try {
      return await action();
    } finally {
      clearInterval(timer);
      this.noteTrouble();
    }
  }

  noteTrouble(): void {
    // Only the latest of a burst matters.
    if (Date.now() - (this.troubles.at(-2) ?? 0) < 100) this.troubles.pop();
    if (this.troubles.length < MAX_ENTRIES) this.troubles.push(Date.now());
  }
}
