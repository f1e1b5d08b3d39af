import type { CaseResult, Verdict } from '../harness/results/model.js';
import type { CaseHeading } from '../harness/run/case.js';
import { progressLine } from './terminal.js';

const BAR_WIDTH = 20;
const REDRAW_MS = 500;
/** Fewer cases say little about the pace. */
const CASES_FOR_A_GUESS = 5;
const CLEAR_LINE = '\r\u001b[K';

/** Tells how a run is getting on. */
export interface Progress {
  say(line: string): void;
  case(result: CaseResult): void;
  stop(): void;
}

/** For logs: a line for each case. */
export function progressLines(out: NodeJS.WriteStream): Progress {
  const say = (line: string): void => void out.write(`${line}\n`);
  return { say, case: (result) => say(progressLine(result)), stop: () => undefined };
}

function timeLeft(seconds: number): string {
  return seconds < 90
    ? `about ${Math.max(1, Math.round(seconds))} s left`
    : `about ${Math.round(seconds / 60)} min left`;
}

/** For a terminal: one line, drawn again and again. */
export class ProgressBar implements Progress {
  private readonly counts = new Map<Verdict, number>();
  private readonly total: number;
  /** The cases to come, each with the seconds that it waits. */
  private readonly open: Map<string, number>;
  private readonly timer = setInterval(() => this.draw(), REDRAW_MS).unref();
  private started: number;
  private stopped = false;

  constructor(
    private readonly out: Pick<NodeJS.WriteStream, 'write' | 'columns'>,
    cases: Pick<CaseHeading, 'id' | 'waits'>[],
    private readonly now = (): number => performance.now(),
  ) {
    this.open = new Map(cases.map(({ id, waits = 0 }) => [id, waits]));
    this.total = cases.length;
    this.started = now();
  }

  say(line: string): void {
    // Starting the first system says nothing about the pace.
    if (this.open.size === this.total) this.started = this.now();
    this.out.write(`${CLEAR_LINE}${line}\n`);
    this.draw();
  }

  case({ id, verdict }: CaseResult): void {
    this.open.delete(id);
    this.counts.set(verdict, (this.counts.get(verdict) ?? 0) + 1);
    this.draw();
  }

  stop(): void {
    clearInterval(this.timer);
    this.stopped = true;
    this.out.write(CLEAR_LINE);
  }

  private draw(): void {
    if (this.stopped) return;
    const done = this.total - this.open.size;
    const filled = Math.floor((BAR_WIDTH * done) / Math.max(1, this.total));
    const elapsed = (this.now() - this.started) / 1000;
    const longestWait = [...this.open.values()].reduce((most, waits) => Math.max(most, waits), 0);
    const left = Math.max((elapsed / done) * this.open.size, longestWait - elapsed);
    const counts = (['pass', 'warn', 'fail', 'inconclusive'] as const).flatMap((verdict) =>
      this.counts.has(verdict) ? `${this.counts.get(verdict)} ${verdict}` : [],
    );
    const parts = [
      `${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} ${done}/${this.total}`,
      done >= CASES_FOR_A_GUESS && this.open.size > 0 && timeLeft(left),
      counts.join(', '),
    ];
    // A line that wraps cannot be drawn over.
    this.out.write(
      CLEAR_LINE +
        parts
          .filter(Boolean)
          .join('  ')
          .slice(0, (this.out.columns || 80) - 1),
    );
  }
}
