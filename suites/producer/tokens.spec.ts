import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.tokens');
test.describe('Access tokens', () => {
  for (const one of cases) test(...one);
});
