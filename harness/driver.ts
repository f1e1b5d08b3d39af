import type { Recording } from './judge/recording.js';
import type { Vector } from './vectors/schema.js';

/** Plays vectors around a system of one role. */
export interface Driver {
  /** Where the system is, for reports. */
  address: string;
  /** Why the rig cannot play this vector, or any vector. */
  obstacle(vector?: Vector): Promise<string | undefined>;
  /** Why traffic that needs the mock NRF could not be seen. */
  nrfObstacle(): Promise<string | undefined>;
  play(vector: Vector): Promise<Recording>;
  stop(): Promise<void>;
}

/** Shows every recording to the checks on all messages. */
export type Witness = (recording: Recording) => void;
