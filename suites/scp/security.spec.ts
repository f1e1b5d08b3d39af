import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.security');
test.describe('Assertions, tokens and flawed bodies', () => {
  for (const one of cases) test(...one);
});
