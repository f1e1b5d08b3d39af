import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.tokens');
test.describe('Delegated token requests', () => {
  for (const one of cases) test(...one);
});
