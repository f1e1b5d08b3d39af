import type { Exchange } from './lab/journal.js';
import type { Outcome } from './run/case.js';
import type { Vector } from './vectors/schema.js';

/** Plays vectors around a system of one role. */
export interface Driver<Played = Vector> {
  /** Where the system is, for reports. */
  address: string;
  /** Whether it is one of the suite's own reference systems. */
  builtIn: boolean;
  /** The output of a system that the suite started. */
  log?: string;
  /** What the target file must add before this vector applies. */
  lacks?(vector: Played): string | undefined;
  /** Why the rig cannot play this vector, or any vector. */
  obstacle(vector?: Played): Promise<string | undefined>;
  /** Why traffic that needs the mock NRF could not be seen. */
  nrfObstacle(): Promise<string | undefined>;
  /** Plays the vector, and judges what happened. */
  play(vector: Played): Promise<Outcome>;
  stop(): Promise<void>;
}

/** Shows a case's traffic to the checks on all messages. */
export type Witness = (caseId: string, exchanges: Exchange[]) => void;
