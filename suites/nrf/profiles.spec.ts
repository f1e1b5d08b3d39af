import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('nrf.profiles');
test.describe('Profiles', () => {
  for (const one of cases) test(...one);
});
