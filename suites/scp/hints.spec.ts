import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.hints');
test.describe('What an SCP may add', () => {
  for (const one of cases) test(...one);
});
