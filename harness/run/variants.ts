import type { JudgedCheck } from '../judge/judge.js';
import { ROLE_DEFINITIONS } from '../roles/index.js';
import type { Variant } from '../roles/role.js';
import { roleOf, type Vector } from '../vectors/schema.js';
import type { CaseContext, Outcome } from './case.js';

const misses = ({ checks }: Outcome): JudgedCheck[] => checks.filter(({ met }) => !met);

function namedAfter({ name, vector }: Variant, outcome: Outcome): Outcome {
  const checks = outcome.checks.map((check) =>
    check.met ? check : { ...check, observed: `${name}: ${check.observed}` },
  );
  return { ...outcome, checks, variant: name, counterexample: replayable(vector) };
}

function replayable({ vary: _, ...vector }: Vector): Vector {
  const [role, ...rest] = vector.id.split('.');
  return { ...vector, formatVersion: 1, id: `${role}.replay.${rest.join('-')}` };
}

/**
 * Plays a vector, then its variants. The result is that of the first to miss a shall, or else of the first to miss a
 * should. A variant whose situation does not arise says nothing, since how to get there is the system's choice.
 */
export async function examineVector(vector: Vector, context: CaseContext): Promise<Outcome> {
  const { variants = [], fallbacks = [] } = (vector.vary && ROLE_DEFINITIONS[roleOf(vector.id)].vary?.(vector)) ?? {};
  let outcome = await context.play(vector);
  for (const fallback of fallbacks) if (outcome.notApplicable) outcome = await context.play(fallback);
  const missesLevel = (one: Outcome, level: string): boolean =>
    misses(one).some(({ requirement }) => context.levelOf(requirement) === level);
  if (outcome.inconclusive ?? outcome.notApplicable ?? missesLevel(outcome, 'may')) return outcome;
  const judged: string[] = [];
  for (const variant of variants) {
    if (missesLevel(outcome, 'shall')) break;
    if (!(await context.has(variant.needs))) continue;
    const found = await context.play({ ...variant.vector, needs: [...(vector.needs ?? []), ...variant.needs] });
    if (missesLevel(found, 'shall') || (missesLevel(found, 'should') && misses(outcome).length === 0))
      outcome = namedAfter(variant, { ...found, inconclusive: undefined, notApplicable: undefined });
    if (!(found.inconclusive ?? found.notApplicable)) judged.push(variant.name);
  }
  return judged.length > 0 ? { ...outcome, variants: judged } : outcome;
}
