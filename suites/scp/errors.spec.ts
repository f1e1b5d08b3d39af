import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.errors');
test.describe('Errors', () => {
  for (const one of cases) test(...one);
});
