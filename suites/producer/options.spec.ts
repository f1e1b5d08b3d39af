import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.options');
test.describe('Options and extensions', () => {
  for (const one of cases) test(...one);
});
