import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.correlation');
test.describe('The correlation header', () => {
  for (const one of cases) test(...one);
});
