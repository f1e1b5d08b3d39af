import { setTimeout as sleep } from 'node:timers/promises';
import { type ApiRoot, apiRootUri, hostOf } from '../../sbi/api-root.js';
import type { Driver, Witness } from '../driver.js';
import type { Judgement } from '../judge/steps.js';
import type { Exchange } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import { Transcript } from '../results/transcript.js';
import type { Outcome } from '../run/case.js';

const RETRY_MS = 250;

/** What one NF role adds to the common driver. */
export interface Stage<Played> {
  lacks(vector: Played): string | undefined;
  /** Tries the rig once, and says what is wrong with it. */
  preflight(signal: AbortSignal): Promise<string | undefined>;
  /** What the preflight found to stand in the way of this vector only. */
  obstacle?(vector: Played): string | undefined;
  play(vector: Played, signal: AbortSignal): Promise<{ judgement: Judgement; steps: string[]; exchanges: Exchange[] }>;
}

export interface NfSystem {
  apiRoot: ApiRoot;
  /** Only a built-in reference system has this. */
  stop?(): Promise<void>;
}

export class NfDriver<Played extends { id: string }> implements Driver<Played> {
  readonly address: string;
  readonly builtIn: boolean;
  private readiness: Promise<string | undefined> | undefined;
  private playing: Promise<unknown> | undefined;
  private readonly stopping = new AbortController();

  constructor(
    private readonly lab: Lab,
    private readonly system: NfSystem,
    private readonly stage: Stage<Played>,
    private readonly witness: Witness,
  ) {
    this.address = apiRootUri(system.apiRoot);
    this.builtIn = system.stop !== undefined;
    lab.systemHosts = [hostOf(system.apiRoot)];
  }

  lacks(vector: Played): string | undefined {
    return this.stage.lacks(vector);
  }

  async obstacle(vector?: Played): Promise<string | undefined> {
    this.readiness ??= this.becomeReady();
    return (await this.readiness) ?? (vector && this.stage.obstacle?.(vector));
  }

  /** An NF need not use the mock NRF at all. */
  async nrfObstacle(): Promise<undefined> {
    return undefined;
  }

  async play(vector: Played): Promise<Outcome> {
    const playing = this.stage.play(vector, this.stopping.signal);
    this.playing = playing;
    const { judgement, steps, exchanges } = await playing;
    this.witness(vector.id, exchanges);
    // The system may have died. JudgedCheck that out once spares every later case its timeout.
    if (judgement.inconclusive || exchanges.some(({ failure }) => failure)) this.readiness = undefined;
    return { ...judgement, steps, transcript: new Transcript(exchanges) };
  }

  /** Lets a case that was interrupted delete what it created. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled([this.playing, this.readiness]);
    await this.system.stop?.();
  }

  private async becomeReady(): Promise<string | undefined> {
    const { signal } = this.stopping;
    const deadline = Date.now() + this.lab.target.readyMs;
    for (;;) {
      const problem = await this.stage.preflight(signal);
      if (!problem || Date.now() >= deadline || signal.aborted) return problem;
      await sleep(RETRY_MS);
    }
  }
}

export const INTERRUPTED = 'The run was interrupted.';

/** Plays steps in order until one says why it could not be played. */
export async function playSteps<Step>(
  steps: Step[],
  journal: { step: number },
  signal: AbortSignal,
  play: (step: Step) => Promise<string | undefined>,
): Promise<{ step: number; reason: string } | undefined> {
  try {
    for (const [index, step] of steps.entries()) {
      journal.step = index + 1;
      const reason = signal.aborted ? INTERRUPTED : await play(step);
      if (reason) return { step: index + 1, reason };
    }
    return undefined;
  } finally {
    journal.step = 0;
  }
}

/** What is left in the system is no verdict on it, but its owner must know. */
export function warnOfLeftover(what: string, why: string): void {
  process.emitWarning(`${what} could not be deleted: ${why}. Remove it by hand.`, 'Leftover');
}
