import { type Exchange, MAX_JOURNAL_BYTES, MAX_JOURNAL_EXCHANGES } from '../lab/journal.js';
import type { Evidence, Observation } from './observation.js';

export interface JudgedCheck {
  requirement: string;
  met: boolean;
  expected: string;
  observed: string;
  step?: number;
  evidence?: Evidence;
  /** For a check on every message: how many it looked at, and how many missed. */
  count?: { checked: number; missed: number };
}

/** What a recording shows, before levels and claims turn it into a verdict. */
export interface Judgement {
  checks: JudgedCheck[];
  /** Why a situation to be judged never arose. */
  inconclusive?: string;
  notApplicable?: string;
}

interface CheckedStep<Match> {
  assume?: Match | Match[];
  onlyIf?: { match?: Match; not?: Match; otherwise: string };
  expect?: (Match & { requirement: string; when?: Match })[];
}

/** The steps of a case, and what they caused. */
export interface PlayedSteps<Step> {
  /** With their placeholders filled in. */
  steps: Step[];
  exchanges: Exchange[];
  overflowed: boolean;
  /** The first step that the lab could not play, and why. */
  stopped?: { step: number; reason: string };
}

const notMet = (observations: Observation[]): Observation | undefined =>
  observations.find(({ outcome }) => outcome !== 'met');

const joined = (texts: string[]): string => [...new Set(texts)].join('; ');

/** Adds the step's checks. False when later steps cannot be judged. */
function judgeStep<Match>(
  { assume, onlyIf, expect = [] }: CheckedStep<Match>,
  step: number,
  look: (match: Match) => Observation[],
  judgement: Judgement,
): boolean {
  const neverArose = ({ expected, observed }: Observation): false => {
    judgement.inconclusive ??= `Step ${step} needs this to be judged: ${expected}. Seen: ${observed}.`;
    return false;
  };
  const failedAssumption = notMet(([assume ?? []].flat() as Match[]).flatMap(look));
  if (failedAssumption) return neverArose(failedAssumption);
  const otherChoice = onlyIf?.match && notMet(look(onlyIf.match));
  if (otherChoice?.outcome === 'moot') return neverArose(otherChoice);
  if (otherChoice || (onlyIf?.not && !notMet(look(onlyIf.not)))) {
    judgement.notApplicable = onlyIf?.otherwise;
    return false;
  }
  for (const expectation of expect) {
    const unmetCondition = expectation.when && notMet(look(expectation.when));
    if (unmetCondition?.outcome === 'moot') neverArose(unmetCondition);
    if (unmetCondition) continue;
    const observations = look(expectation);
    const misses = observations.filter(({ outcome }) => outcome === 'unmet');
    const unseen = observations.find(({ outcome }) => outcome === 'moot');
    if (unseen && misses.length === 0) neverArose(unseen);
    else if (observations.length > 0) {
      const telling = misses.length > 0 ? misses : observations;
      judgement.checks.push({
        requirement: expectation.requirement,
        met: misses.length === 0,
        expected: joined(observations.filter(({ outcome }) => outcome !== 'moot').map(({ expected }) => expected)),
        observed: joined(telling.map(({ observed }) => observed)),
        step,
        evidence: telling.find(({ evidence }) => evidence)?.evidence,
      });
    }
  }
  return true;
}

/** Judges the steps that were played. `look` is the role's own reading of a match. */
export function judgeSteps<Match>(
  { steps, overflowed, stopped }: PlayedSteps<CheckedStep<Match>>,
  look: (match: Match, step: number) => Observation[],
): Judgement {
  if (overflowed) {
    return {
      checks: [],
      inconclusive: `The system sent the mocks more than ${MAX_JOURNAL_EXCHANGES} requests or ${MAX_JOURNAL_BYTES / 2 ** 20} MiB in one case.`,
    };
  }
  const judgement: Judgement = { checks: [] };
  for (const [index, step] of steps.entries()) {
    if (index + 1 === stopped?.step) return { inconclusive: stopped.reason, ...judgement };
    if (!judgeStep(step, index + 1, (match) => look(match, index + 1), judgement)) break;
  }
  return judgement;
}
