import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.overlap');
test.describe('Overlapping requests', () => {
  for (const one of cases) test(...one);
});
