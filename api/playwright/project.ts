import type { Project } from '@playwright/test';
import { packagePath } from '../../harness/package.js';

export const SUITES = {
  name: 'sbi-conform',
  testDir: packagePath('dist/suites'),
  testMatch: '*.spec.js',
  testIgnore: [],
  // Only so that shards can divide one file.
  fullyParallel: true,
  // The lab has its own deadlines.
  timeout: 0,
} satisfies Project;
