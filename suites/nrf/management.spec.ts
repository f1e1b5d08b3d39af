import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.management');
test.describe('Registration', () => {
  for (const one of cases) test(...one);
});
