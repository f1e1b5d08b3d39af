import { OPERATIONS, summaryOf } from '../../../mocks/operations.js';
import type { ApiRoot } from '../../../sbi/api-root.js';
import type { Recording } from '../../lab/recording.js';
import type { RoleContext, RoleDefinition, SystemUnderTest } from '../role.js';
import { isDelivery } from './actions.js';
import { findRequesterSpelling } from './dialect.js';
import { scpMistakes } from './mistakes.js';
import { deploymentObstacle } from './obstacles.js';
import { peerSpecs } from './peers.js';
import { pinningObstacle } from './pinned.js';
import { playAroundScp, type ScpPlayOptions } from './play.js';
import { preflight } from './preflight.js';
import { operationOf, routeOf, SCP_SCHEMA, type ScpScenario, type ScpStep, type ScpVector } from './schema.js';
import { hasSecondAddress } from './second-address.js';
import { awaitForgiveness, lateSetbacks, mayHaveBeenShunned } from './shunning.js';
import { StaleCacheGuard } from './stale-cache.js';
import { startScp } from './start.js';
import { gotThrough, type Play, tryStep } from './trial.js';
import { variantsOf } from './variants.js';
import { withoutNrfObstacle } from './without-nrf.js';

function needsNrf(vector: ScpScenario): boolean {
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
  const hasAddress = await hasSecondAddress(lab);
  const cache = new StaleCacheGuard();
  const mayBeShunned = new WeakSet<Recording>();
  let learns: boolean | undefined;
  let spelling: Promise<void> | undefined;
  const play = async (vector: ScpScenario, options: Partial<ScpPlayOptions>): Promise<Recording> => {
    const learnMs = learns ? lab.target.learnMs : undefined;
    const recording = await playAroundScp(lab, scp, vector, { signal, learnMs, ...options });
    return { ...recording, mayBeStale: cache.mayHaveBeenStale(vector, recording) && needsNrf(vector) };
  };
  const tryOut: Play = async (vector, learnMs) => {
    const recording = await play(vector, { learnMs });
    // What forwards nothing may be no SCP at all, and is accused of nothing.
    // Nor is it known yet how long the SCP takes to learn of new peers.
    if (recording.exchanges.some(isDelivery)) audit({ ...recording, mayBeStale: true });
    return recording;
  };
  const reaches = async (firstRoot: ApiRoot, route: ScpStep['route']): Promise<boolean> =>
    gotThrough(await tryStep((vector) => play(vector, { firstRoot }), { send: 'nudm-sdm/get-am-data', route }));
  return {
    apiRoot: scp.apiRoot,
    log: scp.log,
    stop: scp.stop,
    lacks: (vector) =>
      deploymentObstacle(vector, scp, lab, hasAddress) ??
      (hasNoNrf ? withoutNrfObstacle(vector) : undefined) ??
      pinningObstacle(vector, lab.target.identities),
    async preflight() {
      const readiness = await preflight(lab, scp, tryOut);
      learns = readiness.learns;
      return readiness;
    },
    obstacle: (vector, { nrf }) => (needsNrf(vector) ? nrf : undefined),
    async play(vector, options) {
      if (peerSpecs(vector).some(([, { oauth2 }]) => oauth2) && !hasNoNrf) {
        spelling ??= findRequesterSpelling(scp.dialect ?? {}, (trial) => play(trial, {}));
        await spelling;
      }
      const suspects = lateSetbacks(lab);
      const recording = await play(vector, options);
      if (mayHaveBeenShunned(recording, suspects)) mayBeShunned.add(recording);
      return recording;
    },
    async outlast(vector, recording) {
      const route = hasNoNrf || !needsNrf(vector) ? 'api-root' : 'instance';
      if (mayBeShunned.has(recording)) await awaitForgiveness(lab, (root) => reaches(root, route), signal);
      if (recording.mayBeStale) await cache.expired();
      return mayBeShunned.has(recording) || recording.mayBeStale === true;
    },
    describe: (step) => step.send ?? `${operationOf(step).method} ${step.path}`,
  };
}

export const SCP_ROLE: RoleDefinition<ScpVector> = {
  schema: SCP_SCHEMA,
  operations: Object.fromEntries(Object.entries(OPERATIONS).map(([name, operation]) => [name, summaryOf(operation)])),
  mistakes: scpMistakes,
  vary: variantsOf,
  open,
};
