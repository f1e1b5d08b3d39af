import { parseChallenges } from '../../../sbi/headers/index.js';
import { headerValue, type Response } from '../../../sbi/message.js';
import { isForAudience, missingScopes, readClaims, scopesOf } from '../../../sbi/tokens.js';
import { assertedConsumer } from '../../assertion.js';
import { type Call, Rejection } from './call.js';
import type { Target } from './directory.js';
import { heeding, requiredScopes } from './scopes.js';
import type { ScpSetup } from './setup.js';
import { returnedToken, type TokenBroker } from './token-broker.js';

/** Sends the call with this token in place of any that it came with. */
type Send = (token?: string) => Promise<Response>;

export function isChallenge(response: Response): boolean {
  const challenges = parseChallenges(headerValue(response, 'www-authenticate') ?? '');
  return (
    [401, 403].includes(response.status) && challenges.ok && challenges.value.some(({ scheme }) => scheme === 'bearer')
  );
}

export async function checkAssertion({ request, factors }: Call): Promise<void> {
  const consumer = await assertedConsumer(headerValue(request, '3gpp-sbi-client-credentials') ?? '');
  if (!consumer || consumer !== (factors['requester-nf-instance-id'] ?? consumer)) {
    throw new Rejection(403, { cause: 'CCA_VERIFICATION_FAILURE' });
  }
  factors['requester-nf-instance-id'] = consumer;
}

function presentedTokenServes(call: Call, target: Target, setup: ScpSetup): boolean {
  const { faults } = setup;
  if (!call.presentedToken || faults.has('always-new-token')) return false;
  const claims = readClaims(call.presentedToken);
  if (!claims || call.accessScopes.length === 0 || faults.has('keeps-insufficient-token')) return true;
  const { profile } = target;
  if (profile && !isForAudience(claims, { ...profile, nfSetId: profile.nfSetIdList?.[0] })) return false;
  const required = requiredScopes(call, target, setup);
  if (faults.has('presented-scope-matches-as-substring')) return required.every((one) => claims.scope.includes(one));
  return missingScopes(scopesOf(claims.scope), required).length === 0;
}

function wantsTokenFirst(call: Call, { service }: Target, { style, faults }: ScpSetup): boolean {
  if (call.presentedToken) return !faults.has('tries-insufficient-token-first');
  if (style.tokenTiming === 'after-challenge') return false;
  return service?.oauth2Required === true || (style.tokenTiming === 'always' && call.accessScopes.length > 0);
}

/** Sends a call with the right token, and handles a challenge as TS 29.500 6.10.11.2.3 says. */
export async function sendAuthorized(
  call: Call,
  target: Target,
  broker: TokenBroker,
  setup: ScpSetup,
  send: Send,
): Promise<Response> {
  const { style, faults } = setup;
  if (call.isCallback && faults.has('token-for-callback')) {
    const factors = { 'requester-nf-instance-id': setup.nfInstanceId, 'target-nf-type': 'AMF', ...call.factors };
    return send(await broker.obtain({ ...call, factors }, target, true));
  }
  if (call.isCallback || faults.has('no-tokens')) return send();
  const mayRepeat = !call.sendsOnce || faults.has('repeats-despite-no-retries');
  let challenge: Response | undefined;
  if (presentedTokenServes(call, target, setup)) {
    const answer = await send();
    if (!isChallenge(answer) || !faults.has('replaces-challenged-presented-token')) return answer;
  } else if (!wantsTokenFirst(call, target, setup)) {
    const answer = await send();
    if (!isChallenge(answer) || !mayRepeat || faults.has('no-token-after-challenge')) return answer;
    if (faults.has('tokenless-challenge-is-500')) throw new Rejection(500, { cause: 'SYSTEM_FAILURE' });
    challenge = answer;
  }
  let token: string;
  try {
    token = await broker.obtain(heeding(challenge, call, setup), target, false);
  } catch (rejection) {
    if (faults.has('forwards-without-token')) return send();
    if (challenge && faults.has('refusal-after-challenge-is-swallowed')) return challenge;
    throw rejection;
  }
  let answer = await send(token);
  // Trying a token of the wrong scope is a fault only in an SCP that then gives up.
  const trustsCache =
    answer.status === 403 && (faults.has('cache-ignores-scope') || faults.has('cache-trusts-requested-scope'));
  if (isChallenge(answer) && style.retriesAfterChallenge && mayRepeat && !trustsCache) {
    try {
      if (!faults.has('repeats-challenged-token'))
        token = await broker.obtain(heeding(answer, call, setup), target, true);
    } catch (rejection) {
      broker.forget(call, target);
      if (faults.has('refusal-after-challenge-is-swallowed')) return answer;
      throw rejection;
    }
    answer = await send(token);
  }
  if (!isChallenge(answer)) return { ...answer, headers: [...answer.headers, ...returnedToken(token, setup)] };
  broker.forget(call, target);
  return answer;
}
