import type { JsonObject } from '../../sbi/json.js';
import type { HeaderLines } from '../../sbi/message.js';
import type { Role } from '../role-names.js';
import type { Level, Requirement, Source } from '../vectors/catalogue.js';
import type { Vector } from '../vectors/schema.js';

export const RESULTS_FORMAT_VERSION = 1;

export const VERDICTS = ['pass', 'warn', 'fail', 'inconclusive', 'not-applicable'] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Check {
  requirement: string;
  spec: string;
  clause: string;
  level: Level;
  source: Source;
  /** Why the clause implies the requirement, where it does not state it. */
  derived?: string;
  /** For a should: the profile that makes it binding. */
  requiredBy?: string;
  met: boolean;
  expected: string;
  observed: string;
  step?: number;
  /** The position in the case's messages of the one that shows it. */
  message?: number;
  /** For a check on many messages or generated inputs. */
  count?: { checked: number; missed: number };
  /** The baseline's reason, where it lists this miss. The check stays unmet. */
  known?: string;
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
  /** In a capture, the packets that hold it. */
  frames?: number[];
  /** The lab's own tokens in this message, decoded. */
  tokens?: { header: JsonObject; claims: JsonObject }[];
}

export interface CaseResult {
  id: string;
  role: Role;
  /** In a capture, the NF whose messages were judged. */
  party?: string;
  title: string;
  source: Source;
  needs: string[];
  /** The SCAS tests that it covers a part of. */
  scas?: string[];
  /** Those that the case can miss, whether or not it got to check them. */
  requirements: string[];
  verdict: Verdict;
  /** Why the case is inconclusive or not applicable. */
  reason?: string;
  checks: Check[];
  steps: string[];
  messages: RecordedMessage[];
  /** The smallest failing input of a generated case, or the variant that failed, as a vector. */
  counterexample?: Vector;
  /** The variant that the steps and messages are of, if not the plain case. */
  variant?: string;
  /** The variants that were judged beside the plain case. */
  variants?: string[];
  /** The verdicts of further tries after a failure. Everything else here is of the first try. */
  retries?: Verdict[];
  /** After a merge, the `options.arguments` of the shard that ran it. */
  arguments?: string[];
  startedAt: string;
  durationMs: number;
}

/** The place in a message that shows a finding. A header that the message lacks is marked too. */
export interface Mark {
  message: number;
  part: 'line' | 'header' | 'body';
  header?: string;
  /** `original`: what the system was given. `offending`: what it sent. */
  shows: 'original' | 'offending';
}

/** Messages of one case, by their positions in it. */
export interface Excerpt {
  case: string;
  messages: number[];
  marks: Mark[];
}

/** A check, by its position in its case. */
export interface CheckPlace {
  case: string;
  check: number;
}

/** The unmet checks that have one cause. */
export interface Finding {
  /** Unique in its results, and safe as a file's name. */
  id: string;
  role: Role;
  /** In a capture: the NF that caused it, the packets that show it, and Wireshark's filter for those. */
  party?: string;
  frames?: number[];
  filter?: string;
  /** What the system did. */
  title: string;
  verdict: 'fail' | 'warn';
  /** The strongest of its checks. */
  level: Level;
  /** Such as "TS 29.500 6.12.1". Here and in `requirements`, the example's comes first. */
  clauses: string[];
  requirements: string[];
  cases: string[];
  checks: CheckPlace[];
  /** Set when the baseline lists all its checks. */
  known?: true;
  /** The check that shows it in the fewest messages. */
  example: CheckPlace;
  exchange: Excerpt;
}

/** A case that was asked for and left out. It is no failure and no pass. */
export interface NotRun {
  id: string;
  title: string;
  reason: string;
}

export interface CapabilityResult {
  name: string;
  role: Role;
  text: string;
  source: Source;
  claimed: boolean;
  /** The claims that rest on it, and so claim it too. */
  impliedBy?: string[];
  /** `unknown`: the probe was inconclusive. `unprobed`: it has no probe, its probe does not apply, or no selected case needed it. */
  status: 'detected' | 'absent' | 'unknown' | 'unprobed';
}

