import { casesOf, test } from '../cases.js';

const cases = await casesOf('consumer.selection');
test.describe('Own selection', () => {
  for (const one of cases) test(...one);
});
