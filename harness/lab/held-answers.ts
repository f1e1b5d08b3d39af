import { setTimeout as sleep } from 'node:timers/promises';
import type { Timing } from '../vectors/message-schema.js';

/** A system may queue a request behind another, so the lab does not wait for all of them longer than this. */
const QUIET_MS = 40;

/** Holds the peers' answers to overlapping steps, and releases them one at a time, by their turn. */
export class HeldAnswers {
  private readonly held: { turn: number; release(): void }[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly unfinishedSteps: () => number) {}

  async wait({ delayMs, turn }: Timing): Promise<void> {
    if (delayMs) await sleep(delayMs, undefined, { ref: false });
    if (turn === undefined) return;
    await new Promise<void>((release) => {
      this.held.push({ turn, release });
      this.advance();
    });
  }

  /** Call when a step has ended. */
  advance(isOverdue = false): void {
    clearTimeout(this.timer);
    if (isOverdue || this.held.length >= this.unfinishedSteps())
      this.held
        .sort((one, other) => one.turn - other.turn)
        .shift()
        ?.release();
    if (this.held.length > 0) this.timer = setTimeout(() => this.advance(true), QUIET_MS);
  }
}