export interface TestedSystem {
  role: Role;
  address: string;
  builtIn: boolean;
  /** What the system printed, where the suite started it. */
  log?: string;
}

export interface ProfileResult {
  name: string;
  text: string;
  /** `incomplete`: nothing failed, but the run was filtered, sharded, cut short or inconclusive. */
  status: 'passed' | 'failed' | 'incomplete';
}

export type RunVerdict = 'conformant' | 'not-conformant' | 'inconclusive';

export interface Shards {
  total: number;
  /** Those whose cases are in these results. */
  held: { index: number; startedAt: string }[];
  /** Set by `report`. The results then stand for the whole run, and a shard that is not held is missing. */
  merged?: boolean;
  /** A digest of the cases and claims that were divided. */
  plan: string;
}

/** A known failure, and what this run made of it. `unjudged`: its case did not run, or did not get that far. */
export interface BaselineEntry {
  case: string;
  requirement: string;
  reason: string;
  status: (typeof BASELINE_STATUSES)[number];
  /** For an entry that names nothing: the nearest name. */
  hint?: string;
}

export const BASELINE_STATUSES = ['unmet', 'unjudged', 'passes', 'no-such-case', 'no-such-requirement'] as const;

export interface RunOptions {
  /** The flags that name the target and its claims, for the command that reruns a case. */
  arguments: string[];
  vectors?: string[];
  seed: number;
  runs: number;
  failOn: 'shall' | 'should';
  filtered: boolean;
}

/** An NF in a capture. */
export interface CapturedParty {
  name: string;
  roles: Role[];
  addresses: string[];
  /** What its type was taken from. */
  basis: string;
  /** How many messages it sent. */
  messages: number;
}

export interface CaptureSummary {
  requests: number;
  parties: CapturedParty[];
  /** Numbers of connections and of messages, by what became of them. */
  connections: Record<string, number>;
  messages: Record<string, number>;
}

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
  /** `notes` are conditions that qualify the verdict, such as "TLS verification is off". */
  target: { name?: string; systems: TestedSystem[]; notes?: string[] };
  options: RunOptions;
  /** Set when a capture was judged, and nothing was run. */
  capture?: CaptureSummary;
  shards?: Shards;
  baseline?: BaselineEntry[];
  /** As they were given, where `all` is one. */
  claims?: string[];
  capabilities: CapabilityResult[];
  requirements: Omit<Requirement, 'faults'>[];
  /** Worst first. They follow from the cases, and are worked out again when a file is read. */
  findings: Finding[];
  cases: CaseResult[];
  notRun?: NotRun[];
}

export function unmetChecks(result: Pick<CaseResult, 'checks'>): Check[] {
  return result.checks.filter(({ met }) => !met);
}

/** Whether to miss it is a failure, and not a warning. A may is unmet only where it was claimed. */
export function isBinding({ level, requiredBy }: Pick<Check, 'level' | 'requiredBy'>): boolean {
  return level !== 'should' || requiredBy !== undefined;
}

export function countByVerdict(cases: CaseResult[]): Record<Verdict, number> {
  const counts = VERDICTS.map((verdict) => [verdict, cases.filter((result) => result.verdict === verdict).length]);
  return Object.fromEntries(counts);
}

/** Whether the case is one of the checks on every message, which judge the traffic of all the others. */
export function isAudit(caseId: string): boolean {
  return caseId.split('.')[1] === 'messages';
}

/** It failed, and then did better on another try. */
export function isFlaky({ verdict, retries = [] }: Pick<CaseResult, 'verdict' | 'retries'>): boolean {
  return retries.some((retry) => retry === 'pass' || (retry === 'warn' && verdict === 'fail'));
}

export function absentShards({ shards }: Pick<Results, 'shards'>): number[] {
  const all = Array.from({ length: shards?.total ?? 0 }, (_, position) => position + 1);
  return all.filter((index) => !shards?.held.some((held) => held.index === index));
}

/** Whether cases were left out: by a filter, a shard or an interruption. */
export function isPartial(results: Pick<Results, 'complete' | 'options' | 'shards'>): boolean {
  return !results.complete || results.options.filtered || absentShards(results).length > 0;
}
