import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.loops');
test.describe('Loops and hop limits', () => {
  for (const one of cases) test(...one);
});
