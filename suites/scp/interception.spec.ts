import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.interception');
test.describe('Interception', () => {
  for (const one of cases) test(...one);
});
