import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.content');
test.describe('Methods and bodies', () => {
  for (const one of cases) test(...one);
});
