import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.content');
test.describe('Methods and bodies', () => {
  for (const one of cases) test(...one);
});
