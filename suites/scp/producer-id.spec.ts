import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.producer-id');
test.describe('The selected producer', () => {
  for (const one of cases) test(...one);
});
