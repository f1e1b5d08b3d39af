import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.load');
test.describe('Load control', () => {
  for (const one of cases) test(...one);
});
