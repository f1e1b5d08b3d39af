import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.filters');
test.describe('Discovery filters', () => {
  for (const one of cases) test(...one);
});
