import { type Exchange, SYSTEM } from '../lab/journal.js';
import { type Match, peerMatches } from '../vectors/match-schema.js';
import { observeDiscoveries, observeTokenRequests } from './nrf.js';
import type { Observation } from './observation.js';
import { observeAvoided, observePeer, observeReached } from './peers.js';
import { type Recording, type StepView, viewOfStep } from './recording.js';
import { observeResponse } from './response.js';
import { type Judgement, judgeSteps } from './steps.js';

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

/** Judges a case around an SCP. A pure function of the recording. */
export function judge(recording: Recording): Judgement {
  const { steps } = recording.vector;
  const sentIn = (step: number): Exchange | undefined =>
    recording.exchanges.find((one) => one.step === step && one.to === SYSTEM);
  const views = steps.map((step, index) => {
    const sent = sentIn(index + 1);
    return sent?.response && viewOfStep(recording, step, sent, sent.response);
  });
  const unanswered = views.indexOf(undefined) + 1;
  const failure = sentIn(unanswered)?.failure;
  const reason = failure ? `Step ${unanswered} got no answer: ${failure.message}.` : (recording.stopped ?? '');
  const stopped = unanswered > 0 ? { step: unanswered, reason } : undefined;
  return judgeSteps<Match>({ ...recording, steps, stopped }, (match, step) =>
    observeMatch(match, views[step - 1] as StepView),
  );
}
