import type { Results } from '../harness/results/model.js';
import { removeReports, writeResults } from './write.js';

const SHORTEST_PAUSE_MS = 250;
/** Saving takes at most this share of the run's time, however large the results grow. */
const TIME_SHARE = 0.02;

/** Keeps results.json up to date during a run, for a run that is killed without warning. */
export class Checkpoints {
  private timer: NodeJS.Timeout | undefined;
  private pauseMs: number | undefined;

  constructor(
    private readonly folder: string,
    private readonly snapshot: () => Results,
  ) {}

  /** A case has finished. */
  note(): void {
    if (this.pauseMs === undefined) this.save();
    else this.timer ??= setTimeout(() => this.save(), this.pauseMs);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private save(): void {
    // The last run's reports must not pass for this run's.
    if (this.pauseMs === undefined) removeReports(this.folder);
    const started = performance.now();
    writeResults(this.snapshot(), this.folder);
    this.pauseMs = Math.max(SHORTEST_PAUSE_MS, (performance.now() - started) / TIME_SHARE);
    this.timer = undefined;
  }
}
