import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.selection');
test.describe('Delegated discovery and selection', () => {
  for (const one of cases) test(...one);
});
