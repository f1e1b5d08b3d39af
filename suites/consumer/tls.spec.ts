import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('consumer.tls');
test.describe('TLS versions', () => {
  for (const one of cases) test(...one);
});
