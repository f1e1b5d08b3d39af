import { MAX_JOURNAL_BYTES, MAX_JOURNAL_EXCHANGES } from '../lab/journal.js';
import type { Recording } from '../lab/recording.js';
import type { Assumption, Expectation } from '../vectors/match-schema.js';
import { observeMatch } from './match.js';
import { type Evidence, type Observation, observe } from './observation.js';
import { observeShare } from './share.js';
import { type StepView, viewsOf } from './step-view.js';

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

const notMet = (observations: Observation[]): Observation | undefined =>
  observations.find(({ outcome }) => outcome !== 'met');

const joined = (texts: string[]): string => [...new Set(texts)].join('; ');

function observeAssumption({ not, ...match }: Assumption, view: StepView): Observation[] {
  const found = observeMatch(match, view);
  const unwanted = not ? observeMatch(not, view) : [];
  if (unwanted.length === 0 || notMet(unwanted)) return found;
  const [expected, observed] = [unwanted.map((one) => one.expected), unwanted.map((one) => one.observed)];
  return [...found, observe(false, `not that ${joined(expected)}`, joined(observed))];
}

function checkOf({ requirement }: Expectation, observations: Observation[], step: number): JudgedCheck {
  const misses = observations.filter(({ outcome }) => outcome === 'unmet');
  const telling = misses.length > 0 ? misses : observations;
  return {
    requirement,
    met: misses.length === 0,
    expected: joined(observations.filter(({ outcome }) => outcome !== 'moot').map(({ expected }) => expected)),
    observed: joined(telling.map(({ observed }) => observed)),
    step,
    evidence: telling.find(({ evidence }) => evidence)?.evidence,
  };
}

/** All the playings of a step, if this is its last and none was cut short. */
function playingsUpTo(view: StepView): StepView[] | undefined {
  const { played, stopped } = view.recording;
  const playings = [...view.earlier, view].filter(({ number }) => number === view.number);
  const isLast = playings.length === played.filter(({ number }) => number === view.number).length;
  const start = played.findLast(({ number, step }) => number <= view.number && !step.together);
  return isLast && (!stopped || playings.length >= (start?.step.times ?? 1)) ? playings : undefined;
}

/** Judges one playing of a step. `keep` takes each check with its position. False when later steps cannot be judged. */
function judgeStep(
  view: StepView,
  judgement: Judgement,
  keep: (position: number, check: JudgedCheck) => void,
): boolean {
  const { assume = [], onlyIf, expect = [] } = view.step;
  const neverArose = ({ expected, observed }: Observation): false => {
    judgement.inconclusive ??= `Step ${view.number} needs this to be judged: ${expected}. Seen: ${observed}.`;
    return false;
  };
  const failedAssumption = notMet([assume].flat().flatMap((one) => observeAssumption(one, view)));
  if (failedAssumption) return neverArose(failedAssumption);
  const otherChoice = onlyIf?.match && notMet(observeMatch(onlyIf.match, view));
  if (otherChoice?.outcome === 'moot') return neverArose(otherChoice);
  if (otherChoice || (onlyIf?.not && !notMet(observeMatch(onlyIf.not, view)))) {
    judgement.notApplicable = onlyIf?.otherwise;
    return false;
  }
  for (const [position, expectation] of expect.entries()) {
    if (expectation.share) {
      const playings = playingsUpTo(view);
      if (!playings) continue;
      const found = observeShare(
        expectation.share,
        playings.map((one) => observeMatch(expectation, one)),
      );
      if (found.outcome === 'moot') neverArose(found);
      else keep(position, checkOf(expectation, [found], view.number));
      continue;
    }
    const unmetCondition = expectation.when && notMet(observeMatch(expectation.when, view));
    if (unmetCondition?.outcome === 'moot') neverArose(unmetCondition);
    if (unmetCondition) continue;
    const observations = observeMatch(expectation, view);
    const isEmpty = observations.every((one) => one.isEmpty);
    const unseen = observations.find(({ outcome }) => outcome === 'moot' || isEmpty);
    if (unseen && observations.every(({ outcome }) => outcome !== 'unmet')) neverArose(unseen);
    else if (observations.length > 0) keep(position, checkOf(expectation, observations, view.number));
  }
  return true;
}

const judgesItsFailure = ({ sent, step }: StepView): boolean =>
  sent?.failure !== undefined && [...(step.expect ?? []), step.onlyIf?.match].some((one) => one?.response?.comes);

/** Judges a case of any role. A pure function of the recording. */
export function judge(recording: Recording): Judgement {
  if (recording.overflowed) {
    const limit = `${MAX_JOURNAL_EXCHANGES} requests or ${MAX_JOURNAL_BYTES / 2 ** 20} MiB`;
    return { checks: [], inconclusive: `The system sent the mocks more than ${limit} in one case.` };
  }
  const judgement: Judgement = { checks: [] };
  // Of a step that is played many times, the first miss speaks.
  const checks = new Map<string, JudgedCheck>();
  const isWhole = viewsOf(recording).every((view) => {
    if (view.problem && !judgesItsFailure(view)) {
      judgement.inconclusive ??= view.problem;
      return false;
    }
    return judgeStep(view, judgement, (position, check) => {
      const key = `${view.number} ${position}`;
      if (checks.get(key)?.met !== false) checks.set(key, check);
    });
  });
  if (isWhole && recording.stopped) judgement.inconclusive ??= recording.stopped;
  return { ...judgement, checks: [...checks.values()] };
}
