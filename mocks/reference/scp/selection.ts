import { orderByBinding } from './binding.js';
import { type Call, Rejection } from './call.js';
import { byPriority, type Candidate, type Directory, isAt, type Target } from './directory.js';
import type { ScpSetup } from './setup.js';

/** Factors that confine a reselection to NFs that share the target's context. */
const CONFINING_FACTORS = ['target-nf-set-id', 'target-nf-service-set-id', 'target-nf-instance-id'];

function ordered(candidates: Candidate[], call: Call, { faults }: ScpSetup): Candidate[] {
  return call.binding && !faults.has('ignores-routing-binding')
    ? orderByBinding(candidates, call.binding, faults)
    : candidates;
}

/** Where to send the call, in the order to try. */
export async function targetsOf(call: Call, directory: Directory, setup: ScpSetup): Promise<Target[]> {
  const { style, faults } = setup;
  const discoverable = 'target-nf-type' in call.factors;
  let targets: Target[];
  if (call.targetRoot) {
    // The apiRoot is enough to forward. The profiles only add the token policy and the alternatives.
    const candidates = discoverable ? await directory.candidates(call).catch(() => []) : [];
    const named = candidates.find((candidate) => isAt(candidate, call.targetRoot)) ?? { apiRoot: call.targetRoot };
    const confined = call.binding || CONFINING_FACTORS.some((factor) => factor in call.factors);
    const alternatives = confined ? ordered(candidates, call, setup) : [];
    targets =
      faults.has('binding-overrides-target') && call.binding
        ? [...alternatives].sort(byPriority)
        : [...new Set([named, ...alternatives])];
  } else if (discoverable) {
    targets = ordered(await directory.candidates(call), call, setup);
  } else {
    const invalidParams = [{ param: 'header 3gpp-Sbi-Discovery-target-nf-type' }];
    throw new Rejection(400, { cause: 'MANDATORY_IE_MISSING', invalidParams });
  }
  if (targets.length === 0) throw new Rejection(400, { cause: 'NF_DISCOVERY_FAILURE' });
  return style.reselects && !faults.has('no-reselection') ? targets : targets.slice(0, 1);
}
