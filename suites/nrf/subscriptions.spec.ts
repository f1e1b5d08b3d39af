import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.subscriptions');
test.describe('Subscriptions', () => {
  for (const one of cases) test(...one);
});
