import { makePlan } from '../../dist/harness/run/plan.js';
import { Run } from '../../dist/harness/run/run.js';
import { resolveTarget } from '../../dist/harness/target/target.js';

/** Runs cases in this process, without Playwright. `select` narrows the plan's cases; `file` is a target file's content. */
export async function examine({ role = 'scp', style, faults, file = {}, select = () => true, ...options } = {}) {
  const plan = makePlan({ ...resolveTarget(file), reference: { style, faults } }, { role, ...options });
  const run = new Run(plan);
  try {
    await run.play(new Set(plan.cases.filter(select).map(({ id }) => id)));
  } finally {
    await run.close();
  }
  return run.results(true, { arguments: [], failOn: 'shall' });
}

export const caseOf = (results, id) => results.cases.find((result) => result.id === id);

export const unmet = (result) => result.checks.filter(({ met }) => !met);

export const withVerdict = (results, ...verdicts) => results.cases.filter(({ verdict }) => verdicts.includes(verdict));

/** A line for each case, so that a failed assertion says why. */
export const explained = (cases) =>
  cases.map((result) => `${result.id} ${result.verdict}: ${result.reason ?? JSON.stringify(unmet(result))}`);
