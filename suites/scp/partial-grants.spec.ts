import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.partial-grants');
test.describe('Partial grants', () => {
  for (const one of cases) test(...one);
});
