import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.token-cache');
test.describe('Other scopes and token reuse', () => {
  for (const one of cases) test(...one);
});
