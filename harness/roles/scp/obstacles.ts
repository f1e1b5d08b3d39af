import type { Lab } from '../../lab/lab.js';
import type { Scp } from './actions.js';
import { hopObstacle } from './hops.js';
import { peerSpecs } from './peers.js';
import type { ScpScenario } from './schema.js';

/** Why the target's deployment cannot stage the case. */
export function deploymentObstacle(
  vector: ScpScenario,
  scp: Scp,
  lab: Lab,
  hasSecondAddress: boolean,
): string | undefined {
  const { steps } = vector;
  if (lab.target.scp && !scp.clientCredentials && steps.some(({ assertion }) => assertion))
    return 'The target does not say that consumers send client credentials assertions. Set scp.clientCredentials.';
  const usesTls = scp.apiRoot.origin.startsWith('https:') || lab.tls?.server !== undefined;
  if (usesTls && steps.some(({ intercepted }) => intercepted))
    return 'The target uses TLS, with which an SCP may not intercept requests.';
  if (!hasSecondAddress && peerSpecs(vector).some(([, { downBeside }]) => downBeside))
    return 'The target gives the lab no second address. It has one only in clear text, bound to 127.0.0.1, on Linux.';
  return hopObstacle(vector, scp);
}
