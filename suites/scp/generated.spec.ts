import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.generated');
test.describe('Generated inputs', () => {
  for (const one of cases) test(...one);
});
