import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.overload');
test.describe('Overload control', () => {
  for (const one of cases) test(...one);
});
