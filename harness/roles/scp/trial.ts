import { describeAnswer } from '../../judge/observation.js';
import { type StepView, viewsOf } from '../../judge/step-view.js';
import type { Recording } from '../../lab/recording.js';
import type { ScpScenario, ScpStep } from './schema.js';

export type Play = (vector: ScpScenario, learnMs?: number) => Promise<Recording>;

/** Undefined when the step was never played. */
export type Trial = StepView | undefined;

export async function tryStep(
  play: Play,
  step: ScpStep,
  given?: ScpScenario['given'],
  learnMs?: number,
): Promise<Trial> {
  return viewsOf(await play({ given, steps: [step] }, learnMs))[0];
}

export function hasForeignToken(trial: Trial): boolean {
  return trial?.tokenExchanges.length === 0 && trial.delivered.some(({ response }) => response?.status === 401);
}

export const gotThrough = (trial: Trial): boolean =>
  Boolean(trial?.sent?.response && trial.delivered.length) && !hasForeignToken(trial);

export function describeTrial(trial: Trial): string {
  const sent = trial?.sent;
  if (!sent) return 'did not learn a newly announced producer';
  return sent.response ? `answered ${describeAnswer(sent.response)}` : `gave no answer (${sent.failure?.message})`;
}
