import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.selection');
test.describe('Delegated discovery and selection', () => {
  for (const one of cases) test(...one);
});
