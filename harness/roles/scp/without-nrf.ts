import { matchesOf } from '../../vectors/mistakes.js';
import { kindOf, peerSpecs } from './peers.js';
import { routeOf, type ScpScenario, type ScpStep } from './schema.js';

/** Why an SCP that has no NRF cannot be held to the case. The lab's peers are new, so it knows nothing of them. */
export function withoutNrfObstacle(vector: ScpScenario): string | undefined {
  const specs = peerSpecs(vector);
  const addressed = (step: ScpStep, like: string): string | undefined =>
    step.to ?? specs.find(([name]) => kindOf(name) === kindOf(like))?.[0];
  const needOf = (step: ScpStep): string | undefined => {
    if (routeOf(step) !== 'api-root') return 'discover the receiver';
    if (!step.token && specs.some(([, spec]) => spec.oauth2 && spec.oauth2 !== 'off')) return 'request a token';
    const goesElsewhere = [...matchesOf(step)].some(
      ([, { reached }]) => reached && !reached.some((name) => name === addressed(step, name)),
    );
    return goesElsewhere ? 'find another receiver' : undefined;
  };
  const need = vector.steps.map(needOf).find(Boolean);
  return need && `The SCP would have to ${need}, and the target says that it has no NRF (scp.usesNrf).`;
}
