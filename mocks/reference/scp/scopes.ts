import { parseChallenges } from '../../../sbi/headers/index.js';
import { headerValue, type Response } from '../../../sbi/message.js';
import { servicesOf } from '../../../sbi/profile.js';
import { scopesOf } from '../../../sbi/tokens.js';
import type { Call } from './call.js';
import type { Target } from './directory.js';
import type { ScpSetup } from './setup.js';

const isServiceLevel = (scope: string): boolean => !scope.includes(':');

function accessScopes(call: Call): string[] {
  return call.accessScopes.length > 0 ? call.accessScopes : [call.serviceName];
}

/** Undefined where the producer's profile is unknown. */
function scopesInProfile(call: Call, { profile }: Target): string[] | undefined {
  const consumerType = String(call.factors['requester-nf-type']);
  return (
    profile &&
    servicesOf(profile).flatMap((service) => [
      service.serviceName,
      ...(service.allowedOperationsPerNfType?.[consumerType] ?? []),
    ])
  );
}

/** The scopes without which the producer would refuse the call. */
export function requiredScopes(call: Call, target: Target, { faults }: ScpSetup): string[] {
  const expected = scopesInProfile(call, target);
  if (faults.has('requires-other-scopes') || (faults.has('named-target-requires-other-scopes') && call.targetRoot))
    return [...accessScopes(call), ...call.otherScopes];
  if (faults.has('requires-every-access-scope') || !expected) return accessScopes(call);
  if (faults.has('requires-service-scope-only')) return accessScopes(call).filter(isServiceLevel);
  return accessScopes(call).filter((scope) => isServiceLevel(scope) || expected.includes(scope));
}

export function scopesToRequest(call: Call, target: Target, { style, faults }: ScpSetup): string[] {
  const asksOthers = style.asksOtherScopes && !faults.has('ignores-other-scopes');
  const others = asksOthers ? call.otherScopes.slice(0, faults.has('first-other-scope-only') ? 1 : undefined) : [];
  if (faults.has('other-scopes-replace-required') && others.length > 0) return others;
  const isStingy =
    faults.has('requests-service-scope-only') ||
    (faults.has('replacement-lacks-operation-scope') && call.presentedToken);
  const own = accessScopes(call).filter((scope) => isServiceLevel(scope) || !isStingy);
  const wanted = [...new Set([...own, ...others])];
  if (faults.has('lower-cases-scopes')) return wanted.map((scope) => scope.toLowerCase());
  const expected = style.intersectsScopes && scopesInProfile(call, target);
  // Reversed, because the order of scopes means nothing.
  return expected ? wanted.filter((scope) => expected.includes(scope)).reverse() : wanted;
}

/** The call with the scopes that a producer's challenge has named (TS 29.500 6.10.11.2.3). */
export function heeding(answer: Response | undefined, call: Call, { faults }: ScpSetup): Call {
  const challenges = parseChallenges((answer && headerValue(answer, 'www-authenticate')) ?? '');
  if (!challenges.ok || faults.has('ignores-the-challenged-scope')) return call;
  const named = challenges.value.flatMap(({ parameters }) => scopesOf(parameters.scope));
  return { ...call, accessScopes: [...new Set([...accessScopes(call), ...named])] };
}
