import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.server');
test.describe('Duties of a server', () => {
  for (const one of cases) test(...one);
});
