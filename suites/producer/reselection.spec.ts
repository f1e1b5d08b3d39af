import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('producer.reselection');
test.describe('Reselection', () => {
  for (const one of cases) test(...one);
});
