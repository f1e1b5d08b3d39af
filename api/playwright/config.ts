import type { PlaywrightTestConfig, ReporterDescription } from '@playwright/test';
import { type Settings, WORDS_VARIABLE, withVariables, wordsOf } from '../../cli/run-variables.js';
import { causeOf } from '../../harness/errors.js';
import { packagePath } from '../../harness/package.js';
import { plainError } from './plain-error.js';
import { SUITES } from './project.js';

const REPORTER = packagePath('dist/api/playwright/reporter.js');

/**
 * Adds the built-in suites to a Playwright config, as the project "sbi-conform", and a lab that lasts the whole run.
 * The settings are the flags of `sbi-conform run`.
 */
export function conformanceConfig<Config extends PlaywrightTestConfig>(
  settings: Settings = {},
  config: Config & PlaywrightTestConfig = {} as Config,
): Config & PlaywrightTestConfig {
  try {
    process.env[WORDS_VARIABLE] = JSON.stringify(wordsOf(settings));
  } catch (error) {
    throw plainError(withVariables(causeOf(error)));
  }
  // --reporter replaces the config's reporters, but not this one.
  process.env.PW_TEST_REPORTER ||= REPORTER;
  const { reporter = process.env.CI ? 'dot' : 'list', projects = [{}], globalSetup = [], build } = config;
  const reporters: readonly ReporterDescription[] = typeof reporter === 'string' ? [[reporter]] : reporter;
  return {
    // The lab plays one case at a time, so more workers would only wait.
    workers: 1,
    ...config,
    projects: [SUITES, ...projects],
    reporter: [...reporters, [REPORTER]],
    globalSetup: [packagePath('dist/api/playwright/set-up.js'), globalSetup].flat(),
    // The suite ships compiled.
    build: { ...build, external: [...(build?.external ?? []), packagePath('dist/**')] },
  };
}
