import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.errors');
test.describe('Errors', () => {
  for (const one of cases) test(...one);
});
