import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.denial');
test.describe('The 403 path', () => {
  for (const one of cases) test(...one);
});
