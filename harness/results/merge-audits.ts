import { counted } from '../judge/observation.js';
import type { CaseResult, Check, Verdict } from './model.js';

const BY_WEIGHT: Verdict[] = ['fail', 'inconclusive', 'warn', 'pass', 'not-applicable'];
const COUNT_PREFIX = /^\d+ of \d+ messages?: /;

function mergedCheck(one: Check, other: Check): Check {
  const checked = (one.count?.checked ?? 0) + (other.count?.checked ?? 0);
  const missed = (one.count?.missed ?? 0) + (other.count?.missed ?? 0);
  const unmet = [one, other].filter(({ met }) => !met);
  const examples = [...new Set(unmet.map(({ observed }) => observed.replace(COUNT_PREFIX, '')))].join('; ');
  const total = counted(checked, 'message');
  const observed = unmet.length > 0 ? `${missed} of ${total}: ${examples}` : `it held on ${total}`;
  return { ...(unmet[0] ?? one), observed, count: { checked, missed } };
}

/** Each shard checks its own messages. This adds up two shards' results of one such case. */
export function mergedAudit(one: CaseResult, other: CaseResult): CaseResult {
  const checks = new Map(one.checks.map((check) => [check.requirement, check]));
  for (const check of other.checks) {
    const moved = { ...check, message: check.message === undefined ? undefined : check.message + one.messages.length };
    const earlier = checks.get(check.requirement);
    checks.set(check.requirement, earlier ? mergedCheck(earlier, moved) : moved);
  }
  return {
    ...(BY_WEIGHT.indexOf(other.verdict) < BY_WEIGHT.indexOf(one.verdict) ? other : one),
    checks: [...checks.values()],
    messages: [...one.messages, ...other.messages],
  };
}
