// `npx playwright test` runs the suites as `npm run build` left them in dist/. docs/playwright.md has the variables.
import { defineConfig } from '@playwright/test';
import { conformanceConfig } from 'sbi-conform/playwright';

export default defineConfig(conformanceConfig({}, { projects: [], reporter: [['list'], ['html', { open: 'never' }]] }));
