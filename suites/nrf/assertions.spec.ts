import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.assertions');
test.describe('Client credentials assertions', () => {
  for (const one of cases) test(...one);
});
