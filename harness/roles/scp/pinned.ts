import type { PinnedIdentities } from '../../target/deployment-schema.js';
import { kindOf, PINNABLE, peerSpecs } from './peers.js';
import { routeOf, type ScpScenario } from './schema.js';

/** Why the target's pinned identities make the case impossible. */
export function pinningObstacle(vector: ScpScenario, pinned: PinnedIdentities = {}): string | undefined {
  const specs = peerSpecs(vector);
  if (pinned.consumer && specs.some(([, spec]) => spec.oauth2)) {
    return 'The target pins the consumer, so a token cached in an earlier case could stand in for the one that this case scripts.';
  }
  const byAddress = vector.steps.every((step) => routeOf(step) === 'api-root');
  const harmless = byAddress ? ['oauth2', 'down', 'prefix'] : ['oauth2'];
  for (const kind of PINNABLE.filter((one) => pinned[one])) {
    const peers = specs.filter(([name]) => kindOf(name) === kind);
    if (peers.length > 1) return `The target pins one ${kind}, and this case needs several.`;
    if (peers.some(([, spec]) => Object.keys(spec).some((member) => !harmless.includes(member)))) {
      return `The target pins the ${kind}, and this case needs one with another profile.`;
    }
  }
  return undefined;
}
