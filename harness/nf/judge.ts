import type { Judgement } from '../judge/judge.js';
import type { Observation } from '../judge/observation.js';
import { type Exchange, MAX_JOURNAL_EXCHANGES } from '../lab/journal.js';

interface CheckedStep<Match> {
  assume?: Match;
  onlyIf?: { match: Match; otherwise: string };
  expect?: (Match & { requirement: string; when?: Match })[];
}

/** All that a judge knows of a case. */
export interface NfRecording<Step> {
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

/** Adds the step's findings. False when later steps cannot be judged. */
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
  const failedAssumption = assume && notMet(look(assume));
  if (failedAssumption) return neverArose(failedAssumption);
  const otherChoice = onlyIf && notMet(look(onlyIf.match));
  if (otherChoice?.outcome === 'moot') return neverArose(otherChoice);
  if (otherChoice) {
    judgement.notApplicable = onlyIf.otherwise;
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
      judgement.findings.push({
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
  { steps, overflowed, stopped }: NfRecording<CheckedStep<Match>>,
  look: (match: Match, step: number) => Observation[],
): Judgement {
  if (overflowed) {
    return {
      findings: [],
      inconclusive: `The system sent the mocks more than a case keeps (${MAX_JOURNAL_EXCHANGES} requests).`,
    };
  }
  const judgement: Judgement = { findings: [] };
  for (const [index, step] of steps.entries()) {
    if (index + 1 === stopped?.step) return { inconclusive: stopped.reason, ...judgement };
    if (!judgeStep(step, index + 1, (match) => look(match, index + 1), judgement)) break;
  }
  return judgement;
}
