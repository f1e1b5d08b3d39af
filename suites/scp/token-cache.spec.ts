import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.token-cache');
test.describe('Other scopes and token reuse', () => {
  for (const one of cases) test(...one);
});
