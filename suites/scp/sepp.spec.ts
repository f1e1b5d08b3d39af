import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.sepp');
test.describe('Routing to another PLMN', () => {
  for (const one of cases) test(...one);
});
