import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.retrieval');
test.describe('Retrieval', () => {
  for (const one of cases) test(...one);
});
