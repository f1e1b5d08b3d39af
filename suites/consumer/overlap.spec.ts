import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('consumer.overlap');
test.describe('Overlapping requests', () => {
  for (const one of cases) test(...one);
});
