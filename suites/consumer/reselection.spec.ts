import { casesOf, test } from '../cases.js';

const cases = await casesOf('consumer.reselection');
test.describe('Reselection', () => {
  for (const one of cases) test(...one);
});
