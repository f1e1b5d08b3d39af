import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.routing');
test.describe('Routing', () => {
  for (const one of cases) test(...one);
});
