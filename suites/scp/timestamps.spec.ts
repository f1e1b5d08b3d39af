import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.timestamps');
test.describe('Timestamps and deadlines', () => {
  for (const one of cases) test(...one);
});
