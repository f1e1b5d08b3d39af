import type { Arbitrary } from 'fast-check';
import type { JudgedCheck } from '../judge/judge.js';
import { counted } from '../judge/observation.js';
import type { Vector } from '../vectors/schema.js';
import type { CaseContext, CaseHeading, Outcome } from './case.js';

/** A vector without its heading. Its expectations come from a model, which is the oracle. */
export type Scenario = Pick<Vector, 'given' | 'steps'>;

interface Search {
  played: Outcome[];
  smallest?: { scenario: Scenario; outcome: Outcome };
}

function vectorOf({ id, title, needs }: CaseHeading, scenario: Scenario, seed: number): Vector {
  const [role, , name] = id.split('.');
  return { formatVersion: 1, id: `${role}.replay.${name}-seed-${seed}`, title, needs, ...scenario };
}

/** Plays generated scenarios until one misses a requirement that counts, then shrinks it while it misses that same one. */
async function search(
  heading: CaseHeading,
  scenarios: Arbitrary<Scenario>,
  context: CaseContext,
  counts: (miss: JudgedCheck) => boolean,
): Promise<Search> {
  const { asyncProperty, check } = await import('fast-check');
  const found: Search = { played: [] };
  let chased: { requirement: string; until: number } | undefined;
  const holds = async (scenario: Scenario): Promise<boolean> => {
    if (chased && Date.now() >= chased.until) return true;
    const outcome = await context.play(vectorOf(heading, scenario, context.seed));
    if (!chased) found.played.push(outcome);
    const miss = outcome.checks.find(
      (check) => !check.met && (chased ? check.requirement === chased.requirement : counts(check)),
    );
    if (!miss) return true;
    chased ??= { requirement: miss.requirement, until: Date.now() + context.shrinkMs };
    found.smallest = { scenario, outcome };
    return false;
  };
  const { failed, errorInstance } = await check(asyncProperty(scenarios, holds), {
    seed: context.seed,
    numRuns: context.runs,
  });
  if (failed && !found.smallest) throw errorInstance;
  return found;
}

function summary(played: Outcome[], seed: number): JudgedCheck[] {
  const checks = played.flatMap((outcome) => outcome.checks);
  const lastOfEach = new Map(checks.map((check) => [check.requirement, check]));
  return [...lastOfEach.values()].map(({ requirement, expected }) => {
    const checked = checks.filter((check) => check.requirement === requirement).length;
    const observed = `it held in ${counted(checked, 'generated step')}, from seed ${seed}`;
    return { requirement, met: true, expected: `for example, ${expected}`, observed, count: { checked, missed: 0 } };
  });
}

export async function examineProperty(
  heading: CaseHeading,
  scenarios: Arbitrary<Scenario>,
  context: CaseContext,
): Promise<Outcome> {
  // A missed should must not end the search before a missed shall is found.
  const first = await search(
    heading,
    scenarios,
    context,
    ({ requirement }) => context.levelOf(requirement) === 'shall',
  );
  const missed = first.played.find(({ checks }) => checks.some(({ met }) => !met));
  const { smallest } = first.smallest || !missed ? first : await search(heading, scenarios, context, () => true);
  if (smallest) return { ...smallest.outcome, counterexample: vectorOf(heading, smallest.scenario, context.seed) };
  // A miss that did not recur is still a miss.
  const telling = missed ?? first.played.find(({ inconclusive }) => inconclusive);
  return telling ?? { ...(first.played.at(-1) as Outcome), checks: summary(first.played, context.seed) };
}
