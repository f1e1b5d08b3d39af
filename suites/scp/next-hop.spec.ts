import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.next-hop');
test.describe('A next-hop SCP', () => {
  for (const one of cases) test(...one);
});
