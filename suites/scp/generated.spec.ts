import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.generated');
test.describe('Generated inputs', () => {
  for (const one of cases) test(...one);
});
