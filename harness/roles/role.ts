import type { TSchema } from '@sinclair/typebox';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Lab } from '../lab/lab.js';
import type { PlayOptions } from '../lab/player.js';
import type { Recording } from '../lab/recording.js';
import type { Mistake } from '../vectors/mistakes.js';
import type { Vector } from '../vectors/schema.js';

export interface Readiness {
  /** What stands in the way of all cases. */
  all?: string;
  /** What stands in the way of the cases that need the mock NRF. */
  nrf?: string;
  /** A later moment until which trying again may help. */
  retryUntil?: number;
}

/** What a role gets from the run. */
export interface RoleContext {
  lab: Lab;
  /** Aborted when the run ends early. */
  signal: AbortSignal;
  /** Shows a preflight's traffic to the rules for every message. */
  audit(recording: Recording): void;
}

/** A system of one role, with the lab set up around it. */
export interface SystemUnderTest<Own extends Vector = Vector> {
  apiRoot: ApiRoot;
  /** The output of a system that the suite started. */
  log?: { text: string };
  stop?(): Promise<void>;
  /** What the target file must add before this vector applies. */
  lacks(vector: Own): string | undefined;
  /** Tries plain exchanges once, so that a broken set-up is not taken for a broken system. */
  preflight(): Promise<Readiness>;
  /** What the preflight found to stand in the way of this vector only. */
  obstacle?(vector: Own, readiness: Readiness): string | undefined;
  play(vector: Own, options: PlayOptions): Promise<Recording>;
  /** Called after a miss. Where an earlier case may be to blame, it waits until that is over and says true. */
  outlast?(vector: Own, recording: Recording): Promise<boolean>;
  /** A step's name in reports. */
  describe(step: Own['steps'][number]): string;
}

/** A vector in another situation. */
export interface Variant<Own extends Vector = Vector> {
  name: string;
  /** Capabilities, beyond the vector's own, without which it is left out. */
  needs: string[];
  vector: Own;
}

/** All that a role adds to the engine. A vector's id names its role, so each gets only its own vectors. */
export interface RoleDefinition<Own extends Vector = Vector> {
  schema: TSchema;
  /** What a step can name, each with a line on it. */
  operations: Record<string, string>;
  /** What the schema cannot see. */
  mistakes(vector: Own): Iterable<Mistake>;
  /** What a vector's `vary` stands for. Each fallback is played in its place while it is not applicable. */
  vary?(vector: Own): { variants: Variant<Own>[]; fallbacks: Own[] };
  /** Where the target names no system of this role, it starts the reference system. */
  open(context: RoleContext): Promise<SystemUnderTest<Own>>;
}
