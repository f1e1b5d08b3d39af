import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: '.',
  testMatch: '*.spec.js',
  // One case at a time, since attribution rests on it. "Fully parallel" only lets shards divide one file.
  workers: 1,
  fullyParallel: true,
  // The lab has its own deadlines.
  timeout: 0,
  // A test fails unexpectedly only when the lab is gone. Playwright must then not outlive it.
  maxFailures: 1,
  reporter: 'dot',
  captureGitInfo: { commit: false, diff: false },
  // The suite ships compiled.
  build: { external: ['**/*'] },
});
