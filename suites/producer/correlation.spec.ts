import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.correlation');
test.describe('The correlation header', () => {
  for (const one of cases) test(...one);
});
