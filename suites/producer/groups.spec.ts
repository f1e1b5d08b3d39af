import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.groups');
test.describe('Group binding', () => {
  for (const one of cases) test(...one);
});
