import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.requests');
test.describe('Legal requests', () => {
  for (const one of cases) test(...one);
});
