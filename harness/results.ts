import type { HeaderLines } from '../sbi/message.js';
import type { Level, Requirement, Role, Source } from './vectors/catalogue.js';
import type { Vector } from './vectors/schema.js';

export const RESULTS_FORMAT_VERSION = 1;

export const VERDICTS = ['pass', 'warn', 'fail', 'inconclusive', 'not-applicable'] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Check {
  requirement: string;
  spec: string;
  clause: string;
  level: Level;
  source: Source;
  met: boolean;
  expected: string;
  observed: string;
  step?: number;
  /** The position in the case's messages of the one that shows it. */
  message?: number;
  /** For a check on many messages or generated inputs. */
  count?: { checked: number; missed: number };
}

export interface RecordedMessage {
  step: number;
  from: string;
  to: string;
  kind: 'request' | 'response' | 'failure';
  /** "PUT /path", a status, or why no answer came. */
  line: string;
  headers: HeaderLines;
  body?: string;
  bodyEncoding?: 'base64';
  /** How many bytes of the body were left out. */
  bodyOmitted?: number;
  control?: boolean;
}

export interface CaseResult {
  id: string;
  role: Role;
  title: string;
  source: Source;
  needs: string[];
  /** Those that the case can miss, whether or not it got to check them. */
  requirements: string[];
  verdict: Verdict;
  /** Why the case is inconclusive or not applicable. */
  reason?: string;
  checks: Check[];
  steps: string[];
  messages: RecordedMessage[];
  /** The smallest failing input of a generated case, as a vector. */
  counterexample?: Vector;
  startedAt: string;
  durationMs: number;
}

export interface CapabilityResult {
  name: string;
  role: Role;
  text: string;
  source: Source;
  claimed: boolean;
  /** `unknown`: the probe was inconclusive. `unprobed`: it has no probe, or no selected case needed it. */
  status: 'detected' | 'absent' | 'unknown' | 'unprobed';
}

export interface TestedSystem {
  role: Role;
  address: string;
  builtIn: boolean;
}

export interface ProfileResult {
  name: string;
  text: string;
  /** `incomplete`: nothing failed, but the run was filtered, sharded, cut short or inconclusive. */
  status: 'passed' | 'failed' | 'incomplete';
}

export type RunVerdict = 'conformant' | 'not-conformant' | 'inconclusive';

/** The one record of a run. Every report is made from it. */
export interface Results {
  formatVersion: typeof RESULTS_FORMAT_VERSION;
  tool: { name: 'sbi-conform'; version: string };
  startedAt: string;
  finishedAt: string;
  /** False when the run was cut short. */
  complete: boolean;
  verdict: RunVerdict;
  profile?: ProfileResult;
  target: { name?: string; systems: TestedSystem[] };
  /** `arguments` are the flags that name the target and its claims, for the command that reruns a case. */
  options: { arguments: string[]; seed: number; runs: number; failOn: 'shall' | 'should'; filtered: boolean };
  capabilities: CapabilityResult[];
  requirements: Omit<Requirement, 'faults'>[];
  cases: CaseResult[];
}

export function unmetChecks(result: Pick<CaseResult, 'checks'>): Check[] {
  return result.checks.filter(({ met }) => !met);
}

export function countByVerdict(cases: CaseResult[]): Record<Verdict, number> {
  const counts = VERDICTS.map((verdict) => [verdict, cases.filter((result) => result.verdict === verdict).length]);
  return Object.fromEntries(counts);
}
