import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.discovery');
test.describe('Discovery', () => {
  for (const one of cases) test(...one);
});
