import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.load');
test.describe('Load control', () => {
  for (const one of cases) test(...one);
});
