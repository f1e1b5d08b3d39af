import { test } from '@playwright/test';
import { casesOf } from '../cases.js';

const cases = await casesOf('scp.resource-uris');
test.describe('Resource URIs', () => {
  for (const one of cases) test(...one);
});
