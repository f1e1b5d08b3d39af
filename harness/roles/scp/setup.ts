import { OPERATIONS, summaryOf } from '../../../mocks/operations.js';
import { apiRootUri } from '../../../sbi/api-root.js';
import type { Recording } from '../../lab/recording.js';
import type { RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { isDelivery } from './actions.js';
import { scpMistakes } from './mistakes.js';
import { NEXT_HOP, peerSpecs } from './peers.js';
import { pinningObstacle } from './pinned.js';
import { playAroundScp } from './play.js';
import { type Play, preflight } from './preflight.js';
import { operationOf, routeOf, SCP_SCHEMA, type ScpVector } from './schema.js';
import { StaleCacheGuard } from './stale-cache.js';
import { startScp } from './start.js';
import { withoutNrfObstacle } from './without-nrf.js';

function needsNrf(vector: ScpVector): boolean {
  const specs = peerSpecs(vector);
  // A third peer is there to be chosen, or to be passed over.
  return (
    vector.steps.some((step) => routeOf(step) !== 'api-root') ||
    specs.length > 2 ||
    specs.some(([, spec]) => spec.down || spec.oauth2)
  );
}

async function open({ lab, signal, audit }: RoleContext): Promise<SystemUnderTest<ScpVector>> {
  const scp = await startScp(lab);
  const hasNoNrf = lab.target.scp?.usesNrf === false;
  const cache = new StaleCacheGuard();
  const suspects = new WeakSet<Recording>();
  let learns: boolean | undefined;
  const tryOut: Play = async (vector, learnMs) => {
    const recording = await playAroundScp(lab, scp, vector, { signal, learnMs });
    cache.mayHaveBeenStale(vector, recording);
    // What forwards nothing may be no SCP at all, and is accused of nothing.
    if (recording.exchanges.some(isDelivery)) audit(recording);
    return recording;
  };
  return {
    apiRoot: scp.apiRoot,
    log: scp.log,
    stop: scp.stop,
    lacks: (vector) =>
      vector.given?.[NEXT_HOP] && !scp.hop
        ? 'The target names no next-hop SCP. Add scp.nextHop to the target file.'
        : ((hasNoNrf ? withoutNrfObstacle(vector) : undefined) ?? pinningObstacle(vector, lab.target.identities)),
    async preflight() {
      const readiness = await preflight(lab, apiRootUri(scp.apiRoot), tryOut, scp.learnsTopology);
      learns = readiness.learns;
      return readiness;
    },
    obstacle: (vector, { nrf }) => (needsNrf(vector) ? nrf : undefined),
    async play(vector, options) {
      const recording = await playAroundScp(lab, scp, vector, {
        ...options,
        learnMs: learns ? lab.target.learnMs : undefined,
      });
      if (cache.mayHaveBeenStale(vector, recording) && needsNrf(vector)) suspects.add(recording);
      return recording;
    },
    outlast: async (_, recording) => suspects.has(recording) && cache.expired().then(() => true),
    describe: (step) => step.send ?? `${operationOf(step).method} ${step.path}`,
  };
}

export const SCP_ROLE: RoleDefinition<ScpVector> = {
  schema: SCP_SCHEMA,
  operations: Object.fromEntries(Object.entries(OPERATIONS).map(([name, operation]) => [name, summaryOf(operation)])),
  mistakes: scpMistakes,
  open,
};
