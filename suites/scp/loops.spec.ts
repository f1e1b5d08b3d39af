import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.loops');
test.describe('Loops and hop limits', () => {
  for (const one of cases) test(...one);
});
