import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.reselection');
test.describe('Reselection', () => {
  for (const one of cases) test(...one);
});
