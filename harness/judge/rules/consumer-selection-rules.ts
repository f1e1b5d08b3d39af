import { isJsonObject, parseJsonObject } from '../../../sbi/json.js';
import { headerValue, pathAndQuery, type Request } from '../../../sbi/message.js';
import { bearerToken, readClaims } from '../../../sbi/tokens.js';
import { percentDecode } from '../../../sbi/url-encoding.js';
import { quoted } from '../observation.js';
import { allowsReselection, namesSet } from '../request-features.js';
import { type Attempt, has, ruleOnCalls, showUnless } from './calls.js';
import { unless } from './nf-messages.js';
import type { RuleGroup } from './rule.js';

const TARGET = '3gpp-sbi-target-apiroot';
const VERSIONS = '3gpp-sbi-discovery-preferred-api-versions';

const cacheKeyOf = (request: Request): string | null => new URLSearchParams(pathAndQuery(request).query).get('ck');

function checkCacheKey({ request, earlier, direct }: Attempt): string[] | undefined {
  const [key, target] = [cacheKeyOf(request), headerValue(request, TARGET)];
  if (key === null) return undefined;
  if (direct) return ['the producer itself got ck'];
  const keys = earlier.flatMap(
    (one) => (target && headerValue(one.request, TARGET) === target && cacheKeyOf(one.request)) || [],
  );
  return unless(
    keys.every((other) => other === key),
    `ck is ${quoted(key)}, and was ${quoted(keys[0])} for that apiRoot`,
  );
}

/** An indication with another operator than "=" or "^" names no one major version. */
function checkVersion({ request, scopes: [service = ''], path }: Attempt): string[] | undefined {
  const versions = parseJsonObject(percentDecode(headerValue(request, VERSIONS) ?? ''));
  const major = isJsonObject(versions) && /^[=^]?v?(\d+)/.exec(String(versions[service]))?.[1];
  return major ? showUnless(path.includes(`/${service}/v${major}/`), request, VERSIONS, `, on ${path}`) : undefined;
}

function checkAudience({ request, selects }: Attempt): string[] | undefined {
  const claims = readClaims(bearerToken(request) ?? '');
  if (!selects || !claims || !allowsReselection(request) || has(request, '3gpp-Sbi-Access-Scope')) return undefined;
  return unless(!Array.isArray(claims.aud), `the token is for ${quoted(claims.aud)} only`);
}

export const CONSUMER_SELECTION_RULES: RuleGroup = {
  name: 'selection',
  title: 'What the consumer says of its own selection leaves the SCP able to do the rest',
  ifUnseen: 'The consumer named no set, version or cache key.',
  rules: [
    ruleOnCalls(
      'cache-key-follows-the-target',
      'ck is the same for one apiRoot, and goes only to an SCP',
      checkCacheKey,
    ),
    ruleOnCalls(
      'preferred-version-is-that-of-the-uri',
      "a preferred version has the URI's major version",
      checkVersion,
    ),
    ruleOnCalls(
      'selected-set-comes-with-factors',
      "a request that names only a set gives the target's type and the service",
      ({ request }) =>
        namesSet(request) && !has(request, TARGET)
          ? ['target-nf-type', 'service-names']
              .map((name) => `3gpp-Sbi-Discovery-${name}`)
              .flatMap((name) => showUnless(has(request, name), request, name))
          : undefined,
    ),
    ruleOnCalls(
      'own-token-survives-reselection',
      'where the SCP may reselect, the token is not for one instance',
      checkAudience,
    ),
  ],
};
