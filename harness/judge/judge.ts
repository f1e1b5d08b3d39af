import { MAX_JOURNAL_BYTES, MAX_JOURNAL_EXCHANGES, SYSTEM } from '../lab/journal.js';
import { type Match, peerMatches } from '../vectors/match-schema.js';
import type { Step } from '../vectors/schema.js';
import { observeDiscoveries, observeTokenRequests } from './nrf.js';
import type { Evidence, Observation } from './observation.js';
import { observeAvoided, observePeer, observeReached } from './peers.js';
import { type Recording, type StepView, viewOfStep } from './recording.js';
import { observeResponse } from './response.js';

export interface Finding {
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
  findings: Finding[];
  /** Why a situation to be judged never arose. */
  inconclusive?: string;
  notApplicable?: string;
}

function observeMatch(match: Match, view: StepView): Observation[] {
  return [
    ...(match['nrf.discovery'] ? observeDiscoveries(match['nrf.discovery'], view) : []),
    ...(match['nrf.token'] ? observeTokenRequests(match['nrf.token'], view) : []),
    ...(match.reached ? [observeReached(match.reached, view)] : []),
    ...(match.avoided ? [observeAvoided(match.avoided, view)] : []),
    ...peerMatches(match).flatMap(([name, peer]) => observePeer(name, peer, view)),
    ...(match.response ? observeResponse(match.response, view) : []),
  ];
}

const notMet = (observations: Observation[]): Observation | undefined =>
  observations.find(({ outcome }) => outcome !== 'met');

const joined = (texts: string[]): string => [...new Set(texts)].join('; ');

/** Adds the step's findings. False when later steps cannot be judged. */
function judgeStep(step: Step, view: StepView, judgement: Judgement): boolean {
  const number = view.sent.step;
  const neverArose = ({ expected, observed }: Observation): void => {
    judgement.inconclusive ??= `Step ${number} needs this to be judged: ${expected}. Seen: ${observed}.`;
  };
  const failedAssumption = notMet((step.assume ?? []).flatMap((match) => observeMatch(match, view)));
  if (failedAssumption) {
    neverArose(failedAssumption);
    return false;
  }
  const { match: needed, not: excluded, otherwise } = step.onlyIf ?? {};
  if ((needed && notMet(observeMatch(needed, view))) || (excluded && !notMet(observeMatch(excluded, view)))) {
    judgement.notApplicable = otherwise;
    return false;
  }
  for (const { requirement, when, ...match } of step.expect ?? []) {
    if (when && notMet(observeMatch(when, view))) continue;
    const observations = observeMatch(match, view);
    const misses = observations.filter(({ outcome }) => outcome === 'unmet');
    const unseen = observations.find(({ outcome }) => outcome === 'moot');
    if (unseen && misses.length === 0) neverArose(unseen);
    else if (observations.length > 0) {
      const telling = misses.length > 0 ? misses : observations;
      judgement.findings.push({
        requirement,
        met: misses.length === 0,
        expected: joined(observations.filter(({ outcome }) => outcome !== 'moot').map(({ expected }) => expected)),
        observed: joined(telling.map(({ observed }) => observed)),
        step: number,
        evidence: telling.find(({ evidence }) => evidence)?.evidence,
      });
    }
  }
  return true;
}

/** A pure function of the recording. */
export function judge(recording: Recording): Judgement {
  if (recording.overflowed) {
    const limit = `${MAX_JOURNAL_EXCHANGES} requests or ${MAX_JOURNAL_BYTES / 2 ** 20} MiB`;
    return { findings: [], inconclusive: `The system sent the mocks more than ${limit} in one case.` };
  }
  const judgement: Judgement = { findings: [] };
  for (const [index, step] of recording.vector.steps.entries()) {
    const sent = recording.exchanges.find((exchange) => exchange.step === index + 1 && exchange.to === SYSTEM);
    if (!sent?.response) {
      judgement.inconclusive ??= sent
        ? `Step ${index + 1} got no answer: ${sent.failure?.message}.`
        : recording.stopped;
      break;
    }
    if (!judgeStep(step, viewOfStep(recording, step, sent, sent.response), judgement)) break;
  }
  return judgement;
}
