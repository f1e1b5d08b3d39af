import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.reselection');
test.describe('Reselection', () => {
  for (const one of cases) test(...one);
});
