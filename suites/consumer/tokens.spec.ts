import { casesOf, test } from '../cases.js';

const cases = await casesOf('consumer.tokens');
test.describe('Access tokens and other scopes', () => {
  for (const one of cases) test(...one);
});
