import { casesOf, test } from '../cases.js';

const cases = await casesOf('consumer.discovery');
test.describe('Delegated discovery', () => {
  for (const one of cases) test(...one);
});
