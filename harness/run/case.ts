import type { Judgement } from '../judge/judge.js';
import { Transcript } from '../results/transcript.js';
import type { Level } from '../vectors/catalogue.js';
import type { Vector } from '../vectors/schema.js';

export interface CaseHeading {
  id: string;
  title: string;
  needs: string[];
  /** The SCAS tests that it covers a part of. */
  scas?: string[];
  /** The requirements that it can miss. */
  requirements: string[];
  /** About how many seconds it waits for time to pass. It is started first, and other cases go on meanwhile. */
  waits?: number;
}

/** What came of a case, before levels and claims are applied. */
export interface Outcome extends Judgement {
  steps: string[];
  transcript: Transcript;
  counterexample?: Vector;
  /** The variant that this is the outcome of, and all that were judged. */
  variant?: string;
  variants?: string[];
  /** The system's own 503 or 429, which it kept giving although nothing in the case had failed. */
  overload?: string;
}

/** What a case may ask of the lab. */
export interface CaseContext {
  play(vector: Vector): Promise<Outcome>;
  /** Whether the system has these capabilities. */
  has(capabilities: string[]): Promise<boolean>;
  levelOf(requirement: string): Level;
  seed: number;
  runs: number;
  /** How long a generated failure may be shrunk. */
  shrinkMs: number;
}

export interface Case extends CaseHeading {
  examine(context: CaseContext): Promise<Outcome>;
}

/** The outcome of a case that sent nothing. */
export function unplayed(judgement: Partial<Judgement>): Outcome {
  return { checks: [], steps: [], transcript: new Transcript([]), ...judgement };
}
