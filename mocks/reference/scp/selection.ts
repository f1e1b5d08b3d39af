import { orderByBinding } from './binding.js';
import { type Call, Rejection } from './call.js';
import { byPriority, type Candidate, type Directory, isAt, type Target } from './directory.js';
import { callForBoundSet } from './notifications.js';
import { withoutExcluded } from './selection-info.js';
import type { ScpSetup } from './setup.js';

/** Factors that confine a reselection to NFs that share the target's context. */
const CONFINING_FACTORS = ['target-nf-set-id', 'target-nf-service-set-id', 'target-nf-instance-id', 'amf-set-id'];

function ordered(candidates: Candidate[], call: Call, { faults }: ScpSetup): Candidate[] {
  return call.binding && !faults.has('ignores-routing-binding')
    ? orderByBinding(candidates, call.binding, faults)
    : candidates;
}

function isConfined({ binding, factors }: Call): boolean {
  return binding !== undefined || CONFINING_FACTORS.some((factor) => factor in factors);
}

async function possibleTargets(call: Call, directory: Directory, setup: ScpSetup): Promise<Target[]> {
  const discoverable = 'target-nf-type' in call.factors;
  if (call.targetRoot) {
    // The apiRoot is enough to forward. The profiles only add the token policy and the alternatives.
    const candidates = discoverable ? await directory.candidates(call).catch(() => []) : [];
    const named = candidates.find((candidate) => isAt(candidate, call.targetRoot)) ?? { apiRoot: call.targetRoot };
    const alternatives = isConfined(call) ? ordered(candidates, call, setup) : [];
    if (setup.faults.has('binding-overrides-target') && call.binding) return [...alternatives].sort(byPriority);
    return [...new Set([named, ...alternatives])];
  }
  if (discoverable && (isConfined(call) || !setup.faults.has('no-delegated-discovery'))) {
    const candidates = await directory.candidates(call);
    const wider = callForBoundSet(call, candidates[0]?.profile, setup.faults);
    return ordered([...candidates, ...(wider ? await directory.candidates(wider) : [])], call, setup);
  }
  throw new Rejection(400, {
    cause: 'MANDATORY_IE_MISSING',
    invalidParams: [{ param: 'header 3gpp-Sbi-Target-apiRoot' }],
  });
}

/** Where to send the call, in the order to try. */
export async function targetsOf(call: Call, directory: Directory, setup: ScpSetup): Promise<Target[]> {
  const { style, faults } = setup;
  const targets = withoutExcluded(await possibleTargets(call, directory, setup), call, setup);
  if (targets.length === 0) throw new Rejection(400, { cause: 'NF_DISCOVERY_FAILURE' });
  const givesUp =
    faults.has('no-reselection') ||
    (faults.has('no-consumer-reselection') && call.isCallback) ||
    (faults.has('reselects-by-binding-only') && !call.binding);
  return style.reselects && !givesUp ? targets : targets.slice(0, 1);
}
