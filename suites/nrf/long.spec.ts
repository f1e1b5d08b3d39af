import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.long');
test.describe('Long waits', () => {
  for (const one of cases) test(...one);
});
