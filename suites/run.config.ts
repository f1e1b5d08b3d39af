// The config of `sbi-conform run`, whose own process holds the lab and writes the reports.
import { setFlagsFromString } from 'node:v8';
import { defineConfig } from '@playwright/test';
import { SUITES } from '../api/playwright/project.js';

// These processes mostly wait for the lab, and the optimizer's threads would take its core.
setFlagsFromString('--no-opt');

export default defineConfig({
  projects: [SUITES],
  workers: 1,
  // A test fails unexpectedly only when the lab is gone. Playwright must then not outlive it.
  maxFailures: 1,
  reporter: 'dot',
  captureGitInfo: { commit: false, diff: false },
  // The suite ships compiled.
  build: { external: ['**/*'] },
});
