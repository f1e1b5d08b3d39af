// The exports of sbi-conform/playwright. Each is kept in every later release, so add with care.
export type { Settings as ConformanceSettings } from '../cli/run-variables.js';
export { conformanceConfig } from './playwright/config.js';
export { type LabFixture, test } from './playwright/fixture.js';
export { expect } from './playwright/matcher.js';
