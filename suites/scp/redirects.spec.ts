import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.redirects');
test.describe('Redirects', () => {
  for (const one of cases) test(...one);
});
