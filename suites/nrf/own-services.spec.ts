import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.own-services');
test.describe('Tokens for its own services', () => {
  for (const one of cases) test(...one);
});
