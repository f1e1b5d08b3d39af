import { casesOf, test } from '../cases.js';

const cases = await casesOf('consumer.overload');
test.describe('Overload and load control', () => {
  for (const one of cases) test(...one);
});
