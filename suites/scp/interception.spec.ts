import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.interception');
test.describe('Interception', () => {
  for (const one of cases) test(...one);
});
