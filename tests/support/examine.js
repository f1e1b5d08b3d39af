import { makePlan } from '../../dist/harness/run/plan.js';
import { Run } from '../../dist/harness/run/run.js';
import { resolveTarget } from '../../dist/harness/target/target.js';

/** The reference systems keep no long margins, so a case that waits minutes shows the same in seconds. */
export function hurried(one) {
  if (!(one.waits > 30)) return one;
  const shortened = (vector) =>
    JSON.parse(JSON.stringify(vector), (name, value) => (/seconds$/i.test(name) && value === one.waits ? 3 : value));
  return {
    ...one,
    examine: (context) => one.examine({ ...context, play: (vector) => context.play(shortened(vector)) }),
  };
}

/** Runs cases in this process, without Playwright. `select` narrows the plan's cases; `file` is a target file's content.
 * `drive(run)` plays cases of its own choice instead. */
export async function examine({ role = 'scp', style, faults, file = {}, select = () => true, drive, ...options } = {}) {
  const plan = makePlan({ ...resolveTarget(file), reference: { style, faults } }, { role, ...options });
  const run = new Run({ ...plan, cases: plan.cases.map(hurried) });
  try {
    await drive?.(run);
    await run.play(new Set(drive ? [] : plan.cases.filter(select).map(({ id }) => id)));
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
