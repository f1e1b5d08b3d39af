import { casesOf, test } from '../cases.js';

const cases = await casesOf('consumer.direct');
test.describe('Direct communication', () => {
  for (const one of cases) test(...one);
});
