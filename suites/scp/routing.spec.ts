import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.routing');
test.describe('Routing', () => {
  for (const one of cases) test(...one);
});
