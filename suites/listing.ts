import { plainError } from '../api/playwright/plain-error.js';
import { configuredWords, WORDS_VARIABLE, withVariables } from '../cli/run-variables.js';
import { ask } from '../harness/run/control-client.js';
import { CONTROL_VARIABLE, type TestHeading } from '../harness/run/control-protocol.js';

/** Whether `sbi-conform run` started Playwright, and not the user. */
export const isUnderRun = Boolean(process.env[CONTROL_VARIABLE]) && !process.env[WORDS_VARIABLE];

/** Playwright lists the tests before there is a lab. */
async function planned(): Promise<TestHeading[]> {
  const [{ runFlagsIn }, { planOf }, { testHeadings }, { UsageError }] = await Promise.all([
    import('../cli/run.js'),
    import('../cli/run-plan.js'),
    import('../reports/playwright.js'),
    import('../harness/errors.js'),
  ]);
  try {
    return testHeadings(planOf(runFlagsIn(configuredWords())));
  } catch (error) {
    throw error instanceof UsageError ? plainError(withVariables(error.message)) : error;
  }
}

async function load(): Promise<TestHeading[]> {
  if (!process.env[CONTROL_VARIABLE]) return planned();
  // Should the lab have stopped, the test that needs it says so.
  return isUnderRun ? ask('list') : ask('list').catch(planned);
}

let loaded: Promise<TestHeading[]> | undefined;

/** Every case that may have a test. Only the first spec gets an error, so that it is told once. */
export function listing(): Promise<TestHeading[]> {
  if (loaded) return loaded.catch(() => []);
  loaded = load();
  return loaded;
}
